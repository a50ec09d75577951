// Reading a table, also one that has been through a spreadsheet.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/text/csv.hpp"
#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/sweep/table.hpp"

namespace orthounfold::sweep {
namespace {

using detail::CsvReader;
using detail::Record;

std::vector<std::string> names_in(const Record& record) {
  std::vector<std::string> names;
  std::ranges::transform(record.cells, std::back_inserter(names), detail::lower_case);
  return names;
}

bool is_header(const Record& record) {
  const std::vector<std::string> names = names_in(record);
  return std::ranges::count(names, "family") > 0 && std::ranges::count(names, "status") > 0;
}

/// Moves the reader past the header, whatever titles stand above it.
Dialect find_header(std::string_view text, CsvReader& reader) {
  for (CsvReader lines(text, ','); !lines.rest().empty(); lines.skip_line()) {
    if (detail::lower_case(lines.next_line()).find("family") == std::string::npos) continue;
    for (const char separator : {',', ';', '\t', '|'}) {
      Record record;
      CsvReader(lines.next_line(), separator).next(record);
      if (!is_header(record)) continue;
      for (reader = {text, separator}; reader.line() <= lines.line();) reader.skip_line();
      return {names_in(record), separator};
    }
  }
  throw Error(ErrorKind::syntax,
              "this is not a sweep table: no header names 'family' and 'status'");
}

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

Row row_of(const Record& record, const std::vector<std::string>& header) {
  Row row;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (row.has(header[i])) continue;
    row[header[i]] = i < record.cells.size() ? as_stored(detail::unguarded(record.cells[i])) : "";
  }
  row["status"] = detail::lower_case(row.at("status"));
  return row;
}

void read_rows(CsvReader& reader, Document& document) {
  const std::vector<std::string>& header = document.dialect.header;
  const auto is_ours = [](const std::string& name) {
    return std::ranges::count(columns, name) > 0;
  };
  const auto our_width = static_cast<std::size_t>(
      header.rend() - std::find_if(header.rbegin(), header.rend(), is_ours));
  for (Record record; !reader.rest().empty();) {
    const std::string_view line = reader.next_line();
    const bool is_last = line.size() == reader.rest().size();
    if (is_last && std::ranges::count(line, '"') % 2 == 1) {  // Perhaps cut off inside a cell.
      document.tail = line;
      return;
    }
    reader.next(record);
    if (record.is_empty() || is_header(record)) continue;
    Row row = row_of(record, header);
    if (row.status() && (record.ended || record.cells.size() >= our_width)) {
      document.rows.push_back(std::move(row));
    } else if (is_last) {
      document.tail = line;
    } else if (!row.at("status").empty() && !row.at("algorithm").empty()) {
      throw Error(ErrorKind::syntax,
                  fmt::format("a row's status {} is not known", detail::quote(row.at("status"))),
                  record.place());
    } else {
      document.notes.push_back(fmt::format("{} is no row, and was passed over: {}", record.place(),
                                           detail::quote(line)));
    }
  }
}

void drop_replaced(Document& document) {
  Table& rows = document.rows;
  std::map<std::string, std::size_t> last_run;
  std::map<std::string, std::size_t> last_refusal;  // By label, since the file may be mended.
  std::vector<bool> replaced(rows.size());
  std::size_t outdone = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string label = rows[i].label() + rows[i].cells(method_columns);
    if (const auto refusal = last_refusal.extract(label)) replaced[refusal.mapped()] = true;
    const auto earlier = last_run.find(rows[i].key());
    if (rows[i].status() == Status::refused) {
      replaced[i] = earlier != last_run.end();
      last_refusal[label] = i;
      continue;
    }
    if (earlier != last_run.end() && rows[i].goes_beyond(rows[earlier->second])) {
      replaced[earlier->second] = true;
      ++outdone;
    }
    last_run[rows[i].key()] = i;
  }
  Table kept;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!replaced[i]) kept.push_back(std::move(rows[i]));
  }
  rows = std::move(kept);
  if (outdone > 0)
    document.notes.push_back(fmt::format(
        "{} rows were measured again under other limits, and only the later rows count", outdone));
}

}  // namespace

Document parse_table(std::string bytes) {
  const std::string text = detail::decode_text(std::move(bytes));
  CsvReader reader(text, ',');
  Document document{.dialect = find_header(text, reader)};
  read_rows(reader, document);
  Dialect& dialect = document.dialect;
  dialect.decimal_mark = decimal_mark_of(document.rows, dialect.header);
  for (Row& row : document.rows) {
    for (const std::string& column : std::set(dialect.header.begin(), dialect.header.end())) {
      if (!is_text_column(column))
        row[column] = plain_number(row[column], dialect.decimal_mark, is_count(column));
    }
  }
  drop_replaced(document);
  if (detail::valid_utf8(text) != text)
    document.notes.emplace_back("some text is not UTF-8, and was read as Windows-1252");
  return document;
}

Document read_table(const std::filesystem::path& path) {
  std::string bytes = detail::read_file(path);
  try {
    return parse_table(std::move(bytes));
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace orthounfold::sweep
