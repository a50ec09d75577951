// How fast the refinement grows.

#include <algorithm>
#include <cmath>

#include <boost/math/statistics/linear_regression.hpp>
#include <fmt/format.h>

#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

struct Fit {
  double slope = 0;
  double residual = HUGE_VAL;  ///< The root mean square of the errors.
};

/// A line through the logarithm of K. There is none over fewer than three values of the column.
Fit fit(const Table& rows, const std::string& column, double sweep::Value::* scale) {
  if (distinct(rows, column).size() < 3) return {};
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Row& row : rows) {
    xs.push_back(row.value(column).*scale);
    ys.push_back(row.value("refinement").log2);
  }
  const auto [intercept, slope] = boost::math::statistics::simple_ordinary_least_squares(xs, ys);
  double squares = 0;
  for (std::size_t i = 0; i < xs.size(); ++i)
    squares += std::pow(ys[i] - intercept - slope * xs[i], 2);
  return {slope, std::sqrt(squares / static_cast<double>(xs.size()))};
}

/// The median run of each size in the upper half.
Table upper_half(Table rows) {
  std::erase_if(rows, [](const Row& row) {
    return row.failed() || !row.value("size").is_positive() ||
           !row.value("refinement").is_positive();
  });
  Table medians;
  for (const std::string& size : distinct(rows, "size"))
    medians.push_back(median_run(rows_where(rows, "size", size), "refinement"));
  std::ranges::sort(medians, {}, [](const Row& row) { return row.number("size"); });
  return {medians.begin() + std::ssize(medians) / 2, medians.end()};
}

}  // namespace

Cells fitted_growth(const Table& table) {
  Cells cells{{"family", "algorithm", "model", "fitted", "first_size", "last_size", "points",
               "rms_residual_log2"}};
  for (const std::string& family : distinct(table, "family")) {
    for (const Variant& variant : variants_of(rows_where(table, "family", family))) {
      const Table rows = upper_half(variant.rows);
      if (rows.empty()) continue;
      // A solid is as large as its bands, unless those outnumber its vertices or stay the same.
      const bool by_bands = distinct(rows, "bands").size() >= 3 &&
                            !(rows.back().value("vertices") < rows.back().value("bands"));
      const std::string measure = by_bands ? "bands" : "vertices";
      const Fit power = fit(rows, measure, &sweep::Value::log2);
      if (!std::isfinite(power.residual)) continue;
      const bool exponential =
          power.slope > 1.5 && fit(rows, measure, &sweep::Value::plain).residual < power.residual;
      const Fit line = exponential ? fit(rows, "size", &sweep::Value::plain) : power;
      cells.push_back({family, variant.label,
                       exponential ? "K ~ base^size" : fmt::format("K ~ {}^exponent", measure),
                       fmt::format("{:.3f}", exponential ? std::exp2(line.slope) : line.slope),
                       rows.front().at("size"), rows.back().at("size"), std::to_string(rows.size()),
                       fmt::format("{:.4f}", line.residual)});
    }
  }
  return cells;
}

}  // namespace orthounfold::plot
