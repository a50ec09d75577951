#pragma once

// What `report` makes of a table. It shows all the rows that it is given.

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::plot {

/// The standard figures, each as PDF and PNG with its data and script. One without rows is left
/// out, and removed if an earlier table has made it. Returns what the user should be told.
std::vector<std::string> write_figures(const sweep::Table& table,
                                       const std::filesystem::path& folder, bool serif);

/// Rows of cells; the first row is the header.
using Cells = std::vector<std::vector<std::string>>;

struct MainTable {
  Cells cells;
  std::size_t first_figure = 0;  ///< The columns before this one name the solid.
  std::string caption;

  /// If there are several figures: their names. They share the remaining columns evenly.
  std::vector<std::string> groups;

  std::vector<std::string> short_names;  ///< Says which file each shortened name stands for.

  [[nodiscard]] std::size_t columns_per_group() const {
    return (cells.front().size() - first_figure) / groups.size();
  }
};

/// The figures, which are columns of numbers, under each variant. Each line is one real solid,
/// which the first figure picks among the seeds.
MainTable main_table(const sweep::Table& table,
                     const std::vector<std::string>& figures = {"refinement"});

/// How the refinement of each variant grows on each family, by least squares over the upper half of
/// the sizes. Both halves together must have five.
Cells fitted_growth(const sweep::Table& table);

std::string as_text(const Cells& cells);
std::string as_text(const MainTable& table);
std::string as_csv(const Cells& cells);

/// The room that a table needs in a two-column article, and how it is set for that.
struct TableFit {
  enum class Room : std::uint8_t { column, page, more };
  Room room;
  std::string_view commands;

  [[nodiscard]] std::string advice() const;
};

/// By the widths of Computer Modern at 10 points, in LaTeX's `article` on A4.
TableFit fit_of(const MainTable& table);

/// A booktabs tabular, in the largest type that fits.
std::string as_latex(const MainTable& table);
std::string latex_text(std::string_view text);

}  // namespace orthounfold::plot
