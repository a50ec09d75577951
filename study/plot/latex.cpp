// The main table for LaTeX, in a size that fits an article.

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/text.hpp"
#include "study/plot/report.hpp"

namespace orthounfold::plot {
namespace {

// In TeX's points.
constexpr double column_points = 221;
constexpr double page_points = 452;

struct Setting {
  std::string_view commands;
  double letters;  ///< Their width, against that at 10 points.
  double gap;      ///< On each side of a cell.
};

constexpr auto settings =
    std::to_array<Setting>({{"", 1, 6},
                            {"\\small\\setlength{\\tabcolsep}{4pt}", 0.926, 4},
                            {"\\footnotesize\\setlength{\\tabcolsep}{3pt}", 0.851, 3}});

/// In a cell of figures, "1.27e30" is a power of ten and a final star a mark.
struct FigureCell {
  explicit FigureCell(std::string_view cell) : has_star(cell.ends_with('*')) {
    text = cell.substr(0, cell.size() - (has_star ? 1 : 0));
    if (const std::size_t mark = text.find('e');
        mark != std::string_view::npos && sweep::Value::of(text).exists()) {
      exponent = text.substr(mark + 1);
      text = text.substr(0, mark);
    }
  }

  bool has_star;
  std::string_view text;
  std::string_view exponent;
};

std::string latex_figure(const FigureCell& cell) {
  return (cell.exponent.empty() ? latex_text(cell.text)
                                : fmt::format("${}\\times10^{{{}}}$", cell.text, cell.exponent)) +
         (cell.has_star ? "\\rlap{*}" : "");
}

/// At 10 points. Letters are sorted into a few classes, each as wide as its widest.
double points_of(std::string_view text) {
  constexpr auto classes =
      std::to_array<std::pair<std::string_view, double>>({{"il.,", 2.8},
                                                          {"fj- ", 3.4},
                                                          {"rst()", 4},
                                                          {"cez", 4.5},
                                                          {"0123456789ago/", 5},
                                                          {"bdhknpquvxy", 5.6},
                                                          {"m", 8.4},
                                                          {"MW", 10.3}});
  double points = 0;
  for (const char c : text) {
    const auto* const found = std::ranges::find_if(
        classes, [&](const auto& entry) { return entry.first.find(c) != std::string_view::npos; });
    points += found == classes.end() ? 7.8 : found->second;
  }
  return points;
}

double points_of(const FigureCell& cell) {
  constexpr double times_ten = 22.8;
  return points_of(cell.text) +
         (cell.exponent.empty() ? 0 : times_ten + 0.8 * points_of(cell.exponent));
}

/// It has no gap on its left. The one on its right holds the last column's stars.
double table_points(const MainTable& table, const Setting& setting) {
  std::vector<double> widths(table.cells.front().size());
  for (std::size_t row = 0; row < table.cells.size(); ++row) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const std::string& cell = table.cells[row][i];
      const double own =
          row > 0 && i >= table.first_figure ? points_of(FigureCell(cell)) : points_of(cell);
      widths[i] = std::max(widths[i], setting.letters * own + 2 * setting.gap);
    }
  }
  auto first = widths.begin() + static_cast<std::ptrdiff_t>(table.first_figure);
  for (const std::string& group : table.groups) {
    const auto last = first + static_cast<std::ptrdiff_t>(table.columns_per_group());
    *first += std::max(
        0.0, setting.letters * points_of(group) + 2 * setting.gap - std::reduce(first, last));
    first = last;
  }
  return std::reduce(widths.begin(), widths.end()) - setting.gap;
}

std::string latex_groups(const MainTable& table) {
  std::string names(table.first_figure - 1, '&');
  std::string rules;
  for (std::size_t i = 0; i < table.groups.size(); ++i) {
    const std::size_t span = table.columns_per_group();
    const std::size_t first = table.first_figure + i * span + 1;
    names += fmt::format(" & \\multicolumn{{{}}}{{c}}{{{}}}", span, latex_text(table.groups[i]));
    rules += fmt::format("\\cmidrule(lr){{{}-{}}}", first, first + span - 1);
  }
  return table.groups.empty() ? "" : fmt::format("{} \\\\\n{}\n", names, rules);
}

}  // namespace

std::string TableFit::advice() const {
  if (room == Room::column) return "it fits one column of a two-column article";
  const std::string fewer = "choose fewer --algorithms, --families or --figures";
  if (room == Room::more) return "it is wider than a page; " + fewer;
  return "it needs the page's width, as in table*; for one column, " + fewer;
}

TableFit fit_of(const MainTable& table) {
  using enum TableFit::Room;
  for (const auto& [room, points] : {std::pair(column, column_points), {page, page_points}}) {
    for (const Setting& setting : settings) {
      if (table_points(table, setting) <= points) return {room, setting.commands};
    }
  }
  return {more, settings.back().commands};
}

std::string latex_text(std::string_view text) {
  static const std::map<char, std::string_view> named{{'\\', "\\textbackslash{}"},
                                                      {'^', "\\textasciicircum{}"},
                                                      {'~', "\\textasciitilde{}"},
                                                      {'<', "\\textless{}"},
                                                      {'>', "\\textgreater{}"},
                                                      {'|', "\\textbar{}"},
                                                      {'[', "{[}"},
                                                      {'*', "{*}"},
                                                      {'\n', " "}};
  std::string escaped;
  for (const char c : detail::printable(text)) {
    if (c == '-' && escaped.ends_with('-')) escaped += "{}";  // Two would make a dash.
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) escaped += '\\';
    escaped += named.contains(c) ? named.at(c) : std::string_view(&c, 1);
  }
  return escaped;
}

std::string as_latex(const MainTable& table) {
  const Cells& cells = table.cells;
  const TableFit fit = fit_of(table);
  std::string text = fmt::format(
      "% Needs \\usepackage{{booktabs}}. After it, \\caption{{\\orthounfoldcaption}} says what it "
      "shows.\n% Width: {}.\n",
      fit.advice());
  for (const std::string& name : table.short_names) text += fmt::format("% {}\n", latex_text(name));
  text += fmt::format(
      "\\gdef\\orthounfoldcaption{{{}}}%\n{{{}%\n\\begin{{tabular}}{{@{{}}l{}}}\n\\toprule\n{}",
      latex_text(table.caption), fit.commands, std::string(cells.front().size() - 1, 'r'),
      latex_groups(table));
  // Meshes have no sizes, and so one line each.
  const bool has_blocks = cells.front().at(1) == "size";
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i == 1 || (i > 1 && has_blocks && cells[i][0] != cells[i - 1][0])) text += "\\midrule\n";
    std::vector<std::string> row;
    for (const std::string& cell : cells[i])
      row.push_back(i > 0 && row.size() >= table.first_figure ? latex_figure(FigureCell(cell))
                                                              : latex_text(cell));
    text += fmt::format("{} \\\\\n", fmt::join(row, " & "));
  }
  return text + "\\bottomrule\n\\end{tabular}}%\n";
}

}  // namespace orthounfold::plot
