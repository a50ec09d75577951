// SVG is written here, because Cairo's has no named groups, and cutting machines select by them.

#include <algorithm>
#include <cmath>

#include "orthounfold/draw/render.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::array<std::string_view, 7> layer_names{"faces", "spiral", "mountains", "valleys",
                                                      "cuts",  "faults", "labels"};

std::string color_text(Color color) {
  const auto byte = [](double channel) { return std::lround(255 * channel); };
  return fmt::format("#{:02x}{:02x}{:02x}", byte(color.red), byte(color.green), byte(color.blue));
}

void write_mark(const Mark& mark, OutputFile& file) {
  const Xy first = mark.points.front();
  if (mark.kind == Mark::Kind::text) {
    file.print(R"(<text x="{:.2f}" y="{:.2f}" font-size="{:.3g}" fill="{}">)", first.x, first.y,
               mark.size, color_text(mark.fill));
    for (const char c : valid_utf8(mark.words))
      file.write(c == '<' || c == '&' || c == '>' ? fmt::format("&#{};", static_cast<int>(c))
                                                  : std::string{c});
    file.write("</text>\n");
    return;
  }
  if (mark.kind == Mark::Kind::disc) {
    file.print(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.3g}")", first.x, first.y, mark.size);
  } else {
    file.write("<path d=\"");
    for (const Xy& point : mark.points)
      file.print("{}{:.3f} {:.3f}", &point == mark.points.data() ? 'M' : 'L', point.x, point.y);
    file.write(mark.kind == Mark::Kind::polygon ? "Z\"" : "\"");
  }
  file.print(R"( fill="{}" stroke="{}" stroke-width="{:.3g}")",
             mark.kind == Mark::Kind::line ? "none" : color_text(mark.fill),
             color_text(mark.pen.color), mark.pen.width);
  if (const auto [on, off] = dashes_of(mark.pen.dash); mark.pen.dash != Dash::solid)
    file.print(R"( stroke-dasharray="{} {}" stroke-linecap="butt")", on, off);
  file.write("/>\n");
}

}  // namespace

void write_svg(const Canvas& page, OutputFile& file) {
  file.print(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="{0:.2f}pt" height="{1:.2f}pt" viewBox="0 0 {0:.2f} {1:.2f}" font-family="{2}, sans-serif" stroke-linecap="round" stroke-linejoin="round" style="background: white">
)",
             page.size.x, page.size.y, font_family);
  const std::vector<const Mark*> marks = in_layers(page);
  // A page with cuts has groups for both kinds of fold, even if one is empty.
  const bool has_cuts = std::ranges::count(marks, Layer::cuts, &Mark::layer) > 0;
  for (std::size_t i = 0; i < layer_names.size(); ++i) {
    const auto layer = static_cast<Layer>(i);
    const auto own = std::ranges::equal_range(marks, layer, {}, &Mark::layer);
    const bool expected = has_cuts && (layer == Layer::mountains || layer == Layer::valleys);
    if (own.empty() && !expected) continue;
    file.print("<g id=\"{0}\" inkscape:label=\"{0}\" inkscape:groupmode=\"layer\">\n",
               layer_names[i]);
    for (const Mark* mark : own) write_mark(*mark, file);
    file.write("</g>\n");
  }
  file.write("</svg>\n");
}

}  // namespace orthounfold::detail
