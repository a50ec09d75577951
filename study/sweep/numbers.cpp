#include "study/sweep/numbers.hpp"

#include <set>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::sweep {
namespace {

/// Whether the digits come in threes between these marks, as in 24,576.
bool is_grouped(std::string_view whole, char mark) {
  if (whole.starts_with('-')) whole.remove_prefix(1);
  if (whole.size() < 5 || whole.size() % 4 == 0 || whole[0] == '0') return false;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if ((whole.size() - i) % 4 == 0 ? whole[i] != mark : !detail::is_digit(whole[i])) return false;
  }
  return true;
}

bool is_count(std::string_view column) {
  return std::ranges::count(columns, column) > 0 &&
         column.find("_seconds") == std::string_view::npos && column != "log2_refinement" &&
         column != "cut_length" && column != "run_timeout";
}

/// The mark that most cells show to be one of decimals, and not of thousands.
char decimal_mark_of(const Table& rows, const std::vector<std::string>& header) {
  std::ptrdiff_t lead = 0;
  for (const Row& row : rows) {
    for (const std::string& column : header) {
      const std::string cell = is_text_column(column) ? "" : row.at(column);
      const std::size_t mark = cell.find_last_of(".,");
      if (mark != std::string::npos && !is_grouped(cell, cell[mark]) &&
          cell.find_first_not_of("0123456789.,+-eE") == std::string::npos)
        lead += cell[mark] == ',' ? 1 : -1;
    }
  }
  return lead > 0 ? ',' : '.';
}

/// With a point for decimals and nothing between thousands. A count loses its ".0" or its exponent.
std::string plain_number(const std::string& cell, char decimal_mark, bool count) {
  std::string text = cell;
  for (const char mark : {',', '.', ' ', '\''}) {
    const bool might_group =
        mark != decimal_mark || (count && !text.ends_with(std::string{mark} + "000"));
    if (might_group &&
        is_grouped(std::string_view(text).substr(
                       0, mark == decimal_mark ? text.size() : text.find(decimal_mark)),
                   mark))
      std::erase(text, mark);
  }
  std::ranges::replace(text, ',', '.');
  if (!detail::Decimal::parse(text)) return cell;
  return count ? detail::whole_number_digits(text).value_or(text) : text;
}

}  // namespace

char make_numbers_plain(Table& rows, const std::vector<std::string>& header) {
  const char mark = decimal_mark_of(rows, header);
  for (const std::string& column : std::set(header.begin(), header.end())) {
    if (is_text_column(column)) continue;
    for (Row& row : rows) row[column] = plain_number(row[column], mark, is_count(column));
  }
  return mark;
}

}  // namespace orthounfold::sweep
