#pragma once

// What a picture is drawn on, and the legend and caption that frame it.

#include <cstdint>
#include <string>
#include <vector>

#include "orthounfold/draw/draw.hpp"
#include "orthounfold/draw/render.hpp"

namespace orthounfold::detail {

inline constexpr double points_per_mm = 72 / 25.4;

/// Of a sheet.
inline constexpr double least_side_mm = 40;
inline constexpr double most_side_mm = 5000;

/// The settings, and what follows from them for one format.
struct Medium : DrawSettings {
  bool is_pdf = false;

  /// Whether the result has pages of exactly the sheet's size.
  [[nodiscard]] bool is_paged() const { return is_pdf && fit != Fit::column; }

  /// Such a picture goes into an article, and not through a printer. So it has hardly any margin,
  /// and no text that needs a magnifying glass.
  [[nodiscard]] bool is_figure() const;
  [[nodiscard]] double margin() const { return is_figure() ? 2 : 22; }

  /// In points. Throws a usage error for a sheet that is too small or too large.
  [[nodiscard]] Xy paper() const;
};

struct LegendEntry {
  enum class Sample : std::uint8_t { line, square, disc, none };

  Pen pen;
  std::string text;
  Sample sample = Sample::line;
};

struct Heading {
  std::vector<LegendEntry> legend;
  std::string caption;
  std::string warning;  ///< It is shown even without a legend.
};

/// Its lines are broken to this width. Its height is what they need, which may be nothing.
Canvas heading_of(const Heading& heading, const Medium& medium, double width);

/// A picture under its heading, made smaller if the medium needs that. Throws a limit error if it
/// would be too small to read.
Pages framed(const Canvas& picture, const Heading& heading, const Medium& medium);

}  // namespace orthounfold::detail
