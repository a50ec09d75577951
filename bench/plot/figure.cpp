#include "bench/plot/figure.hpp"

#include <algorithm>
#include <list>

#include "bench/plot/gnuplot.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::plot {
namespace {

/// Of logarithms, so for an even number of values it is the geometric mean of the middle two.
double median(std::vector<double>& values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

}  // namespace

Series series_of(const sweep::Table& rows, const std::string& algorithm,
                 const std::string& x_column, const std::string& y_column) {
  Series series{algorithm, algorithm, 0, {}};
  const sweep::Table own = rows_where(rows, "algorithm", algorithm);
  for (const std::string& size : distinct(own, "size")) {
    std::vector<double> xs;
    std::vector<double> ys;
    bool verified = true;
    for (const sweep::Row& row : rows_where(own, "size", size)) {
      if (std::isnan(row.log2_of(x_column)) || std::isnan(row.log2_of(y_column))) continue;
      xs.push_back(row.log2_of(x_column));
      ys.push_back(row.log2_of(y_column));
      verified = verified && row.verified();
    }
    if (xs.empty()) continue;
    const double middle = median(ys);
    series.samples.push_back({median(xs), middle, ys.front(), ys.back(), verified});
  }
  std::ranges::stable_sort(series.samples, {}, &Sample::x);
  return series;
}

Panel family_panel(const sweep::Table& table, const std::string& family,
                   const std::string& x_column, const std::string& y_column) {
  Panel panel{family, x_column, y_column, {}};
  const sweep::Table rows = rows_where(table, "family", family);
  const std::vector<std::string> axes = distinct(rows, "axis");
  for (std::size_t i = 0; i < axes.size(); ++i) {
    for (const std::string& algorithm : distinct(rows, "algorithm")) {
      Series series = series_of(rows_where(rows, "axis", axes[i]), algorithm, x_column, y_column);
      series.variant = static_cast<int>(i);
      if (axes.size() > 1) series.label += ", " + axes[i];
      if (!series.samples.empty()) panel.series.push_back(series);
    }
  }
  return panel;
}

void save(Figure figure, const std::vector<std::filesystem::path>& outputs) {
  for (Panel& panel : figure)
    std::erase_if(panel.series, [](const Series& series) { return series.samples.empty(); });
  std::erase_if(figure, [](const Panel& panel) { return panel.series.empty(); });
  if (figure.empty())
    throw Error(ErrorKind::usage,
                "no row has positive numbers in both columns of " + outputs.front().string());

  const std::filesystem::path script_path =
      std::filesystem::path(outputs.front()).replace_extension(".gp");
  const std::filesystem::path data_path =
      std::filesystem::path(outputs.front()).replace_extension(".data.csv");
  std::vector<std::string> names;
  names.reserve(outputs.size());
  for (const std::filesystem::path& output : outputs) names.push_back(output.filename());
  const std::string script = gnuplot_script(figure, data_path.filename(), names);
  const std::string data = gnuplot_data(figure);
  const std::vector<std::string> pictures = run_gnuplot(script, data_path.filename(), data, names);

  std::list<detail::OutputFile> files;
  files.emplace_back(script_path).write(script);
  files.emplace_back(data_path).write(data);
  for (std::size_t i = 0; i < outputs.size(); ++i)
    files.emplace_back(outputs[i]).write(pictures[i]);
  detail::commit_all(files);
}

}  // namespace orthounfold::plot
