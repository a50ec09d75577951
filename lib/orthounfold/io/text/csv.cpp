#include "orthounfold/io/text/csv.hpp"

#include <algorithm>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {

namespace {

/// Also behind apostrophes, so that the one which `csv_cell` adds can be told from a name's own.
bool is_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != std::string_view::npos && text.find_first_of("=+-@") == first;
}

}  // namespace

std::string_view unguarded(std::string_view cell) {
  return cell.substr(cell.starts_with('\'') && is_formula(cell) ? 1 : 0);
}

bool Record::is_empty() const { return std::ranges::all_of(cells, &std::string::empty); }

void CsvReader::skip_line() {
  rest_.remove_prefix(std::min(next_line().size() + 1, rest_.size()));
  ++line_;
}

void CsvReader::skip_padding() {
  while (!rest_.empty() && is_blank(rest_[0]) && rest_[0] != '\n' &&
         (rest_[0] != separator_ || separator_ == ' '))
    rest_.remove_prefix(1);
}

std::string CsvReader::cell() {
  std::string text;
  for (bool first = true; rest_.starts_with('"'); first = false) {
    const std::size_t end = rest_.find('"', 1);
    if (end == std::string_view::npos)
      throw Error(ErrorKind::syntax, "a quote is never closed", "line " + std::to_string(line_));
    const std::string_view part = rest_.substr(1, end - 1);
    text.append(first ? "" : "\"").append(part);
    line_ += static_cast<std::size_t>(std::ranges::count(part, '\n'));
    rest_.remove_prefix(end + 1);
  }
  const auto* const end = std::ranges::find_if(rest_, [&](char c) {
    return c == '\n' || c == separator_ || (separator_ == ' ' && is_blank(c));
  });
  const std::string_view bare(rest_.begin(), end);
  rest_.remove_prefix(bare.size());
  return text.append(bare.substr(0, bare.find_last_not_of(" \t\v\f") + 1));
}

bool CsvReader::next(Record& record) {
  if (rest_.empty()) return false;
  record.cells.clear();
  record.line = line_;
  for (bool more = true; more;) {
    skip_padding();
    if (separator_ == ' ' && (rest_.empty() || rest_[0] == '\n')) break;
    record.cells.push_back(cell());
    more = !rest_.empty() && rest_[0] != '\n';
    if (more) rest_.remove_prefix(1);
  }
  record.ended = !rest_.empty();
  skip_line();
  return true;
}

char declared_separator(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  const bool declared = text.size() > 5 && is_word(text.substr(0, 4), "sep=") && text[4] != '\n';
  return declared ? text[4] : '\0';
}

std::string csv_cell(std::string_view text, char separator) {
  std::string cell = is_formula(text) && !Decimal::parse(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  const std::string special{separator, ';', '"', '\n', '\r'};
  const bool plain = cell.find_first_of(special) == std::string::npos && trim(cell) == cell;
  return plain ? cell : '"' + cell + '"';
}

}  // namespace orthounfold::detail
