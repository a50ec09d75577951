// The figures of results/.

#include <algorithm>
#include <functional>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/generators.hpp"
#include "orthounfold/unfold.hpp"
#include "study/plot/figure.hpp"
#include "study/plot/report.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Table;

/// These keep epsilon's exponentials from flattening everything else.
constexpr double log2_cap = 40;
constexpr double main_log2_cap = 32;

/// `log2_of` maps the logarithm of x to that of the bound.
Series bound(const std::string& formula, const std::string& algorithm,
             const std::vector<Series>& over, const std::function<double(double)>& log2_of) {
  double first = HUGE_VAL;
  double last = -HUGE_VAL;
  for (const Series& series : over) {
    for (const Sample& sample : series.samples) {
      first = std::min(first, sample.x.log2);
      last = std::max(last, sample.x.log2);
    }
  }
  Series line{.label = fmt::format("{} for {}", formula, algorithm), .tag = formula};
  constexpr int steps = 60;
  for (int i = 0; i <= steps && first < last; ++i) {
    const double x = std::lerp(first, last, static_cast<double>(i) / steps);
    const Value y = Value::of_log2(log2_of(x));
    line.samples.push_back({Value::of_log2(x), y, y, y});
  }
  return line;
}

/// The paper's comparison: its two algorithms, on the solids that are hard for each.
Figure headline(const Table& table) {
  Figure figure{.look = {.stacked = true}};
  for (const auto& [family, title] :
       {std::pair("exponential", "the paper's example: the family exponential"),
        {"quadratic", "the hard case for delta: the family quadratic"}}) {
    Panel& panel = figure.panels.emplace_back(family_panel(table, family, "bands", "refinement"));
    std::erase_if(panel.series, [](const Series& line) {
      return line.algorithm != "epsilon" && line.algorithm != "delta";
    });
    for (Series& line : panel.series) line.tag = line.label;
    panel.title = title;
    panel.log2_cap = main_log2_cap;
  }
  return figure;
}

/// An algorithm on a family that is hard for it.
struct Rung {
  const char* algorithm;
  const char* family;
  const char* formula = nullptr;  ///< Of its bound, if that is drawn.
  double (*log2_of)(double) = nullptr;
};

Panel rungs_panel(const Table& table, std::string title, std::initializer_list<Rung> rungs) {
  Panel panel{std::move(title), "bands", "refinement", {}, main_log2_cap};
  for (const Rung& rung : rungs) {
    for (Series& line : family_panel(table, rung.family, "bands", "refinement").series) {
      if (line.algorithm != rung.algorithm || line.empty()) continue;
      line.tag = line.label.append(" on ").append(rung.family);
      panel.series.push_back(std::move(line));
    }
  }
  const std::vector<Series> measured = panel.series;
  for (const Rung& rung : rungs) {
    if (rung.formula != nullptr &&
        std::ranges::count(measured, rung.algorithm, &Series::algorithm) > 0)
      panel.series.push_back(bound(rung.formula, rung.algorithm, measured, rung.log2_of));
  }
  return panel;
}

/// The lower rungs have a panel of their own, since they would all lie on the axis of the first.
Figure ladder(const Table& table) {
  return {{rungs_panel(
               table, "refinement that grows with the solid",
               {{"epsilon", "exponential", "2^{N+2}", [](double n) { return std::exp2(n) + 2; }},
                {"delta", "quadratic", "6N^2", [](double n) { return std::log2(6) + 2 * n; }},
                {"linear", "star", "6N", [](double n) { return std::log2(6) + n; }}}),
           rungs_panel(table, "small refinement, or none",
                       {{"ramps", "double-flower"},
                        {"fingers", "bars"},
                        {"weave", "double-flower"},
                        {"orthotree", "dense-tree"},
                        {"grid", "maze-3d"}})},
          {.stacked = true}};
}

enum class Group : std::uint8_t { adversarial, random, other };

Group group_of(const std::string& name) {
  const auto family = std::ranges::find(families(), name, &Family::name);
  if (family == families().end()) return Group::other;
  return family->kind == Family::Kind::random ? Group::random : Group::adversarial;
}

Figure by_family(const Table& table, Group group, std::string title) {
  Figure figure;
  for (const std::string& family : panel_names(table)) {
    if (group_of(family) != group) continue;
    figure.panels.push_back(family_panel(table, family, "bands", "refinement"));
    figure.panels.back().log2_cap = log2_cap;
  }
  if (figure.panels.size() > 1) figure.look.title = std::move(title);
  return figure;
}

/// All families in one panel, in which the two with the highest K stand out.
Figure weave(const Table& table) {
  constexpr std::size_t named = 2;
  const Table rows = rows_where(table, "algorithm", "weave");
  Panel panel{"", "bands", "refinement", {}};
  for (const std::string& family : panel_names(rows)) {
    for (Series& line : family_panel(rows, family, "bands", "refinement").series) {
      line.tag = line.label == line.algorithm ? family : "";
      line.label.append(" on ").append(family);
      panel.series.push_back(std::move(line));
    }
  }
  std::ranges::stable_sort(panel.series, {}, [](const Series& line) {
    return line.samples.empty() ? 0
                                : std::ranges::max(line.samples, std::less(), &Sample::y).y.plain;
  });
  for (std::size_t i = 0; i + named < panel.series.size(); ++i) {
    if (!panel.series[i].joined) continue;
    panel.series[i].tag.clear();
    panel.series[i].crowd = "the other families";
  }
  if (!panel.series.empty()) panel.series.back().style = panel.series.back().label;
  panel.title = "the weave on every family";
  return {{panel}, {.y_scale = Scale::linear}};
}

Figure quartic(const Table& table) {
  Panel panel = family_panel(table, "quartic", "vertices", "refinement");
  // Only the routers have bounds in the vertices.
  std::erase_if(panel.series, [](const Series& line) {
    return std::ranges::count(algorithms(), line.algorithm, &Algorithm::name) == 0;
  });
  for (Series& line : panel.series) line.tag = line.label == line.algorithm ? line.algorithm : "";
  panel.series.push_back(bound("3V^2/4", "delta-caps", panel.series,
                               [](double v) { return std::log2(0.75) + 2 * v; }));
  panel.series.push_back(
      bound("3V/2", "linear", panel.series, [](double v) { return std::log2(1.5) + v; }));
  for (Series& line : panel.series) {
    if (line.style.empty()) line.tag = line.label;
  }
  panel.title = "the routers on the family quartic";
  return {{panel}};
}

Figure cuts_and_time(const Table& table) {
  Figure figure;
  for (const char* family : {"exponential", "quadratic", "binary-tree"}) {
    for (const char* column : {"cuts", "unfold_seconds"})
      figure.panels.push_back(family_panel(table, family, "bands", column));
  }
  figure.look.title = "the cuts and the time of each algorithm";
  return figure;
}

}  // namespace

std::vector<std::string> write_figures(const Table& table, const std::filesystem::path& folder,
                                       bool serif) {
  std::vector<std::pair<std::string, Figure>> figures{
      {"headline", headline(table)},
      {"ladder", ladder(table)},
      {"adversarial",
       by_family(table, Group::adversarial, "refinement on the adversarial families")},
      {"quartic", quartic(table)},
      {"random", by_family(table, Group::random, "refinement on the random families")},
      {"other", by_family(table, Group::other, "refinement on the other solids")},
      {"weave", weave(table)},
      {"cuts-and-time", cuts_and_time(table)}};
  const auto has_samples = [](const Panel& panel) {
    return !std::ranges::all_of(panel.series, &Series::empty);
  };
  std::vector<std::string> notes;
  bool any = false;
  for (auto& [name, figure] : figures) {
    const std::vector outputs{folder / (name + ".pdf"), folder / (name + ".png")};
    if (std::ranges::none_of(figure.panels, has_samples)) {
      if (discard(outputs))
        notes.push_back(name + ": this table has no rows for it, so the earlier plot is removed");
      continue;
    }
    any = true;
    figure.look.serif = serif;
    for (const std::string& note : save(figure, outputs))
      notes.push_back(fmt::format("{}: {}", name, note));
  }
  if (!any) notes.emplace_back("no row has both bands and a refinement, so there is no plot");
  return notes;
}

}  // namespace orthounfold::plot
