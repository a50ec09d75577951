// How fast the refinement grows.

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "study/plot/fit.hpp"
#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

struct Growth {
  const char* family;
  const char* algorithm;
  const char* column;  ///< "size" fits a base; any other an exponent.
};

constexpr auto growths = std::to_array<Growth>({{"exponential", "epsilon", "size"},
                                                {"zigzag", "epsilon", "size"},
                                                {"quadratic", "delta", "bands"},
                                                {"binary-tree", "delta", "bands"},
                                                {"quadratic-caps", "delta-caps", "bands"},
                                                {"quartic", "delta", "vertices"},
                                                {"quartic", "delta-caps", "vertices"},
                                                {"quartic", "linear", "vertices"},
                                                {"star", "linear", "bands"}});

void add_fit(const Growth& growth, const Variant& variant, Cells& cells) {
  const auto& [family, algorithm, column] = growth;
  Table rows = rows_where(variant.rows, "family", family);
  std::erase_if(
      rows, [](const Row& row) { return row.failed() || !row.value("refinement").is_positive(); });
  std::ranges::sort(rows, {}, [](const Row& row) { return row.value("size").log2; });
  rows.erase(rows.begin(), rows.begin() + std::ssize(rows) / 2);
  if (distinct(rows, column).size() < 3) return;
  const bool per_level = std::string_view(column) == "size";
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Row& row : rows) {
    xs.push_back(per_level ? row.value(column).plain : row.value(column).log2);
    ys.push_back(row.value("refinement").log2);
  }
  const Line line = fit_line(xs, ys);
  cells.push_back({family, variant.label,
                   per_level ? "K ~ base^size" : fmt::format("K ~ {}^exponent", column),
                   fmt::format("{:.3f}", per_level ? std::exp2(line.slope) : line.slope),
                   rows.front().at("size"), rows.back().at("size"), std::to_string(rows.size()),
                   fmt::format("{:.4f}", line.residual)});
}

}  // namespace

Cells fitted_growth(const Table& table) {
  Cells cells{{"family", "algorithm", "model", "fitted", "first_size", "last_size", "points",
               "rms_residual_log2"}};
  const std::vector<Variant> variants = variants_of(table);
  for (const Growth& growth : growths) {
    for (const Variant& variant : variants) {
      if (variant.algorithm == growth.algorithm) add_fit(growth, variant, cells);
    }
  }
  return cells;
}

std::string why_no_fits() {
  std::vector<std::string> pairs;
  for (const Growth& growth : growths) {
    const std::string pair = fmt::format("{} on {}", growth.algorithm, growth.family);
    if (std::ranges::count(pairs, pair) == 0) pairs.push_back(pair);
  }
  return fmt::format("no growth was fitted: that needs at least five sizes of {}",
                     fmt::join(pairs, " or "));
}

}  // namespace orthounfold::plot
