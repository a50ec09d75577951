// Tables as text and as CSV.

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/csv.hpp"
#include "study/plot/report.hpp"

namespace orthounfold::plot {

std::string as_text(const Cells& cells) {
  std::vector<std::size_t> widths(cells.front().size());
  for (const auto& row : cells) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const auto& row : cells) {
    text += fmt::format("{:<{}}", row[0], widths[0]);
    for (std::size_t i = 1; i < row.size(); ++i) text += fmt::format("  {:>{}}", row[i], widths[i]);
    text += '\n';
  }
  return text;
}

std::string as_text(const MainTable& table) {
  Cells cells = table.cells;
  if (table.groups.empty()) return as_text(cells);
  std::vector<std::string> groups(cells.front().size());
  for (std::size_t i = table.first_figure; i < groups.size(); ++i)
    groups[i] = table.groups[(i - table.first_figure) / table.columns_per_group()];
  cells.insert(cells.begin(), groups);
  return as_text(cells);
}

std::string as_csv(const Cells& cells) {
  std::string text;
  for (std::vector<std::string> row : cells) {
    for (std::string& cell : row) cell = detail::csv_cell(cell);
    text += fmt::format("{}\n", fmt::join(row, ","));
  }
  return text;
}

}  // namespace orthounfold::plot
