#pragma once

// Pictures, as .svg, .pdf or .png. A band has the same colour and number in all of them. One that
// would be too dense to read is refused with a limit error that says what to ask for instead.
//
// Link with orthounfold::draw.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/unfolder/interface.hpp"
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

/// All options for drawing. Later releases add members and enumerators, so set them by name.
struct DrawSettings : Sheet, NetView, SolidView, TreeView {
  /// The last two need an outcome that has kept its workings. `top` is the band that they show.
  enum class View : std::uint8_t { net, solid, tree, band };

  enum class Fit : std::uint8_t {
    natural,  ///< A net is drawn on the sheet. Any other view is as large as it likes.
    page,     ///< Every view fits the sheet.
    column,   ///< Every view has the sheet's width, and the height that it needs.
  };

  enum class Font : std::uint8_t { sans, serif };

  View view = View::net;
  Fit fit = Fit::natural;
  Font font = Font::sans;
  bool legend = true;
  bool tabs = false;                  ///< For a paper model: glue tabs, and numbers on the cuts.
  std::optional<std::string> format;  ///< Such as "pdf". It overrides the file's extension.
  std::string solid_name;             ///< These two are the title of a web page.
  std::string maker;

  /// The solid of an invalid net is then seen from where the failing pieces show best, whatever
  /// `quarter_turns` and `from_below` say.
  bool turn_to_failure = false;

  /// These take the words of the commands' options. The last is "a4" or the like, "WxH", or a
  /// width.
  void choose_view(std::string_view word);
  void choose_font(std::string_view word);
  void choose_page(std::string_view word);
};

/// Saves a net as .json, .fold or .obj, as a picture, or as a web page, and returns what the user
/// should be told. Pictures show the bands if the outcome has kept its workings.
std::vector<std::string> save_net(const Solid& solid, const Outcome& outcome,
                                  const std::filesystem::path& path,
                                  const DrawSettings& settings = {});

/// Saves a solid alone, as a picture or else as `write_solid` does.
std::vector<std::string> save_solid(const Solid& solid, const std::filesystem::path& path,
                                    const DrawSettings& settings = {});

/// `save_net` in steps, so that a bad name costs no work, and several files appear together.
class NetWriter {
 public:
  /// Throws now if the file cannot be written, or its format cannot follow the settings.
  explicit NetWriter(const std::filesystem::path& path, const DrawSettings& settings = {});
  NetWriter(const NetWriter&) = delete;
  NetWriter& operator=(const NetWriter&) = delete;
  NetWriter(NetWriter&& other) noexcept;
  NetWriter& operator=(NetWriter&& other) noexcept;
  ~NetWriter();

  /// The names for `DrawSettings::format`.
  static std::vector<std::string> formats();

  /// Whether it is a picture or a web page.
  [[nodiscard]] bool draws() const;

  /// The most that it can hold, or 0 for a view that needs no net.
  [[nodiscard]] std::uint64_t max_pieces() const;

  /// Call it once. The solid is null if it is not known.
  std::vector<std::string> write(const Solid* solid, const Outcome& outcome);

  /// Only now is the file replaced.
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace orthounfold
