#pragma once

// From the rows of a list to boxes, and what they seem to be instead.

#include <string>
#include <string_view>

#include "orthounfold/io/mesh/list_columns.hpp"
#include "orthounfold/io/mesh/raw_mesh.hpp"

namespace orthounfold::detail {

/// With a point or a comma for decimals.
bool is_number(std::string_view cell);

class ListRows {
 public:
  explicit ListRows(const SolidOptions& options);

  /// `named` says whether a header gave the columns.
  void add(const Cells& cells, const Columns& columns, bool named, std::size_t line);

  [[nodiscard]] bool empty() const { return raw_.points.empty(); }
  std::vector<std::string>& notes() { return raw_.notes; }
  RawMesh finish() &&;

 private:
  [[noreturn]] void fail(const std::string& cause) const;
  Decimal number(std::string cell);
  void note_colours();
  void note_pitch();

  RawMesh raw_;
  Decimal cube_size_;
  std::size_t line_ = 0;
  std::string doubtful_point_;
  bool has_decimal_comma_ = false;
  std::size_t cubes_ = 0;
  std::size_t bare_boxes_ = 0;
  std::array<Values, 3> cube_corners_;
};

}  // namespace orthounfold::detail
