#include "study/sweep/table.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <set>

#include <fmt/format.h>

#include "orthounfold/io/text/csv.hpp"
#include "orthounfold/io/text/decimal.hpp"

namespace orthounfold::sweep {

bool is_text_column(std::string_view column) {
  return column == "family" || column == "algorithm" || column == "axis" || column == "status" ||
         column == "cause";
}

Value Value::of(std::string_view text) {
  const std::optional<detail::Decimal> number = detail::Decimal::parse(text);
  constexpr double none = std::numeric_limits<double>::quiet_NaN();
  if (!number) return {"", none, none};
  const auto digits = static_cast<double>(number->digits);
  return {std::string(text), number->order() > 308 ? digits * HUGE_VAL : number->to_double(),
          digits > 0 ? std::log2(digits) + number->exponent * std::numbers::ln10 / std::numbers::ln2
                     : none};
}

Value Value::of_log2(double log2) {
  const double log10 = log2 * std::numbers::ln2 / std::numbers::ln10;
  const double order = std::floor(log10);
  return {fmt::format("{:.5f}e{:.0f}", std::pow(10, log10 - order), order), std::exp2(log2), log2};
}

std::string Row::at(const std::string& column) const {
  const auto field = fields_.find(column);
  return field == fields_.end() ? "" : field->second;
}

std::string Row::key() const {
  if (is_mesh()) return fmt::format("{} {} along {}", at("family"), at("algorithm"), at("axis"));
  return fmt::format("{} size {} seed {} {} along {}", at("family"), at("size"), at("seed"),
                     at("algorithm"), at("axis"));
}

std::string Dialect::line(const Row& row) const {
  std::string text;
  for (const std::string& column : header) {
    std::string cell = row.at(column);
    if (!is_text_column(column)) std::ranges::replace(cell, '.', decimal_mark);
    if (&column != header.data()) text += separator;
    text += detail::csv_cell(cell, separator);
  }
  return text;
}

std::string Dialect::header_line() const {
  Row names;
  for (const std::string& column : header) names[column] = column;
  return line(names);
}

Table rows_where(const Table& table, const std::string& column, std::string_view value) {
  Table rows;
  std::ranges::copy_if(table, std::back_inserter(rows),
                       [&](const Row& row) { return row.at(column) == value; });
  return rows;
}

std::vector<std::string> distinct(const Table& table, const std::string& column) {
  std::vector<std::string> values;
  std::set<std::string> seen;
  for (const Row& row : table) {
    if (seen.insert(row.at(column)).second) values.push_back(row.at(column));
  }
  return values;
}

}  // namespace orthounfold::sweep
