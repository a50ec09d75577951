#include "orthounfold/draw/medium.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

namespace orthounfold::detail {
namespace {

/// Narrower than A5.
constexpr double widest_figure_mm = 140;

/// Below this, labels that are kept legible run into each other.
constexpr double least_shrinking = 0.55;

/// Sets things side by side, and begins a new line where the next does not fit.
class Typesetter {
 public:
  Typesetter(double width, Font font) : canvas_({width, 0}, font) { canvas_.layer = Layer::labels; }

  void add(const LegendEntry& entry) {
    const double sample = entry.sample == LegendEntry::Sample::none ? 0 : 19;
    const Xy at = take(sample + canvas_.width_of(entry.text), 10);
    if (entry.sample == LegendEntry::Sample::line)
      canvas_.line({at.x + 1, at.y}, {at.x + 14, at.y}, entry.pen);
    if (entry.sample == LegendEntry::Sample::square)
      canvas_.outline_rectangle({at.x + 6, at.y - 3.5}, {at.x + 13, at.y + 3.5}, entry.pen);
    if (entry.sample == LegendEntry::Sample::disc)
      canvas_.disc({at.x + 10, at.y}, 3.8, white, entry.pen);
    canvas_.text({at.x + sample, at.y}, entry.text, Align::left,
                 sample > 0 ? black : entry.pen.color);
  }

  void add_paragraph(const std::string& words, Color color) {
    std::istringstream stream(words);
    std::string line;
    const auto finish_line = [&] {
      if (!line.empty()) canvas_.text(take(canvas_.size.x, 0), line, Align::left, color);
    };
    for (std::string word; stream >> word;) {
      const std::string longer = line.empty() ? word : fmt::format("{} {}", line, word);
      const bool fits = canvas_.width_of(longer) <= canvas_.size.x;
      if (!fits) finish_line();
      line = fits ? longer : word;
    }
    finish_line();
  }

  [[nodiscard]] Canvas finish() && {
    if (canvas_.size.y > 0) canvas_.size.y += 4;
    return std::move(canvas_);
  }

 private:
  Xy take(double width, double gap) {
    constexpr double line_height = 10.5;
    if (x_ + width > canvas_.size.x) {
      x_ = 0;
      canvas_.size.y += line_height;
    }
    return {std::exchange(x_, x_ + width + gap), canvas_.size.y - line_height / 2};
  }

  Canvas canvas_;
  double x_ = HUGE_VAL;
};

}  // namespace

bool Medium::is_figure() const { return fit == Fit::column || width < widest_figure_mm; }

Xy Medium::paper() const {
  for (const double side : {width, height}) {
    if (std::isnan(side) || side < least_side_mm || side > most_side_mm)
      throw Error(ErrorKind::usage, fmt::format("each side of the page must be from {} to {} mm",
                                                least_side_mm, most_side_mm));
  }
  return {width * points_per_mm, height * points_per_mm};
}

Canvas heading_of(const Heading& heading, const Medium& medium, double width) {
  Typesetter lines(width, medium.font);
  if (medium.legend) {
    for (const LegendEntry& entry : heading.legend) lines.add(entry);
    lines.add_paragraph(heading.caption, grey);
  }
  lines.add_paragraph(heading.warning, fault_color);
  return std::move(lines).finish();
}

Pages framed(const Canvas& picture, const Heading& heading, const Medium& medium) {
  constexpr double natural_margin = 6;
  constexpr double least_natural_width = 190;
  const bool natural = medium.fit == Medium::Fit::natural;
  const double margin = natural ? natural_margin : medium.margin();
  const double width =
      natural ? std::max(picture.size.x, least_natural_width) + 2 * margin : medium.paper().x;
  const Canvas top = heading_of(heading, medium, width - 2 * margin);

  double scale = std::min(1.0, (width - 2 * margin) / picture.size.x);
  if (medium.fit == Medium::Fit::page)
    scale = std::min(scale, (medium.paper().y - 2 * margin - top.size.y) / picture.size.y);
  if (scale < least_shrinking) {
    const auto mm = [&](double side, double beside) {
      return std::ceil((least_shrinking * side + beside + 2 * Medium().margin()) / points_per_mm);
    };
    throw Error(ErrorKind::limit,
                fmt::format("on that page the picture would be too small to read; use --page {}x{}",
                            std::max(mm(picture.size.x, 0), medium.width),
                            std::max(mm(picture.size.y, top.size.y), least_side_mm)));
  }
  const double height = !natural && medium.is_paged()
                            ? medium.paper().y
                            : 2 * margin + top.size.y + scale * picture.size.y;
  Canvas page({width, height}, medium.font);
  page.add(top, {margin, margin});
  page.add(picture, {(width - scale * picture.size.x) / 2, margin + top.size.y}, scale);
  return {std::move(page)};
}

}  // namespace orthounfold::detail
