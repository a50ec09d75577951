#include "study/plot/figure.hpp"

#include <algorithm>
#include <list>
#include <map>
#include <set>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "orthounfold/core/pictures.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/plot/gnuplot.hpp"
#include "study/plot/runs.hpp"
#include "study/tally.hpp"

namespace orthounfold::plot {
namespace {

constexpr std::string_view meshes = "meshes";
constexpr std::string_view seal_start =
    "# Written by orthounfold, which leaves this file alone once it is edited. Checksum: ";

/// The spread is over the seeds, and over the repeated runs if the table has columns for that.
Sample sample_of(const sweep::Table& rows, const std::string& x_column,
                 const std::string& y_column) {
  std::vector<Value> extremes;
  for (const sweep::Row& row : rows) {
    for (const char* suffix : {"", "_least", "_most"}) {
      if (const Value value = row.value(y_column + suffix); value.exists())
        extremes.push_back(value);
    }
  }
  const auto [low, high] = std::ranges::minmax(extremes, std::less());
  const sweep::Row& median = median_run(rows, y_column);
  return {median.value(x_column), median.value(y_column), low, high,
          std::ranges::all_of(rows, &sweep::Row::verified) ? Status::verified : Status::counted};
}

std::string sealed(std::string_view script) {
  boost::crc_32_type crc;
  crc.process_bytes(script.data(), script.size());
  return fmt::format("{}{:08x}\n{}", seal_start, crc.checksum(), script);
}

bool is_edited(const std::filesystem::path& script) {
  if (!std::filesystem::is_regular_file(script)) return false;
  const std::string text = detail::read_file(script);
  return text != sealed(std::string_view(text).substr(text.find('\n') + 1));
}

std::filesystem::path beside(const std::vector<std::filesystem::path>& outputs,
                             const char* extension) {
  return std::filesystem::path(outputs.front()).replace_extension(extension);
}

/// Drops what has nothing to draw, and says what that hides.
std::vector<std::string> prune(Figure& figure) {
  std::vector<std::string> notes;
  std::map<std::string, std::size_t> left_out;
  study::Tally without_net;
  for (Panel& panel : figure.panels) {
    for (const Series& series : panel.series) {
      if (series.left_out > 0)
        left_out[fmt::format("{} or {}", panel.x_column, panel.y_column)] += series.left_out;
      for (const Sample& run : series.failures) without_net.count(run.status);
    }
    std::erase_if(panel.series, [](const Series& series) { return series.empty(); });
  }
  std::erase_if(figure.panels, [](const Panel& panel) { return panel.series.empty(); });
  notes.reserve(left_out.size());
  for (const auto& [columns, rows] : left_out)
    notes.push_back(fmt::format("{} rows have no number for {}, and are not drawn", rows, columns));
  for (const auto& [status, runs] : without_net.statuses)
    notes.push_back(fmt::format("{} runs have the status {}, and are drawn as {}", runs,
                                name_of(status), is_failure(status) ? "crosses" : "stars"));
  return notes;
}

}  // namespace

Series series_of(const sweep::Table& rows, const std::string& algorithm,
                 const std::string& x_column, const std::string& y_column) {
  Series series{algorithm, algorithm, algorithm};
  std::map<std::string, sweep::Table> groups;
  for (const sweep::Row& row : rows_where(rows, "algorithm", algorithm)) {
    const Value x = row.value(x_column);
    const Value y = row.value(y_column);
    if ((row.failed() || row.status() == sweep::Status::gave_up) && x.exists()) {
      series.failures.push_back({x, y, y, y, *row.status()});
    } else if (x.exists() && y.exists()) {
      groups[place_of(row)].push_back(row);
    } else {
      ++series.left_out;
    }
    series.joined = !row.is_mesh();
  }
  for (const auto& [place, group] : groups)
    series.samples.push_back(sample_of(group, x_column, y_column));
  std::ranges::stable_sort(series.samples, std::less(), &Sample::x);
  return series;
}

std::string panel_of(const sweep::Row& row) {
  return row.is_mesh() ? std::string(meshes) : row.at("family");
}

std::vector<std::string> panel_names(const sweep::Table& table) {
  sweep::Table families = table;
  for (sweep::Row& row : families) row["family"] = panel_of(row);
  return distinct(families, "family");
}

Panel family_panel(const sweep::Table& table, const std::string& family,
                   const std::string& x_column, const std::string& y_column) {
  Panel panel{family, x_column, y_column, {}};
  std::set<std::string> algorithms;
  for (const Variant& variant : variants_of(table)) {
    // Each version of a mesh is a series of its own.
    std::map<std::string, sweep::Table> lines;
    for (const sweep::Row& row : variant.rows) {
      if (panel_of(row) == family)
        lines[variant.label + (row.remark.empty() ? "" : " on " + row.at("family") + row.remark)]
            .push_back(row);
    }
    const bool is_first = algorithms.insert(variant.algorithm).second;
    for (const auto& [label, rows] : lines) {
      Series& series =
          panel.series.emplace_back(series_of(rows, variant.algorithm, x_column, y_column));
      series.label = label;
      if (!is_first || label != variant.label) series.style = label;
    }
  }
  return panel;
}

std::vector<std::string> save(Figure figure, const std::vector<std::filesystem::path>& outputs) {
  std::vector<std::string> notes = prune(figure);
  if (figure.panels.empty())
    throw Error(ErrorKind::usage,
                "no row has numbers in both columns of " + outputs.front().string());

  const std::filesystem::path script_path = beside(outputs, ".gp");
  const std::string stem = script_path.stem();
  std::vector<std::string> names;
  names.reserve(outputs.size());
  for (const std::filesystem::path& output : outputs) names.push_back(output.filename());
  const std::map<std::string, std::string> inputs{
      {stem + ".curves.gp", gnuplot_curves(figure, names, notes)},
      {stem + ".data.csv", gnuplot_data(figure)}};
  const std::vector<std::string> pictures = run_gnuplot(gnuplot_script(stem), inputs, names);
  if (figure.look.serif)
    std::ranges::copy(notes_on_font(detail::serif_font), std::back_inserter(notes));

  std::list<detail::OutputFile> files;
  if (is_edited(script_path)) {
    const bool is_general = detail::read_file(script_path).find("load curves") != std::string::npos;
    notes.push_back(fmt::format(
        "{} has been edited, and is kept; {}, or delete it for a fresh one", script_path.string(),
        is_general ? "run gnuplot on it to draw the new data your way"
                   : "it would leave out all new curves and sizes, so rename it"));
  } else {
    files.emplace_back(script_path).write(sealed(gnuplot_script(stem)));
  }
  for (const auto& [name, text] : inputs)
    files.emplace_back(script_path.parent_path() / name).write(text);
  for (std::size_t i = 0; i < outputs.size(); ++i)
    files.emplace_back(outputs[i]).write(pictures[i]);
  detail::commit_all(files);
  return notes;
}

bool discard(const std::vector<std::filesystem::path>& outputs) {
  if (!std::filesystem::exists(beside(outputs, ".gp")) ||
      !std::filesystem::remove(beside(outputs, ".data.csv")))
    return false;
  if (!is_edited(beside(outputs, ".gp"))) std::filesystem::remove(beside(outputs, ".gp"));
  std::filesystem::remove(beside(outputs, ".curves.gp"));
  for (const std::filesystem::path& output : outputs) std::filesystem::remove(output);
  return true;
}

}  // namespace orthounfold::plot
