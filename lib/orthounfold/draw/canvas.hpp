#pragma once

// A page as a list of marks, so that one code serves SVG, PDF and PNG. Lengths are in points.

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/draw/draw.hpp"

namespace orthounfold::detail {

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

  /// As 0xRRGGBB.
  [[nodiscard]] long packed() const;
};

inline constexpr Color black{0, 0, 0};
inline constexpr Color white{1, 1, 1};
inline constexpr Color grey{0.4, 0.4, 0.4};
inline constexpr Color face_color{0.92, 0.92, 0.92};  ///< Of forward and rearward faces.
inline constexpr Color spiral_color{0.75, 0.05, 0.15};
inline constexpr Color fault_color{0.95, 0.1, 0.1};

/// Light enough to draw on. Numbers that are close, as those of neighbours are, get hues far apart.
Color band_color(Index node);

enum class Dash : std::uint8_t { solid, dashed, dotted };

struct Pen {
  Color color = black;
  double width = 0.5;
  Dash dash = Dash::solid;
};

enum class Align : std::uint8_t { left, centre, right };

/// From the bottom up. In SVG each is a named group.
enum class Layer : std::uint8_t {
  faces,
  tabs,
  spiral,
  mountains,
  valleys,
  cuts,
  faults,
  labels,
  numbers
};

using Font = DrawSettings::Font;

struct Mark {
  enum class Kind : std::uint8_t { line, loop, polygon, disc, text };
  Kind kind;
  Layer layer;
  Pen pen;                 ///< Only its colour for text.
  std::vector<Xy> points;  ///< A disc's centre; a text's place, halfway up its digits.
  Color fill{};
  double size = 0;  ///< A disc's radius; the size of a font.
  std::string words;
  Align align = Align::left;
  bool turned = false;  ///< Whether a text runs up the page.

  [[nodiscard]] bool is_filled() const { return kind != Kind::line && kind != Kind::loop; }
};

/// The size of ordinary text, and the least that is legible in print.
inline constexpr double usual_font = 7;
inline constexpr double least_printed_font = 5;

class Canvas {
 public:
  Canvas(Xy page, Font typeface) : size(page), font(typeface) {}

  void line(std::span<const Xy> points, const Pen& pen);
  void line(Xy from, Xy to, const Pen& pen);
  void loop(std::span<const Xy> points, const Pen& pen);
  void fill(std::span<const Xy> polygon, Color color);
  void fill_rectangle(Xy corner, Xy opposite, Color color);
  void outline_rectangle(Xy corner, Xy opposite, const Pen& pen);
  void disc(Xy centre, double radius, Color color, const Pen& pen);

  void text(Xy at, const std::string& words, Align align = Align::left, Color color = black,
            double font_size = usual_font, bool turned = false);
  [[nodiscard]] double width_of(const std::string& words, double font_size = usual_font) const;

  /// Adds the marks of another, scaled and then moved. Scaling leaves text legible, if it was.
  void add(const Canvas& other, Xy corner, double scale = 1);

  [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }

  Xy size;
  Font font;
  Layer layer = Layer::faces;  ///< Of the marks to come.

 private:
  std::vector<Mark> marks_;
};

}  // namespace orthounfold::detail
