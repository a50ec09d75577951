#pragma once

// All drawing goes through here, so one code serves SVG, PDF and PNG. Lengths are in points.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/draw/draw.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-*): Cairo's own name.
using cairo_t = struct _cairo;

namespace orthounfold::detail {

class OutputFile;

struct Xy {
  double x = 0;
  double y = 0;
};

struct Color {
  double red = 0;
  double green = 0;
  double blue = 0;

  [[nodiscard]] constexpr Color shaded(double light) const {
    return {red * light, green * light, blue * light};
  }
};

inline constexpr Color black{0, 0, 0};
inline constexpr Color white{1, 1, 1};
inline constexpr Color grey{0.4, 0.4, 0.4};
inline constexpr Color face_color{0.92, 0.92, 0.92};  ///< Of forward and rearward faces.
inline constexpr Color spiral_color{0.75, 0.05, 0.15};

Color band_color(Index node);

/// A piece's band's colour, or `face_color`.
Color piece_color(const Unfolding& unfolding, std::size_t piece);

/// Such as "48", "2^100" or "3·2^100".
std::string short_text(Scaled number);

/// Throws a usage error unless the tree has this node.
void check_band(const Plan& plan, Index node);

enum class Dash : std::uint8_t { solid, dashed, dotted };

struct Pen {
  Color color = black;
  double width = 0.5;
  Dash dash = Dash::solid;
};

enum class Align : std::uint8_t { left, centre, right };

struct LegendEntry {
  Pen pen;
  std::string text;
};

class Canvas {
 public:
  explicit Canvas(cairo_t* context) : context_(context) {}

  void line(std::span<const Xy> points, const Pen& pen);
  void line(Xy from, Xy to, const Pen& pen);
  void fill(std::span<const Xy> polygon, Color color);
  void fill_rectangle(Xy corner, Xy opposite, Color color);
  void outline_rectangle(Xy corner, Xy opposite, const Pen& pen);
  void disc(Xy centre, double radius, Color color, const Pen& pen);

  /// `at` is halfway up the digits. Returns the width.
  double text(Xy at, const std::string& words, Align align = Align::left, Color color = black,
              double size = 7);

  /// One row of samples with their meanings. Returns where it ends.
  Xy legend(Xy at, const std::vector<LegendEntry>& entries);

  void clipped(Xy corner, Xy opposite, const std::function<void()>& paint);

 private:
  void trace(std::span<const Xy> points);
  void stroke(const Pen& pen);

  cairo_t* context_;
};

struct Picture {
  Xy size;
  std::function<void(Canvas&)> paint;
};

bool is_picture_file(const std::filesystem::path& path);

/// Leaves the file for the caller to commit.
void render(const Picture& picture, OutputFile& file);

void save(const Picture& picture, const std::filesystem::path& path);

/// The picture of `draw_net`, which refers to `unfolding`.
Picture net_picture(const Unfolding& unfolding, const NetView& view);

}  // namespace orthounfold::detail
