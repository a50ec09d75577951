#include "study/plot/axis.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/error.hpp"
#include "study/plot/gnuplot.hpp"

namespace orthounfold::plot {
namespace {

std::string label_of(const std::string& column) {
  if (column == "refinement") return "refinement K";
  if (column == "bands") return "bands N";
  if (column == "vertices") return "vertices V";
  if (column == "max_visits") return "most visits to a band";
  if (column.ends_with("_seconds")) return column.substr(0, column.rfind('_')) + " time (s)";
  return column;
}

std::vector<Value> values_on(char axis, const Panel& panel) {
  std::vector<Value> values;
  for (const Series& series : panel.series) {
    for (const auto* samples : {&series.samples, &series.failures}) {
      for (const Sample& sample : *samples)
        values.insert(values.end(),
                      {axis == 'x' ? sample.x : sample.low, axis == 'x' ? sample.x : sample.high});
    }
  }
  std::erase_if(values, [](const Value& value) { return !value.exists(); });
  return values;
}

}  // namespace

PlotAxis::PlotAxis(char name, const Panel& panel, const Look& look) : name_(name) {
  const std::string& column = name == 'x' ? panel.x_column : panel.y_column;
  label_ = (name == 'x' ? look.x_label : look.y_label).value_or(label_of(column));
  base_ = column.find("_seconds") == std::string::npos ? 2 : 10;
  std::vector<Value> values = values_on(name, panel);
  const bool all_positive = std::ranges::all_of(values, &Value::is_positive);
  const bool all_finite =
      std::ranges::all_of(values, [](const Value& value) { return std::abs(value.plain) < 1e300; });
  const Scale scale = name == 'x' ? look.x_scale : look.y_scale;
  is_log_ = scale == Scale::log || (scale == Scale::automatic && (all_positive || !all_finite));
  if (!is_log_ && !all_finite)
    throw Error(ErrorKind::usage,
                fmt::format("some values of {} are too large for a linear axis; use --{}-scale log",
                            column, name));
  has_misfit_ = is_log_ && !all_positive;
  is_whole_ = std::ranges::all_of(
      values, [](const Value& value) { return value.plain == std::floor(value.plain); });

  std::erase_if(values, [&](const Value& value) { return !fits(value); });
  if (values.empty()) values.push_back(Value::of("1"));
  const auto [low, high] = std::ranges::minmax(values, std::less());
  if (!is_log_) {
    first_ = low.plain > 0 && (name == 'y' || low.plain < high.plain / 4) ? 0 : low.plain;
    const double pad = high.plain > first_ ? 0.05 * (high.plain - first_) : 1;
    first_ -= pad;
    last_ = high.plain + pad;
    return;
  }
  const double top =
      name == 'y' ? std::min(high.log2, std::max(panel.log2_cap, low.log2)) : high.log2;
  const double unit = std::log2(base_);
  const double pad = 0.04 * (top - low.log2) / unit + 0.1;
  first_ = low.log2 / unit - (has_misfit_ ? 3 : 1) * pad;
  last_ = top / unit + pad;
  if (std::floor(last_) - std::ceil(first_) < 1) {  // An axis needs two tics.
    first_ = std::floor(first_) - pad;
    last_ = std::ceil(last_) + pad;
  }
}

std::string PlotAxis::setup(int most_tics) const {
  double step = is_log_ ? 1 : std::pow(10, std::floor(std::log10((last_ - first_) / most_tics)));
  if (is_whole_) step = std::max(step, 1.0);
  for (int i = 0; (last_ - first_) / step > most_tics; ++i)
    step *= !is_log_ && i % 3 == 1 ? 2.5 : 2;
  const std::string plain = plain_tics(step);
  return fmt::format(
      "set {0}range [{1:#.7g}:{2:#.7g}]; set {0}tics {3}; set format {0} '{4}'; set {0}label "
      "{5} noenhanced\n",
      name_, first_, last_, plain.empty() ? fmt::format("{:#g}", step) : plain,
      is_log_ ? fmt::format("{}^{{%.0f}}", base_) : "%h", gnuplot_label(label_));
}

std::string PlotAxis::plain_tics(double step) const {
  constexpr double most_plain = 1024;
  const auto first = static_cast<int>(step * std::ceil(first_ / step));
  if (!is_log_ || first < 0 || std::pow(base_, step * std::floor(last_ / step)) > most_plain)
    return "";
  std::vector<std::string> tics;
  for (int power = first; power <= last_; power += static_cast<int>(step))
    tics.push_back(fmt::format("'{}' {}", std::lround(std::pow(base_, power)), power));
  return fmt::format("({})", fmt::join(tics, ", "));
}

double PlotAxis::share_of(const Value& value) const {
  if (!fits(value)) return 0;
  return ((is_log_ ? value.log2 / std::log2(base_) : value.plain) - first_) / (last_ - first_);
}

std::string PlotAxis::place(const std::string& column) const {
  return fmt::format("at('{}{}', {}, {:#.7g})", is_log_ ? "log2_" : "", column,
                     is_log_ && base_ == 10 ? "log10(2)" : "1", first_ + 1e-4 * (last_ - first_));
}

}  // namespace orthounfold::plot
