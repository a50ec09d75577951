#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"
#include "study/plot/short_names.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

constexpr std::size_t longest_exact = 10;

/// Times to two digits, and other long numbers to three.
std::string rounded(const sweep::Value& value, const std::string& figure) {
  if (!value.is_positive()) return value.text;
  const double log10 = value.log2 * std::log10(2);
  const double whole = std::floor(log10);
  const auto to_digits = [&](int digits) {
    return fmt::format("{:.{}f}", value.plain, std::max(digits - 1 - static_cast<int>(whole), 0));
  };
  if (figure.find("_seconds") != std::string::npos) return to_digits(2);
  if (value.text.size() <= longest_exact) return value.text;
  if (whole < longest_exact) return to_digits(3);
  return fmt::format("{:.2f}e{}", std::pow(10, log10 - whole), whole);
}

/// With a star on what was not verified. Where there is no number, the status says why.
std::string figure_cell(const Row& row, const std::string& figure) {
  const std::string cell = rounded(row.value(figure), figure);
  if (row.failed()) return cell + (cell.empty() ? "INVALID" : " INVALID");
  if (cell.empty()) return row.verified() ? "-" : row.at("status");
  return row.verified() ? cell : cell + "*";
}

struct FigureName {
  std::string heading;
  std::string in_caption;
};

FigureName name_of_figure(const std::string& figure) {
  if (figure == "refinement") return {"K", "refinement K"};
  std::string words = figure;
  std::ranges::replace(words, '_', ' ');
  if (!words.ends_with(" seconds")) return {words, words};
  words.erase(words.rfind(' '));
  return {words + " time (s)", words + " time in seconds"};
}

std::string caption_of(const std::vector<std::string>& figures, bool has_seeds) {
  std::string shown;
  for (const std::string& figure : figures) {
    if (!shown.empty()) shown += &figure == &figures.back() ? " and " : ", ";
    shown += name_of_figure(figure).in_caption;
  }
  if (shown.front() >= 'a' && shown.front() <= 'z') shown.front() += 'A' - 'a';
  std::string caption = shown +
                        " on solids with V vertices and N bands. A star marks a net that was "
                        "only counted; the others "
                        "were built and verified.";
  if (!has_seeds) return caption;
  return fmt::format(
      "{0} Of several seeds, each algorithm is shown on the solid with its median {1} (of an even "
      "number, the lower), or on the first where it failed. Brackets count the seeds that have "
      "that figure, if not all do.",
      caption, name_of_figure(figures.front()).heading);
}

using Shown = std::vector<std::pair<std::string, std::vector<std::string>>>;

Shown shown_sizes(const Table& table, bool every_family) {
  Shown papers{{"exponential", {"2", "4", "8", "16", "100"}},
               {"binary-tree", {"2", "4", "8", "12"}},
               {"quadratic", {"2", "4", "8", "12"}},
               {"quartic", {"4", "8", "14"}}};
  const auto is_there = [&](const auto& entry) {
    return !rows_where(rows_where(table, "family", entry.first), "size", entry.second.back())
                .empty();
  };
  if (!every_family && std::ranges::all_of(papers, is_there)) return papers;
  constexpr std::size_t most = 6;
  Shown own;
  for (const std::string& family : distinct(table, "family")) {
    std::vector<std::string> all = distinct(rows_where(table, "family", family), "size");
    std::ranges::stable_sort(all, std::less(), sweep::Value::of);
    std::vector<std::string>& sizes = own.emplace_back(family, std::vector<std::string>()).second;
    for (std::size_t i = 0; i < std::min(all.size(), most); ++i)
      sizes.push_back(all[all.size() <= most ? i : i * (all.size() - 1) / (most - 1)]);
  }
  return own;
}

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
std::vector<TableLine> lines_of(const std::vector<Variant>& variants, const std::string& family,
                                const std::string& size, const std::vector<std::string>& figures) {
  std::vector<TableLine> lines;
  for (std::size_t i = 0; i < variants.size(); ++i) {
    std::map<std::string, Table> places;
    for (const Row& row : variants[i].rows) {
      if (row.at("family") == family && row.at("size") == size)
        places[place_of(row)].push_back(row);
    }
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

MainTable main_table(const Table& table, const std::vector<std::string>& figures,
                     bool every_family) {
  const std::vector<Variant> variants = variants_of(table);
  MainTable main{.cells = {{"family", "size", "seed", "V", "N"}}};
  Cells& cells = main.cells;
  for (const std::string& figure : figures) {
    for (const Variant& variant : variants) cells.front().push_back(variant.label);
    if (figures.size() > 1) main.groups.push_back(name_of_figure(figure).heading);
  }
  const std::map<std::string, std::string> meshes =
      short_names(distinct(rows_where(table, "size", ""), "family"));
  for (const auto& [family, sizes] : shown_sizes(table, every_family)) {
    const std::string name = meshes.contains(family) ? meshes.at(family) : family;
    if (name != family) main.short_names.push_back(fmt::format("{} is {}", name, family));
    for (const std::string& size : sizes) {
      for (const auto& [solid, own] : lines_of(variants, family, size, figures)) {
        cells.push_back(
            {name + solid.remark, size, solid.at("seed"), solid.at("vertices"), solid.at("bands")});
        cells.back().insert(cells.back().end(), own.begin(), own.end());
      }
    }
  }
  const bool has_seeds = keep_if_used(cells, 2);
  if (!keep_if_used(cells, 1)) cells.front().front() = "solid";
  main.caption = caption_of(figures, has_seeds);
  main.first_figure = cells.front().size() - figures.size() * variants.size();
  return main;
}

}  // namespace orthounfold::plot
