#pragma once

// The sweep table: one tidy CSV row a run. See docs/benchmarks.md for its columns.

#include <array>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "study/status.hpp"

namespace orthounfold::sweep {

using study::Status;

/// Version 1 ends with `status`. New columns go behind it, so the old ones keep their places.
inline constexpr auto columns = std::to_array<std::string_view>({"family",
                                                                 "size",
                                                                 "seed",
                                                                 "algorithm",
                                                                 "axis",
                                                                 "vertices",
                                                                 "bands",
                                                                 "caps",
                                                                 "max_visits",
                                                                 "refinement",
                                                                 "log2_refinement",
                                                                 "treads",
                                                                 "pieces",
                                                                 "cuts",
                                                                 "cut_length",
                                                                 "planes",
                                                                 "count_seconds",
                                                                 "unfold_seconds",
                                                                 "verify_seconds",
                                                                 "status",
                                                                 "genus",
                                                                 "runs",
                                                                 "unfold_seconds_least",
                                                                 "unfold_seconds_most",
                                                                 "cause"});

bool is_text_column(std::string_view column);

/// A cell as a number. Counts outgrow doubles, so it has its logarithm too.
struct Value {
  std::string text;  ///< Empty if the cell is no number.
  double plain = 0;  ///< Infinite if it is too large.
  double log2 = 0;   ///< NaN unless it is positive.

  static Value of(std::string_view text);
  static Value of_log2(double log2);
  [[nodiscard]] bool exists() const { return !text.empty(); }
  [[nodiscard]] bool is_positive() const {
    return log2 == log2;
  }  // NOLINT(misc-redundant-expression): not NaN.
  friend bool operator<(const Value& a, const Value& b) {
    return a.is_positive() && b.is_positive() ? a.log2 < b.log2 : a.plain < b.plain;
  }
};

/// Values stay text, since counts may have any length. A figure that was not measured is empty.
class Row {
 public:
  std::string& operator[](const std::string& column) { return fields_[column]; }
  [[nodiscard]] std::string at(const std::string& column) const;
  [[nodiscard]] bool has(const std::string& column) const { return fields_.contains(column); }
  [[nodiscard]] Value value(const std::string& column) const { return Value::of(at(column)); }

  /// Names the run: family, size, seed, algorithm and axis.
  [[nodiscard]] std::string key() const;

  /// Nothing if the cell holds no status.
  [[nodiscard]] std::optional<Status> status() const { return study::status_named(at("status")); }
  [[nodiscard]] bool verified() const { return status() == Status::verified; }
  [[nodiscard]] bool failed() const { return status() && is_failure(*status()); }

  /// Whether its `family` is the name of a file.
  [[nodiscard]] bool is_mesh() const { return at("size").empty(); }

 private:
  std::map<std::string, std::string> fields_;
};

using Table = std::vector<Row>;

/// How a table is written. A spreadsheet may have changed any of it.
struct Dialect {
  std::vector<std::string> header{columns.begin(), columns.end()};  ///< In lower case.
  char separator = ',';
  char decimal_mark = '.';

  /// Without a line end. Columns that the row lacks are empty.
  [[nodiscard]] std::string line(const Row& row) const;
  [[nodiscard]] std::string header_line() const;
};

struct Document {
  Table rows;  ///< With numbers in their plain form. A later row replaces one that was refused.
  Dialect dialect;
  std::string tail;                ///< A last line without its end that is no whole row.
  std::vector<std::string> notes;  ///< The lines that are no rows.
};

/// Finds the columns by name, in any order, and takes commas, semicolons or tabs.
Document parse_table(std::string bytes);
Document read_table(const std::filesystem::path& path);

Table rows_where(const Table& table, const std::string& column, std::string_view value);

/// The values of a column in the order of their first appearance.
std::vector<std::string> distinct(const Table& table, const std::string& column);

}  // namespace orthounfold::sweep
