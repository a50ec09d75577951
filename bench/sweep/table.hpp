#pragma once

// The sweep table: one tidy CSV row a run. See docs/benchmarks.md for its columns.

#include <array>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace orthounfold::sweep {

/// `status` is last, so that a row which was cut short can be told from a whole one.
inline constexpr auto columns = std::to_array<std::string_view>(
    {"family",          "size",          "seed",           "algorithm",      "axis",
     "vertices",        "bands",         "caps",           "max_visits",     "refinement",
     "log2_refinement", "treads",        "pieces",         "cuts",           "cut_length",
     "planes",          "count_seconds", "unfold_seconds", "verify_seconds", "status"});

/// Values stay text, since counts may have any length. A figure that was not measured is empty.
class Row {
 public:
  std::string& operator[](const std::string& column) { return fields_[column]; }
  [[nodiscard]] std::string at(const std::string& column) const;

  /// The base-2 logarithm, or NaN for what is not a positive number.
  [[nodiscard]] double log2_of(const std::string& column) const;

  /// Names the run: family, size, seed, algorithm and axis.
  [[nodiscard]] std::string key() const;

  [[nodiscard]] bool verified() const { return at("status") == "verified"; }
  [[nodiscard]] bool is_whole() const;

  /// Without a line end.
  [[nodiscard]] std::string line() const;

 private:
  std::map<std::string, std::string> fields_;
};

using Table = std::vector<Row>;

std::string header_line();

/// In quotes if CSV needs that, and with an apostrophe in front if a spreadsheet would run it.
std::string csv_field(std::string_view text);

/// Finds the columns by name, in any order, and takes commas, semicolons or tabs. Leaves out a last
/// row that was cut short.
Table parse_table(std::string bytes);
Table read_table(const std::filesystem::path& path);

Table rows_where(const Table& table, const std::string& column, std::string_view value);

/// The values of a column in the order of their first appearance.
std::vector<std::string> distinct(const Table& table, const std::string& column);

}  // namespace orthounfold::sweep
