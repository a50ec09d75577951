// The five figures of results/.

#include <algorithm>
#include <functional>
#include <utility>

#include "bench/plot/figure.hpp"
#include "bench/plot/report.hpp"
#include "orthounfold/generators.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Table;

/// Keeps epsilon's exponentials from flattening everything else.
constexpr double log2_cap = 40;

/// `log2_of` maps the logarithm of x to that of the bound.
Series bound(std::string label, int variant, const std::vector<Series>& over,
             const std::function<double(double)>& log2_of) {
  double first = HUGE_VAL;
  double last = -HUGE_VAL;
  for (const Series& series : over) {
    for (const Sample& sample : series.samples) {
      first = std::min(first, sample.x);
      last = std::max(last, sample.x);
    }
  }
  Series line{std::move(label), "", variant, {}};
  constexpr int steps = 60;
  for (int i = 0; i <= steps && first < last; ++i) {
    const double x = std::lerp(first, last, static_cast<double>(i) / steps);
    line.samples.push_back({x, log2_of(x), log2_of(x), log2_of(x), false});
  }
  return line;
}

Figure headline(const Table& table) {
  const auto on = [&](const std::string& algorithm, const std::string& family, int variant) {
    Series series =
        series_of(rows_where(table, "family", family), algorithm, "bands", "refinement");
    series.label += ", " + family;
    series.variant = variant;
    return series;
  };
  std::vector<Series> series{on("epsilon", "exponential", 0), on("epsilon", "zigzag", 2),
                             on("delta", "quadratic", 0), on("delta-caps", "quadratic-caps", 0),
                             on("linear", "star", 0)};
  series.push_back(
      bound("2^{N+2} (epsilon)", 0, series, [](double n) { return std::exp2(n) + 2; }));
  series.push_back(bound("6N^2 (delta)", 1, series, [](double n) { return std::log2(6) + 2 * n; }));
  series.push_back(bound("6N (linear)", 2, series, [](double n) { return std::log2(6) + n; }));
  return {
      {"each algorithm on its worst family, with bounds", "bands", "refinement", series, log2_cap}};
}

Figure by_family(const Table& table, bool random) {
  Figure figure;
  for (const Family& family : families()) {
    if ((family.kind == Family::Kind::random) != random) continue;
    figure.push_back(family_panel(table, std::string(family.name), "bands", "refinement"));
    figure.back().y_cap = log2_cap;
  }
  return figure;
}

Figure quartic(const Table& table) {
  Panel panel = family_panel(table, "quartic", "vertices", "refinement");
  panel.series.push_back(bound("3V^2/4 (delta-caps)", 1, panel.series,
                               [](double v) { return std::log2(0.75) + 2 * v; }));
  panel.series.push_back(
      bound("3V/2 (linear)", 2, panel.series, [](double v) { return std::log2(1.5) + v; }));
  panel.title += ", with bounds";
  return {panel};
}

Figure cuts_and_time(const Table& table) {
  Figure figure;
  for (const char* family : {"exponential", "quadratic", "binary-tree"}) {
    for (const char* column : {"cuts", "unfold_seconds"})
      figure.push_back(family_panel(table, family, "bands", column));
  }
  return figure;
}

}  // namespace

void write_figures(const Table& table, const std::filesystem::path& folder) {
  const std::vector<std::pair<std::string, Figure>> figures{
      {"headline", headline(table)},
      {"adversarial", by_family(table, false)},
      {"quartic", quartic(table)},
      {"random", by_family(table, true)},
      {"cuts-and-time", cuts_and_time(table)}};
  const auto has_samples = [](const Panel& panel) {
    return std::ranges::any_of(panel.series,
                               [](const Series& series) { return !series.samples.empty(); });
  };
  for (const auto& [name, figure] : figures) {
    if (std::ranges::any_of(figure, has_samples))
      save(figure, {folder / (name + ".pdf"), folder / (name + ".png")});
  }
}

}  // namespace orthounfold::plot
