#pragma once

// Pictures, as .svg, .pdf or .png. A band has the same colour and number in all of them. One that
// would be too dense to read is refused with a limit error that says what to ask for instead.
//
// Link with orthounfold::draw.

#include <cstddef>
#include <filesystem>
#include <optional>

#include "orthounfold/weave/weave.hpp"

namespace orthounfold {

struct NetView {
  /// Otherwise, where true scale would not be legible, thin intervals are widened. That keeps what
  /// touches and what does not.
  bool true_scale = false;
  std::size_t first_row = 1;
  std::optional<std::size_t> last_row;
};

/// The paper on which a net is drawn. Lengths are in millimetres.
struct Sheet {
  double width = 210;
  double height = 297;
  std::optional<double> unit;  ///< The size of the solid's unit, which makes the scale true.
  bool spiral = true;
};

/// The net with its cuts, its folds and the spiral. One that does not fit the sheet is divided into
/// numbered parts, which NetView calls rows. A PDF has as many pages as that takes. An SVG has the
/// groups "cuts", "mountains" and "valleys". A path that ends in .html gets a page on which the net
/// folds, whatever the view and the sheet.
void draw_net(const Unfolding& unfolding, const std::filesystem::path& path,
              const NetView& view = {});
void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view,
              const Sheet& sheet);
void draw_net(const WovenNet& woven, const std::filesystem::path& path, const NetView& view = {},
              const Sheet& sheet = {});

/// Anyone's net. If it is invalid, the failing pieces are marked.
void draw_net(const Solid& solid, const Net& net, const std::filesystem::path& path,
              const NetView& view = {}, const Sheet& sheet = {});

struct SolidView {
  int quarter_turns = 0;  ///< Round z. With none, the eye sees the left, forward and top faces.
  bool from_below = false;
};

/// An axonometric view of the solid with its cuts.
void draw_solid(const Unfolding& unfolding, const std::filesystem::path& path,
                const SolidView& view = {});
void draw_solid(const WovenNet& woven, const std::filesystem::path& path,
                const SolidView& view = {});
void draw_solid(const Solid& solid, const Net& net, const std::filesystem::path& path,
                const SolidView& view = {});

struct TreeView {
  Index top = 0;  ///< The band whose subtree is drawn.
  std::optional<Index> levels;
};

/// The unfolding tree with its heavy arcs, its front and back children and their visits.
void draw_tree(const Plan& plan, const std::filesystem::path& path, const TreeView& view = {});

/// One band laid flat with its cables, its ports and its children.
void draw_band(const Plan& plan, const std::filesystem::path& path, Index node = 0);

/// One band laid flat with each of its strands.
void draw_band(const Weave& weave, const std::filesystem::path& path, Index band = 0);

}  // namespace orthounfold
