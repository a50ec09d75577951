#pragma once

// What `scripts/reproduce` makes of its sweep.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::plot {

/// The standard figures, each as PDF and PNG with its data and script. One without rows is left
/// out. Returns what the user should be told.
std::vector<std::string> write_figures(const sweep::Table& table,
                                       const std::filesystem::path& folder);

/// Rows of cells; the first row is the header.
using Cells = std::vector<std::vector<std::string>>;

struct MainTable {
  Cells cells;
  std::size_t first_figure = 0;  ///< The columns before this one name the solid.
  std::string caption;
};

/// Refinement under each variant, on the paper's families and their successors. A table that lacks
/// some of those shows a few sizes of every family that it has. Each line is one real solid.
MainTable main_table(const sweep::Table& table);

/// Growth rates, fitted by least squares to the upper half of the sizes.
Cells fitted_growth(const sweep::Table& table);

std::string as_text(const Cells& cells);
std::string as_csv(const Cells& cells);

/// A booktabs tabular.
std::string as_latex(const MainTable& table);
std::string latex_text(std::string_view text);

/// The rows of `reference` that `table` lacks or that differ in an exact count, a line each.
std::vector<std::string> differences(const sweep::Table& table, const sweep::Table& reference);

}  // namespace orthounfold::plot
