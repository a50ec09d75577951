#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/csv.hpp"
#include "study/plot/fit.hpp"
#include "study/plot/report.hpp"

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

constexpr std::size_t longest_exact = 10;

/// Long numbers to three digits, and a star on what was not verified.
std::string refinement_cell(const Row& row) {
  std::string cell = row.at("refinement");
  if (cell.size() > longest_exact) {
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

const Row& worst_of(const Table& runs) {
  return *std::ranges::max_element(runs, [](const Row& a, const Row& b) {
    return a.failed() != b.failed() ? b.failed() : a.value("refinement") < b.value("refinement");
  });
}

struct Growth {
  const char* family;
  const char* algorithm;
  const char* column;  ///< "size" fits a base; any other an exponent.
};

}  // namespace

Cells main_table(const Table& table) {
  const std::vector<std::string> algorithms = distinct(table, "algorithm");
  Cells cells{{"family", "size", "V", "N"}};
  cells.front().insert(cells.front().end(), algorithms.begin(), algorithms.end());
  for (const auto& [family, sizes] : shown_sizes(table)) {
    for (const std::string& size : sizes) {
      const Table runs = rows_where(rows_where(table, "family", family), "size", size);
      if (runs.empty()) continue;
      cells.push_back({family, size, runs.front().at("vertices"), runs.front().at("bands")});
      for (const std::string& algorithm : algorithms) {
        const Table run = rows_where(runs, "algorithm", algorithm);
        cells.back().push_back(run.empty() ? "" : refinement_cell(worst_of(run)));
      }
    }
  }
  return cells;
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
  for (const auto& [family, algorithm, column] : fits) {
    Table rows = rows_where(rows_where(table, "family", family), "algorithm", algorithm);
    std::erase_if(rows, [](const Row& row) {
      return row.failed() || !row.value("refinement").is_positive();
    });
    std::ranges::sort(rows, {}, [](const Row& row) { return row.value("size").log2; });
    rows.erase(rows.begin(), rows.begin() + std::ssize(rows) / 2);
    if (distinct(rows, column).size() < 3) continue;
    const bool per_level = std::string_view(column) == "size";
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Row& row : rows) {
      xs.push_back(per_level ? row.value(column).plain : row.value(column).log2);
      ys.push_back(row.value("refinement").log2);
    }
    const Line line = fit_line(xs, ys);
    cells.push_back({family, algorithm,
                     per_level ? "K ~ base^size" : fmt::format("K ~ {}^exponent", column),
                     fmt::format("{:.3f}", per_level ? std::exp2(line.slope) : line.slope),
                     rows.front().at("size"), rows.back().at("size"), std::to_string(rows.size()),
                     fmt::format("{:.4f}", line.residual)});
  }
  return cells;
}

std::string as_text(const Cells& cells) {
  std::vector<std::size_t> widths(cells.front().size());
  for (const auto& row : cells) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const auto& row : cells) {
    text += fmt::format("{:<{}}", row[0], widths[0]);
    for (std::size_t i = 1; i < row.size(); ++i) text += fmt::format("  {:>{}}", row[i], widths[i]);
    text += '\n';
  }
  return text;
}

std::string as_csv(const Cells& cells) {
  std::string text;
  for (std::vector<std::string> row : cells) {
    for (std::string& cell : row) cell = detail::csv_cell(cell);
    text += fmt::format("{}\n", fmt::join(row, ","));
  }
  return text;
}

std::string latex_text(std::string_view text) {
  static const std::map<char, std::string_view> named{{'\\', "\\textbackslash{}"},
                                                      {'^', "\\textasciicircum{}"},
                                                      {'~', "\\textasciitilde{}"},
                                                      {'<', "\\textless{}"},
                                                      {'>', "\\textgreater{}"},
                                                      {'|', "\\textbar{}"},
                                                      {'[', "{[}"},
                                                      {'\n', " "}};
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) escaped += '\\';
    escaped += named.contains(c) ? named.at(c) : std::string_view(&c, 1);
  }
  return escaped;
}

std::string as_latex(const Cells& cells) {
  std::string text = fmt::format(
      "% Needs \\usepackage{{booktabs}}. Refinement K on a solid with V vertices and N bands.\n"
      "% A star marks a net that was only counted; the others were built and verified.\n"
      "\\begin{{tabular}}{{l{}}}\n\\toprule\n",
      std::string(cells.front().size() - 1, 'r'));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i > 0 && cells[i][0] != cells[i - 1][0]) text += "\\midrule\n";
    std::vector<std::string> row;
    for (std::string_view cell : cells[i]) {
      const bool star = cell.ends_with('*');
      if (star) cell.remove_suffix(1);
      const bool power = cell.size() > 5 && cell[1] == '.' && cell[4] == 'e';
      row.push_back(power ? fmt::format("${}\\times10^{{{}}}$", latex_text(cell.substr(0, 4)),
                                        latex_text(cell.substr(5)))
                          : latex_text(cell));
      if (star) row.back() += "\\rlap{*}";
    }
    text += fmt::format("{} \\\\\n", fmt::join(row, " & "));
  }
  return text + "\\bottomrule\n\\end{tabular}\n";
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
