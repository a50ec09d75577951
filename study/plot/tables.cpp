// Which runs the main table shows, and where.

#include <algorithm>
#include <map>
#include <span>

#include <fmt/format.h>

#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"
#include "study/plot/short_names.hpp"
#include "study/plot/wording.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

/// The run that stands for one variant's seeds, and a remark on those that have no such figure. A
/// failure hides behind no median.
std::pair<Row, std::string> shown_run(const Table& runs, const std::string& figure) {
  if (const auto failed = std::ranges::find_if(runs, &Row::failed); failed != runs.end())
    return {*failed, ""};
  Table measured = runs;
  std::erase_if(measured, [&](const Row& run) { return !run.value(figure).exists(); });
  if (measured.empty()) return {runs.front(), ""};
  const std::string share = fmt::format(" ({} of {})", measured.size(), runs.size());
  return {median_run(measured, figure), measured.size() < runs.size() ? share : ""};
}

/// One solid, sliced one way, with a cell for each figure and variant.
struct TableLine {
  Row solid;
  std::vector<std::string> cells;
};

bool fits_line(const Row& run, const Row& solid) {
  return run.cells(sweep::solid_columns) == solid.cells(sweep::solid_columns) &&
         (run.at("bands") == solid.at("bands") || run.at("bands").empty() ||
          solid.at("bands").empty());
}

/// For one size of a family, or for the meshes of one name.
std::vector<TableLine> lines_of(const std::vector<Variant>& variants, const std::string& size,
                                const std::vector<std::string>& figures) {
  std::vector<TableLine> lines;
  for (std::size_t i = 0; i < variants.size(); ++i) {
    std::map<std::string, Table> places;
    for (const Row& row : rows_where(variants[i].rows, "size", size))
      places[place_of(row)].push_back(row);
    for (const auto& [place, runs] : places) {
      const std::pair<Row, std::string> shown = shown_run(runs, figures.front());
      auto line = std::ranges::find_if(
          lines, [&](const TableLine& known) { return fits_line(shown.first, known.solid); });
      if (line == lines.end())
        line = lines.insert(
            line, {shown.first, std::vector<std::string>(figures.size() * variants.size())});
      if (line->solid.at("bands").empty()) line->solid = shown.first;
      for (std::size_t k = 0; k < figures.size(); ++k)
        line->cells[k * variants.size() + i] = figure_cell(shown.first, figures[k]);
      line->cells[i] += shown.second;
    }
  }
  return lines;
}

/// False if the column was empty, and is gone.
bool keep_if_used(Cells& cells, std::ptrdiff_t column) {
  if (std::any_of(cells.begin() + 1, cells.end(),
                  [&](const std::vector<std::string>& line) { return !line[column].empty(); }))
    return true;
  for (std::vector<std::string>& line : cells) line.erase(line.begin() + column);
  return false;
}

}  // namespace

MainTable main_table(const Table& table, const std::vector<std::string>& figures) {
  const std::vector<Variant> variants = variants_of(table);
  MainTable main{.cells = {{"family", "size", "seed", "V", "N"}}};
  Cells& cells = main.cells;
  for (const std::string& figure : figures) {
    for (const Variant& variant : variants) cells.front().push_back(variant.label);
    if (figures.size() > 1) main.groups.push_back(heading_of(figure));
  }
  const std::map<std::string, std::string> meshes =
      short_names(distinct(rows_where(table, "size", ""), "family"));
  for (const std::string& family : distinct(table, "family")) {
    std::vector<Variant> own_rows = variants;
    for (Variant& variant : own_rows) variant.rows = rows_where(variant.rows, "family", family);
    std::vector<std::string> sizes = distinct(rows_where(table, "family", family), "size");
    std::ranges::stable_sort(sizes, std::less(), sweep::Value::of);
    const std::string name = meshes.contains(family) ? meshes.at(family) : family;
    if (name != family) main.short_names.push_back(fmt::format("{} is {}", name, family));
    for (const std::string& size : sizes) {
      for (const auto& [solid, own] : lines_of(own_rows, size, figures)) {
        cells.push_back(
            {name + solid.remark, size, solid.at("seed"), solid.at("vertices"), solid.at("bands")});
        cells.back().insert(cells.back().end(), own.begin(), own.end());
      }
    }
  }
  const bool has_seeds = keep_if_used(cells, 2);
  if (!keep_if_used(cells, 1)) cells.front().front() = "solid";
  main.first_figure = cells.front().size() - figures.size() * variants.size();
  const auto has_cell = [&](std::string_view text) {
    return std::ranges::any_of(cells, [&](const std::vector<std::string>& line) {
      return std::ranges::count(std::span(line).subspan(main.first_figure), text) > 0;
    });
  };
  main.caption = caption_of(figures, {has_seeds, has_cell(""), has_cell("-")});
  return main;
}

}  // namespace orthounfold::plot
