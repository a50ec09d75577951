#pragma once

// From the rows of a list to boxes, and what they seem to be instead.

#include <optional>
#include <string>
#include <string_view>

#include "orthounfold/io/mesh/list_columns.hpp"
#include "orthounfold/io/mesh/list_occupancy.hpp"
#include "orthounfold/io/mesh/raw_mesh.hpp"

namespace orthounfold::detail {

/// With a point or a comma for decimals.
bool is_number(std::string_view cell);

class ListRows {
 public:
  /// Errors speak of a row as `noun` and its number, as in "line 3".
  ListRows(const ReadSettings& options, std::string_view noun);

  /// Before the first row. `place` is that of the header.
  void name_columns(const Cells& names, const std::string& place);

  /// Null unless a header has named them.
  [[nodiscard]] const Columns* columns() const { return columns_ ? &*columns_ : nullptr; }

  /// A cell for each name of the header. Without one, three for a cube or six for a box.
  void add(const Cells& cells, std::size_t row_number);

  [[nodiscard]] bool empty() const { return raw_.points.empty(); }
  std::vector<std::string>& notes() { return raw_.notes; }

  RawMesh finish() &&;

  /// Like `finish`, for bare points in a format that has other uses, with a note that begins with
  /// `why`. Throws unless they lie on a grid: a scanned cloud would give a heap of cubes.
  RawMesh as_voxels(const std::string& why) &&;

 private:
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(const std::string& cause) const;
  Decimal number(std::string cell);
  [[nodiscard]] bool fills_its_bounds() const;
  void drop_empty_rows();
  void note_colours();
  [[nodiscard]] bool is_on_a_grid() const;
  [[nodiscard]] std::string cubes_text() const;
  [[nodiscard]] Int128 least_pitch() const;
  void note_pitch();

  RawMesh raw_;
  Decimal cube_size_;
  std::optional<Columns> columns_;
  std::optional<Occupancy> occupancy_;
  std::string_view noun_;
  std::size_t row_number_ = 0;
  std::string doubtful_point_;
  bool has_decimal_comma_ = false;
  std::size_t cubes_ = 0;
  std::size_t bare_boxes_ = 0;
  std::array<Values, 3> cube_corners_;
};

}  // namespace orthounfold::detail
