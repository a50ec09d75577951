// SVG is written here, because Cairo's has no named groups, and cutting machines select by them.

#include <algorithm>

#include "orthounfold/draw/render.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr auto layer_names = std::to_array<std::string_view>(
    {"faces", "tabs", "spiral", "mountains", "valleys", "cuts", "faults", "labels", "numbers"});

std::string color_text(Color color) { return fmt::format("#{:06x}", color.packed()); }

void write_text(const Mark& mark, Font font, OutputFile& file) {
  constexpr std::array anchors{"start", "middle", "end"};
  const auto [x, y] = mark.points.front();
  file.print(R"(<text x="{:.2f}" y="{:.2f}" text-anchor="{}")", x, y + baseline_drop * mark.size,
             anchors[static_cast<std::size_t>(mark.align)]);
  if (mark.turned) file.print(R"-( transform="rotate(-90 {:.2f} {:.2f})")-", x, y);
  file.print(R"( font-size="{:.3g}" fill="{}">)", typeface_of(font).zoom * mark.size,
             color_text(mark.fill));
  for (const char c : valid_utf8(mark.words))
    file.write(c == '<' || c == '&' || c == '>' ? fmt::format("&#{};", static_cast<int>(c))
                                                : std::string{c});
  file.write("</text>\n");
}

void write_mark(const Mark& mark, Font font, OutputFile& file) {
  if (mark.kind == Mark::Kind::text) return write_text(mark, font, file);
  const Xy first = mark.points.front();
  if (mark.kind == Mark::Kind::disc) {
    file.print(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.3g}")", first.x, first.y, mark.size);
  } else {
    file.write("<path d=\"");
    for (const Xy& point : mark.points)
      file.print("{}{:.3f} {:.3f}", &point == mark.points.data() ? 'M' : 'L', point.x, point.y);
    file.write(mark.kind == Mark::Kind::line ? "\"" : "Z\"");
  }
  file.print(R"( fill="{}" stroke="{}" stroke-width="{:.3g}")",
             mark.is_filled() ? color_text(mark.fill) : "none", color_text(mark.pen.color),
             mark.pen.width);
  if (const auto [on, off] = dashes_of(mark.pen.dash); mark.pen.dash != Dash::solid)
    file.print(R"( stroke-dasharray="{} {}" stroke-linecap="butt")", on, off);
  file.write("/>\n");
}

}  // namespace

void write_svg(const Canvas& page, OutputFile& file) {
  file.print(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="{0:.2f}pt" height="{1:.2f}pt" viewBox="0 0 {0:.2f} {1:.2f}" font-family="{2}, {3}" stroke-linecap="round" stroke-linejoin="round" style="background: white">
)",
             page.size.x, page.size.y, typeface_of(page.font).family,
             typeface_of(page.font).generic);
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
    for (const Mark* mark : own) write_mark(*mark, page.font, file);
    file.write("</g>\n");
  }
  file.write("</svg>\n");
}

}  // namespace orthounfold::detail
