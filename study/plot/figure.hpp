#pragma once

// Figures as data, and their way through gnuplot.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::plot {

using sweep::Status;
using sweep::Value;

/// `x` and `y` are those of one run, the `median_run` of y over the seeds.
struct Sample {
  Value x;
  Value y;  ///< A failed run may have none.
  Value low;
  Value high;
  Status status = Status::counted;  ///< Verified only if every seed with a value was.
};

struct Series {
  std::string label;
  std::string algorithm;
  std::string style;  ///< Series with the same one look alike. Empty for a bound, drawn in grey.
  std::vector<Sample> samples;
  std::vector<Sample> failures;  ///< Each run that failed or gave up, by itself and off the line.
  bool joined = true;            ///< By a line.
  std::size_t left_out = 0;      ///< Rows that lack one of the two numbers.

  /// It stands beside the curve if there is room, and the curve then has no entry in the key.
  std::string tag;

  /// Drawn like a bound but lighter, as the background for others. The key has it by this name.
  std::string crowd;

  [[nodiscard]] bool is_plain_line() const { return style.empty() || !crowd.empty(); }
  [[nodiscard]] bool has_spread() const {
    return joined &&
           std::ranges::any_of(samples, [](const Sample& at) { return at.low < at.high; });
  }
  [[nodiscard]] bool empty() const { return samples.empty() && failures.empty(); }
};

struct Panel {
  std::string title;
  std::string x_column;
  std::string y_column;
  std::vector<Series> series;
  double log2_cap = HUGE_VAL;  ///< Lines run off the top here.
};

/// `automatic` is logarithmic unless a value is zero or less.
enum class Scale : std::uint8_t { automatic, log, linear };

struct Look {
  Scale x_scale = Scale::automatic;
  Scale y_scale = Scale::automatic;
  std::optional<std::string> x_label;
  std::optional<std::string> y_label;
  std::optional<std::string> title;  ///< In place of a single panel's, or above several.
  double width = 3.05;  ///< In inches. A column of LaTeX's two-column `article` has 221 points.
  std::optional<double> height;
  bool serif = false;
  bool stacked = false;  ///< Whether each panel has the whole width.
};

struct Figure {
  std::vector<Panel> panels;
  Look look;
};

/// One variant's rows of one family, by size. Rows of meshes are each a sample.
Series series_of(const sweep::Table& rows, const std::string& algorithm,
                 const std::string& x_column, const std::string& y_column);

/// A row's family, or "meshes" for any mesh.
std::string panel_of(const sweep::Row& row);

/// Those of a table.
std::vector<std::string> panel_names(const sweep::Table& table);

/// One of those, with a line for each variant.
Panel family_panel(const sweep::Table& table, const std::string& family,
                   const std::string& x_column, const std::string& y_column);

/// Writes each output (.pdf, .png or .svg, all with one stem), and beside them the files from
/// which `gnuplot STEM.gp` draws them again. A script that someone has edited
/// is kept. Returns what the user should be told.
std::vector<std::string> save(Figure figure, const std::vector<std::filesystem::path>& outputs);

/// Removes what `save` has written there, but for an edited script. False if it has written
/// nothing.
bool discard(const std::vector<std::filesystem::path>& outputs);

}  // namespace orthounfold::plot
