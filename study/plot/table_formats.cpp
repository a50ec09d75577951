// Tables as text, CSV and LaTeX.

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/csv.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/plot/report.hpp"

namespace orthounfold::plot {
namespace {

/// A cell of figures, in which "1.27e30" is a power of ten and a final star a mark.
std::string latex_figure(std::string_view cell) {
  const bool star = cell.ends_with('*');
  if (star) cell.remove_suffix(1);
  const std::size_t mark = cell.find('e');
  const bool power = mark != std::string_view::npos && sweep::Value::of(cell).exists();
  return (power ? fmt::format("${}\\times10^{{{}}}$", cell.substr(0, mark), cell.substr(mark + 1))
                : latex_text(cell)) +
         (star ? "\\rlap{*}" : "");
}

}  // namespace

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
  std::string text = fmt::format(
      "% Needs \\usepackage{{booktabs}}. After it, \\caption{{\\orthounfoldcaption}} says what it "
      "shows.\n"
      "\\gdef\\orthounfoldcaption{{{}}}%\n\\begin{{tabular}}{{l{}}}\n\\toprule\n",
      latex_text(table.caption), std::string(cells.front().size() - 1, 'r'));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i > 0 && cells[i][0] != cells[i - 1][0]) text += "\\midrule\n";
    std::vector<std::string> row;
    for (const std::string& cell : cells[i])
      row.push_back(i > 0 && row.size() >= table.first_figure ? latex_figure(cell)
                                                              : latex_text(cell));
    text += fmt::format("{} \\\\\n", fmt::join(row, " & "));
  }
  return text + "\\bottomrule\n\\end{tabular}\n";
}

}  // namespace orthounfold::plot
