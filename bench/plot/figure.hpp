#pragma once

// Figures as data, and their way through gnuplot. Both axes are logarithmic, and coordinates are
// kept as base-2 logarithms, because counts outgrow doubles.

#include <cmath>
#include <filesystem>
#include <string>
#include <vector>

#include "bench/sweep/table.hpp"

namespace orthounfold::plot {

struct Sample {
  double x = 0;
  double y = 0;  ///< The median over the seeds.
  double low = 0;
  double high = 0;
  bool verified = false;  ///< For every seed.
};

struct Series {
  std::string label;
  std::string algorithm;  ///< Picks the colour and the mark. Empty for a bound, drawn in grey.
  int variant = 0;  ///< Picks another dash for a further line of the same algorithm or for a bound.
  std::vector<Sample> samples;
};

struct Panel {
  std::string title;
  std::string x_column;
  std::string y_column;
  std::vector<Series> series;
  double y_cap = HUGE_VAL;  ///< Lines run off the top here.
};

using Figure = std::vector<Panel>;

/// One algorithm's rows of one family, by size.
Series series_of(const sweep::Table& rows, const std::string& algorithm,
                 const std::string& x_column, const std::string& y_column);

/// One family, with a line for each algorithm.
Panel family_panel(const sweep::Table& table, const std::string& family,
                   const std::string& x_column, const std::string& y_column);

/// Writes each output (.pdf, .png or .svg, all with one stem), and beside them STEM.gp and
/// STEM.data.csv, from which `gnuplot STEM.gp` draws them again.
void save(Figure figure, const std::vector<std::filesystem::path>& outputs);

}  // namespace orthounfold::plot
