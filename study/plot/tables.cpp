#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "study/plot/fit.hpp"
#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

constexpr std::size_t longest_exact = 10;

/// Long numbers to three digits, and a star on what was not verified.
std::string refinement_cell(const Row& row) {
  std::string cell = row.at("refinement");
  if (cell.size() > longest_exact && row.value("refinement").is_positive()) {
    const double log10 = row.value("refinement").log2 * std::log10(2);
    cell = fmt::format("{:.2f}e{}", std::pow(10, log10 - std::floor(log10)), std::floor(log10));
  }
  if (row.failed()) return cell + (cell.empty() ? "INVALID" : " INVALID");
  if (cell.empty()) return row.at("status");
  return row.verified() ? cell : cell + "*";
}

using Shown = std::vector<std::pair<std::string, std::vector<std::string>>>;

Shown shown_sizes(const Table& table) {
  Shown papers{{"exponential", {"2", "4", "8", "16", "100"}},
               {"binary-tree", {"2", "4", "8", "12"}},
               {"quadratic", {"2", "4", "8", "12"}},
               {"quartic", {"4", "8", "14"}}};
  const auto is_there = [&](const auto& entry) {
    return !rows_where(rows_where(table, "family", entry.first), "size", entry.second.back())
                .empty();
  };
  if (std::ranges::all_of(papers, is_there)) return papers;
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

/// The run that stands for one variant's seeds, and its cell. A failure hides behind no median.
std::pair<Row, std::string> shown_run(const Table& runs) {
  if (const auto failed = std::ranges::find_if(runs, &Row::failed); failed != runs.end())
    return {*failed, refinement_cell(*failed)};
  Table measured = runs;
  std::erase_if(measured, [](const Row& run) { return !run.value("refinement").exists(); });
  if (measured.empty()) return {runs.front(), refinement_cell(runs.front())};
  const Row& median = median_run(measured, "refinement");
  const std::string share = fmt::format(" ({} of {})", measured.size(), runs.size());
  return {median, refinement_cell(median) + (measured.size() < runs.size() ? share : "")};
}

/// One solid, sliced one way, with a cell for each variant.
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
                                const std::string& size) {
  std::vector<TableLine> lines;
  for (std::size_t i = 0; i < variants.size(); ++i) {
    std::map<std::string, Table> places;
    for (const Row& row : variants[i].rows) {
      if (row.at("family") == family && row.at("size") == size)
        places[place_of(row)].push_back(row);
    }
    for (const auto& [place, runs] : places) {
      const std::pair<Row, std::string> shown = shown_run(runs);
      auto line = std::ranges::find_if(
          lines, [&](const TableLine& known) { return fits_line(shown.first, known.solid); });
      if (line == lines.end())
        line = lines.insert(line, {shown.first, std::vector<std::string>(variants.size())});
      if (line->solid.at("bands").empty()) line->solid = shown.first;
      line->cells[i] = shown.second;
    }
  }
  return lines;
}

/// With what tells it from other meshes of its name.
std::string solid_name(const Row& solid, const Table& namesakes) {
  std::string name = solid.at("family");
  if (distinct(namesakes, "mesh_options").size() > 1 && !solid.at("mesh_options").empty())
    name += ", " + solid.at("mesh_options");
  const std::vector<std::string> hashes = distinct(namesakes, "mesh_hash");
  if (hashes.size() > 1)
    name += fmt::format(", version {}",
                        std::ranges::find(hashes, solid.at("mesh_hash")) - hashes.begin() + 1);
  return name;
}

struct Growth {
  const char* family;
  const char* algorithm;
  const char* column;  ///< "size" fits a base; any other an exponent.
};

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

MainTable main_table(const Table& table) {
  const std::vector<Variant> variants = variants_of(table);
  Cells cells{{"family", "size", "seed", "V", "N"}};
  for (const Variant& variant : variants) cells.front().push_back(variant.label);
  bool has_seeds = false;
  for (const auto& [family, sizes] : shown_sizes(table)) {
    const Table namesakes = rows_where(table, "family", family);
    for (const std::string& size : sizes) {
      for (const auto& [solid, figures] : lines_of(variants, family, size)) {
        has_seeds = has_seeds || !solid.at("seed").empty();
        cells.push_back({solid_name(solid, namesakes), size, solid.at("seed"), solid.at("vertices"),
                         solid.at("bands")});
        cells.back().insert(cells.back().end(), figures.begin(), figures.end());
      }
    }
  }
  std::string caption =
      "Refinement K on solids with V vertices and N bands. A star marks a net that was only "
      "counted; the others were built and verified.";
  if (has_seeds) {
    caption +=
        " Of several seeds, each algorithm is shown on the solid with its median K (of an even "
        "number, the lower), or on the first where it failed. Brackets count the seeds that have a "
        "K, "
        "if not all do.";
  } else {
    for (std::vector<std::string>& line : cells) line.erase(line.begin() + 2);
  }
  const std::size_t first_figure = cells.front().size() - variants.size();
  return {std::move(cells), first_figure, std::move(caption)};
}

Cells fitted_growth(const Table& table) {
  constexpr auto fits = std::to_array<Growth>({{"exponential", "epsilon", "size"},
                                               {"zigzag", "epsilon", "size"},
                                               {"quadratic", "delta", "bands"},
                                               {"binary-tree", "delta", "bands"},
                                               {"quadratic-caps", "delta-caps", "bands"},
                                               {"quartic", "delta", "vertices"},
                                               {"quartic", "delta-caps", "vertices"},
                                               {"quartic", "linear", "vertices"},
                                               {"star", "linear", "bands"}});
  Cells cells{{"family", "algorithm", "model", "fitted", "first_size", "last_size", "points",
               "rms_residual_log2"}};
  const std::vector<Variant> variants = variants_of(table);
  for (const Growth& growth : fits) {
    for (const Variant& variant : variants) {
      if (variant.algorithm == growth.algorithm) add_fit(growth, variant, cells);
    }
  }
  return cells;
}

std::vector<std::string> differences(const Table& table, const Table& reference) {
  std::map<std::string, Table> namesakes;
  for (const Row& row : table) namesakes[row.label()].push_back(row);
  std::vector<std::string> found;
  for (const Row& expected : reference) {
    Table runs = namesakes[expected.label()];
    // A table of an earlier format cannot say which of them is meant, so all are compared.
    std::erase_if(runs, [&](const Row& row) {
      return row.has("run_options") && expected.has("run_options") && row.key() != expected.key();
    });
    if (runs.empty()) found.push_back(expected.label() + ": missing");
    for (const Row& row : runs) {
      for (const char* column : {"vertices", "bands", "caps", "max_visits", "refinement", "treads",
                                 "pieces", "cuts", "cut_length", "planes", "status"}) {
        if (row.at(column) == expected.at(column)) continue;
        found.push_back(fmt::format("{}: {} is '{}', not '{}'", expected.label(), column,
                                    row.at(column), expected.at(column)));
      }
    }
  }
  return found;
}

}  // namespace orthounfold::plot
