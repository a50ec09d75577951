#include "bench/sweep/table.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/decimal.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::sweep {
namespace {

using Record = std::vector<std::string>;

/// RFC 4180: quotes protect separators and line ends, and are doubled to stand for themselves.
std::vector<Record> split_records(std::string_view text, char separator) {
  std::vector<Record> records{{""}};
  bool quoted = false;
  char previous = 0;
  for (const char c : text) {
    if (c == '"') {
      if (!quoted && previous == '"') records.back().back() += c;
      quoted = !quoted;
    } else if (c == '\n' && !quoted) {
      records.push_back({""});
    } else if (c == separator && !quoted) {
      records.back().emplace_back();
    } else {
      records.back().back() += c;
    }
    previous = c;
  }
  for (Record& record : records) {
    for (std::string& field : record) field = std::string(detail::trim(field));
  }
  return records;
}

}  // namespace

std::string Row::at(const std::string& column) const {
  const auto field = fields_.find(column);
  return field == fields_.end() ? "" : field->second;
}

double Row::log2_of(const std::string& column) const {
  std::string text = at(column);
  std::ranges::replace(text, ',', '.');
  const std::optional<detail::Decimal> number = detail::Decimal::parse(text);
  if (!number || number->digits <= 0) return NAN;
  return std::log2(static_cast<double>(number->digits)) +
         number->exponent * std::numbers::ln10 / std::numbers::ln2;
}

std::string Row::key() const {
  return fmt::format("{} size {} seed {} {} along {}", at("family"), at("size"), at("seed"),
                     at("algorithm"), at("axis"));
}

bool Row::is_whole() const {
  return verified() || at("status") == "counted" || at("status") == "invalid";
}

std::string Row::line() const {
  std::vector<std::string> fields;
  fields.reserve(columns.size());
  for (const std::string_view column : columns)
    fields.push_back(csv_field(at(std::string(column))));
  return fmt::format("{}", fmt::join(fields, ","));
}

std::string header_line() { return fmt::format("{}", fmt::join(columns, ",")); }

std::string csv_field(std::string_view text) {
  std::string field = text.find_first_of("=+-@") == 0 ? "'" : "";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field.find_first_of(",;\"\n\r") == std::string::npos ? field : '"' + field + '"';
}

Table parse_table(std::string bytes) {
  const std::string text = detail::decode_text(std::move(bytes));
  const std::size_t name = detail::lower_case(text).find("refinement");
  const std::size_t separator =
      text.find_first_of(",;\t", name == std::string::npos ? 0 : text.rfind('\n', name) + 1);
  const std::vector<Record> records =
      split_records(text, separator == std::string::npos ? ',' : text[separator]);
  Record header;
  Table table;
  for (std::size_t line = 0; line < records.size(); ++line) {
    const Record& record = records[line];
    if (std::ranges::all_of(record, &std::string::empty)) continue;
    Record names;
    std::ranges::transform(record, std::back_inserter(names), detail::lower_case);
    if (std::ranges::count(names, "family") > 0 && std::ranges::count(names, "status") > 0) {
      header = names;
    } else if (!header.empty()) {
      Row row;
      for (std::size_t i = 0; i < std::min(header.size(), record.size()); ++i)
        row[header[i]] = record[i];
      if (row.is_whole()) {
        table.push_back(row);
      } else if (line + 1 < records.size()) {
        throw Error(ErrorKind::syntax, "a row's status is not verified, counted or invalid",
                    fmt::format("line {}", line + 1));
      }
    }
  }
  if (header.empty())
    throw Error(ErrorKind::syntax,
                "this is not a sweep table: no header names 'family' and 'status'");
  return table;
}

Table read_table(const std::filesystem::path& path) {
  std::string bytes = detail::read_file(path);
  try {
    return parse_table(std::move(bytes));
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

Table rows_where(const Table& table, const std::string& column, std::string_view value) {
  Table rows;
  std::ranges::copy_if(table, std::back_inserter(rows),
                       [&](const Row& row) { return row.at(column) == value; });
  return rows;
}

std::vector<std::string> distinct(const Table& table, const std::string& column) {
  std::vector<std::string> values;
  for (const Row& row : table) {
    if (std::ranges::count(values, row.at(column)) == 0) values.push_back(row.at(column));
  }
  return values;
}

}  // namespace orthounfold::sweep
