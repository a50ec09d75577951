#pragma once

// The sweep table: one tidy CSV row a run. See docs/user/sweeps.md for its columns.

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "study/record/record.hpp"
#include "study/status.hpp"

namespace orthounfold::sweep {

using study::Status;

/// Version 1 ends with `status`, version 2 with `cause`, version 3 with `run_build`, and version 4
/// with `run_attempt`. New columns go at the end, so the old ones keep their places.
// clang-format off
inline constexpr auto columns = std::to_array<std::string_view>({
    "family", "size", "seed", "algorithm", "axis",
    "vertices", "bands", "caps", "max_visits", "refinement", "log2_refinement", "treads",
    "pieces", "cuts", "cut_length", "planes",
    "count_seconds", "unfold_seconds", "verify_seconds", "status",
    "genus", "runs", "unfold_seconds_least", "unfold_seconds_most", "cause",
    "process_seconds", "run_options", "run_command", "run_files", "mesh_options", "mesh_hash",
    "run_max_pieces", "run_timeout", "run_repeats", "run_build", "run_attempt",
    "cuts_on", "touches"});
// clang-format on

/// What one run on a given solid comes to: from `algorithm` to `process_seconds`, and from
/// `cuts_on`.
inline constexpr std::array measured_columns{
    std::span(std::ranges::find(columns, "algorithm"), std::ranges::find(columns, "run_options")),
    std::span(std::ranges::find(columns, "cuts_on"), columns.end())};

/// Two rows are of the same run if they agree on the solid and on the method.
inline constexpr std::array solid_columns{"family", "size", "seed", "mesh_options", "mesh_hash"};
inline constexpr std::array method_columns{"algorithm", "axis", "run_options", "run_command",
                                           "run_files"};

bool is_text_column(std::string_view column);

/// What a text cell holds once it has been written and read again.
std::string as_stored(std::string_view text);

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
  Row() = default;
  explicit Row(std::map<std::string, std::string> fields) : fields_(std::move(fields)) {}

  std::string& operator[](const std::string& column) { return fields_[column]; }
  [[nodiscard]] std::string at(const std::string& column) const;
  [[nodiscard]] bool has(const std::string& column) const { return fields_.contains(column); }
  [[nodiscard]] Value value(const std::string& column) const { return Value::of(at(column)); }

  /// 0 if the cell has none.
  [[nodiscard]] double number(const std::string& column) const {
    return value(column).exists() ? value(column).plain : 0;
  }
  [[nodiscard]] const std::map<std::string, std::string>& fields() const { return fields_; }

  [[nodiscard]] study::Record record() const;
  void put(const study::Record& record);

  /// The options with which a sweep measures this row.
  [[nodiscard]] std::string words() const;

  /// Names the run for a reader: family, size, seed, algorithm and axis.
  [[nodiscard]] std::string label() const;

  /// The cells of these columns, as one text to compare.
  [[nodiscard]] std::string cells(std::span<const char* const> names) const;

  /// The same for all rows of one run, and for no other.
  [[nodiscard]] std::string key() const { return cells(solid_columns) + cells(method_columns); }

  /// Nothing if the cell holds no status.
  [[nodiscard]] std::optional<Status> status() const { return study::status_named(at("status")); }
  [[nodiscard]] bool verified() const { return status() == Status::verified; }
  [[nodiscard]] bool failed() const { return status() && is_failure(*status()); }

  /// Whether its `family` is the name of a file.
  [[nodiscard]] bool is_mesh() const { return at("size").empty(); }

  std::string
      variant;  ///< Its algorithm, and what tells that from other ways to run it in the table.
  std::string remark;  ///< What tells its mesh from others of that name, such as ", version 2".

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

  [[nodiscard]] bool has(std::string_view column) const;

  /// Whether it has all the columns that tell runs apart. Versions 1 and 2 do not.
  [[nodiscard]] bool records_options() const;

  /// The row as it would be read back: without the columns that this table lacks.
  [[nodiscard]] Row stored(const Row& row) const;
};

struct Document {
  Table rows;                      ///< One of each run, with numbers in their plain form.
  Dialect dialect;                 ///< That of the last header.
  std::string tail;                ///< A last line without its end that is no whole row.
  std::vector<std::string> notes;  ///< What was passed over or assumed.
};

/// Finds the columns by name, in any order, and takes commas, semicolons or tabs.
Document parse_table(std::string bytes);
Document read_table(const std::filesystem::path& path);

/// For a table that does not record its options.
inline constexpr std::string_view unrecorded_options =
    "the table has no columns for the options, commands and files behind its rows, so it cannot "
    "tell runs apart that differ in those; a sweep into a new file records them";

Table rows_where(const Table& table, const std::string& column, std::string_view value);

/// The values of a column in the order of their first appearance.
std::vector<std::string> distinct(const Table& table, const std::string& column);

}  // namespace orthounfold::sweep
