#pragma once

// From the rows of a list to the region that they fill.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "orthounfold/io/mesh/list_cubes.hpp"
#include "orthounfold/io/mesh/list_extras.hpp"
#include "orthounfold/io/mesh/readers.hpp"

namespace orthounfold::detail {

/// With a point or a comma for decimals.
bool is_number(std::string_view cell);

class ListRows {
 public:
  /// Errors speak of a row as `noun` and its number, as in "line 3".
  ListRows(const ReadSettings& settings, std::string_view noun);

  /// Before the first row. `place` is that of the header.
  void name_columns(const Fields& names, const std::string& place);

  /// Null unless they have been named.
  [[nodiscard]] const Columns* columns() const { return columns_ ? &*columns_ : nullptr; }

  /// A cell for each name. Without names, three for a cube or six for a box.
  void add(const Fields& cells, std::size_t row_number);

  /// The same from a file of numbers, with nothing for one that is not finite.
  void add(std::span<const std::optional<Decimal>> numbers, std::size_t row_number);

  [[nodiscard]] std::size_t size() const { return rows_; }
  std::vector<std::string>& notes() { return raw_.notes; }

  LoadedRegion finish() &&;

  /// Like `finish`, for bare points in a format that has other uses, with a note that begins with
  /// `why`. Throws unless they lie on a grid: a scanned cloud would give a heap of cubes.
  LoadedRegion as_voxels(const std::string& why) &&;

 private:
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(const std::string& cause) const;
  Decimal number(std::string cell);
  template <class Number>
  void add_row(const Columns& columns, const Fields& cells, Number number_in);
  void drop_empty_rows();
  [[nodiscard]] bool may_move() const;
  [[nodiscard]] std::string cubes_text() const;
  [[nodiscard]] std::string advice_on_size() const;
  LoadedRegion region(bool rounds);

  ReadSettings settings_;
  RawMesh raw_;
  Cubes cubes_;
  Int128 cube_size_;
  std::optional<Columns> columns_;
  std::optional<Extras> extras_;
  std::string_view noun_;
  std::size_t rows_ = 0;
  std::size_t row_number_ = 0;
  std::string doubtful_point_;
  bool has_decimal_comma_ = false;
};

}  // namespace orthounfold::detail
