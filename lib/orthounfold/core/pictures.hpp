#pragma once

// What pictures, which Cairo draws, share with plots, which gnuplot draws.

namespace orthounfold::detail {

/// LaTeX's own, as an OpenType font.
inline constexpr const char* serif_font = "Latin Modern Roman";

/// A larger PNG gets a lower resolution. Each pixel takes four bytes while it is drawn.
inline constexpr double max_png_pixels = 50e6;

}  // namespace orthounfold::detail
