// The figures of results/.

#include <algorithm>
#include <functional>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/generators.hpp"
#include "study/plot/figure.hpp"
#include "study/plot/report.hpp"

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
      first = std::min(first, sample.x.log2);
      last = std::max(last, sample.x.log2);
    }
  }
  Series line{std::move(label), "", variant, {}};
  constexpr int steps = 60;
  for (int i = 0; i <= steps && first < last; ++i) {
    const double x = std::lerp(first, last, static_cast<double>(i) / steps);
    const Value y = Value::of_log2(log2_of(x));
    line.samples.push_back({Value::of_log2(x), y, y, y});
  }
  return line;
}

struct Pairing {
  const char* algorithm;
  const char* family;
  int dash = 0;
};

/// What the headline shows: each algorithm on the hardest family that we have for it.
constexpr auto hardest = std::to_array<Pairing>({{"epsilon", "exponential"},
                                                 {"epsilon", "zigzag", 2},
                                                 {"delta", "quadratic"},
                                                 {"delta-caps", "quadratic-caps"},
                                                 {"linear", "star"},
                                                 {"fingers", "bars"},
                                                 {"weave", "flower"},
                                                 {"grid", "maze-3d"}});

Figure headline(const Table& table) {
  std::vector<Series> series;
  for (const auto& [algorithm, family, dash] : hardest) {
    Panel panel = family_panel(table, family, "bands", "refinement");
    for (Series& line : panel.series) {
      if (line.algorithm != algorithm) continue;
      line.label.append(", ").append(family);
      line.variant += dash;
      series.push_back(line);
    }
  }
  const std::vector<Series> measured = series;
  const auto add_bound = [&](const std::string& algorithm, const std::string& formula, int variant,
                             double (*log2_of)(double)) {
    if (std::ranges::any_of(measured, [&](const Series& own) {
          return own.algorithm == algorithm && !own.empty();
        }))
      series.push_back(bound(formula + " (" + algorithm + ")", variant, measured, log2_of));
  };
  add_bound("epsilon", "2^{N+2}", 0, [](double n) { return std::exp2(n) + 2; });
  add_bound("delta", "6N^2", 1, [](double n) { return std::log2(6) + 2 * n; });
  add_bound("linear", "6N", 2, [](double n) { return std::log2(6) + n; });
  return {{{"each algorithm on its worst family, with bounds", "bands", "refinement", series,
            log2_cap}}};
}

enum class Group : std::uint8_t { adversarial, random, other };

Group group_of(const std::string& name) {
  const auto family = std::ranges::find(families(), name, &Family::name);
  if (family == families().end()) return Group::other;
  return family->kind == Family::Kind::random ? Group::random : Group::adversarial;
}

Figure by_family(const Table& table, Group group) {
  Figure figure;
  for (const std::string& family : panel_names(table)) {
    if (group_of(family) != group) continue;
    figure.panels.push_back(family_panel(table, family, "bands", "refinement"));
    figure.panels.back().log2_cap = log2_cap;
  }
  return figure;
}

Figure weave(const Table& table) {
  const Table rows = rows_where(table, "algorithm", "weave");
  Figure figure{.look = {.y_scale = Scale::linear, .width = 6.8}};
  for (const std::string& family : panel_names(rows))
    figure.panels.push_back(family_panel(rows, family, "bands", "refinement"));
  return figure;
}

Figure quartic(const Table& table) {
  Panel panel = family_panel(table, "quartic", "vertices", "refinement");
  panel.series.push_back(bound("3V^2/4 (delta-caps)", 1, panel.series,
                               [](double v) { return std::log2(0.75) + 2 * v; }));
  panel.series.push_back(
      bound("3V/2 (linear)", 2, panel.series, [](double v) { return std::log2(1.5) + v; }));
  panel.title += ", with bounds";
  return {{panel}};
}

Figure cuts_and_time(const Table& table) {
  Figure figure;
  for (const char* family : {"exponential", "quadratic", "binary-tree"}) {
    for (const char* column : {"cuts", "unfold_seconds"})
      figure.panels.push_back(family_panel(table, family, "bands", column));
  }
  return figure;
}

}  // namespace

std::vector<std::string> write_figures(const Table& table, const std::filesystem::path& folder) {
  const std::vector<std::pair<std::string, Figure>> figures{
      {"headline", headline(table)},
      {"adversarial", by_family(table, Group::adversarial)},
      {"quartic", quartic(table)},
      {"random", by_family(table, Group::random)},
      {"other", by_family(table, Group::other)},
      {"weave", weave(table)},
      {"cuts-and-time", cuts_and_time(table)}};
  const auto has_samples = [](const Panel& panel) {
    return !std::ranges::all_of(panel.series, &Series::empty);
  };
  std::vector<std::string> notes;
  bool any = false;
  for (const auto& [name, figure] : figures) {
    if (std::ranges::none_of(figure.panels, has_samples)) continue;
    any = true;
    for (const std::string& note :
         save(figure, {folder / (name + ".pdf"), folder / (name + ".png")}))
      notes.push_back(fmt::format("{}: {}", name, note));
  }
  if (!any) notes.emplace_back("no row has both bands and a refinement, so there is no figure");
  return notes;
}

}  // namespace orthounfold::plot
