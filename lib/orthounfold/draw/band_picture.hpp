#pragma once

// What the pictures of a band share, whether it carries cables or a weave.

#include "orthounfold/draw/views.hpp"

namespace orthounfold::detail {

/// The width that a band's columns share, unless they need more.
inline double band_width_on(const Medium& medium) { return medium.is_figure() ? 140 : 340; }

/// The band laid flat between two heights. `x_of` places the start of a column.
template <class Place>
void paint_sides(Canvas& canvas, const Slicing& slicing, const Band& band, Color color, double top,
                 double bottom, Place x_of) {
  const std::span<const RimCorner> corners = slicing.corners_of(band);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const bool last = i + 1 == corners.size();
    const bool level = corners[i].z == corners[last ? 0 : i + 1].z;
    canvas.fill_rectangle({x_of(corners[i].column), top},
                          {x_of(last ? band.columns : corners[i + 1].column), bottom},
                          color.shaded(level ? 1 : 0.8));
  }
  for (const double y : {top, bottom}) canvas.line({x_of(0), y}, {x_of(band.columns), y}, {});
  canvas.text({(x_of(band.seam()) + x_of(band.seam() + 1)) / 2, bottom + 7}, "seam", Align::centre,
              grey);
}

/// Draws `diagram_of(band)`. If that is too dense, the refusal names a band that is not.
template <class Make>
Pages framed_band(const Slicing& slicing, Index band, const Medium& medium, Make diagram_of) {
  check_band(slicing, band);
  const auto diagram = diagram_of(band);
  if (!diagram.is_legible()) {
    Index other = 0;
    while (other < slicing.bands.size() && !diagram_of(other).is_legible()) ++other;
    throw Error(ErrorKind::limit,
                fmt::format("band {} has too many strands or ports to read; {}", band,
                            other == slicing.bands.size()
                                ? "so have all others"
                                : fmt::format("choose another, such as --band {}", other)));
  }
  Canvas canvas(diagram.size(), medium.font);
  diagram.paint(canvas);
  return framed(canvas, diagram.heading(), medium);
}

}  // namespace orthounfold::detail
