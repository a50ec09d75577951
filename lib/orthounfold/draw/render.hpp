#pragma once

// From pages to files.

#include <array>
#include <string>
#include <vector>

#include "orthounfold/core/pictures.hpp"
#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/io/text/output_file.hpp"

namespace orthounfold::detail {

/// Only a PDF can have more than one.
using Pages = std::vector<Canvas>;

struct Typeface {
  const char* family;
  const char* generic;  ///< What stands in for it in an SVG viewer.
  double zoom;          ///< Makes the letters of both about equally large.
};

constexpr Typeface typeface_of(Font font) {
  return font == Font::sans ? Typeface{"DejaVu Sans", "sans-serif", 1}
                            : Typeface{serif_font, "serif", 1.14};
}

/// How far a text's baseline lies below its place, for each point of its size.
inline constexpr double baseline_drop = 0.36;

double text_width(const std::string& words, Font font, double size);

/// On and off, in points.
constexpr std::array<double, 2> dashes_of(Dash dash) {
  return dash == Dash::dashed ? std::array{1.8, 1.0} : std::array{0.5, 0.9};
}

/// The marks from the lowest layer up.
std::vector<const Mark*> in_layers(const Canvas& page);

/// The extension has its dot.
bool is_picture_format(std::string_view extension);

std::string png_of(const Canvas& page);
void write_svg(const Canvas& page, OutputFile& file);

/// Says what the format cannot hold, and leaves the file for the caller to commit.
std::vector<std::string> render(const Pages& pages, OutputFile& file);

}  // namespace orthounfold::detail
