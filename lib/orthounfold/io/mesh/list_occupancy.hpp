#pragma once

// A list may name every cell of a grid, with a column that says which are filled.

#include <string>
#include <vector>

#include "orthounfold/io/mesh/list_columns.hpp"

namespace orthounfold::detail {

/// Watches the extra columns of a list. Only the whole list shows what a vague one means.
class Occupancy {
 public:
  /// `header` is the place of the columns' names.
  Occupancy(const std::vector<Extra>& extras, std::string header);

  /// False if the cell of a column such as "occupied" says neither yes nor no; see `fault`.
  [[nodiscard]] bool add(const Cells& row);
  [[nodiscard]] const std::string& fault() const { return fault_; }

  /// For each row, whether it is empty space; no entry if none is. `dense` says that the rows are
  /// cubes which fill their bounding box. Throws a syntax error rather than guess.
  std::vector<bool> empty_rows(bool dense, std::vector<std::string>& notes) const;

 private:
  struct Watched : Extra {
    std::vector<bool> zero;
    std::size_t zeros = 0;
    bool only_flags = true;  ///< Every cell is 0 or 1, or a word such as "false".

    [[nodiscard]] bool is_mixed() const { return zeros > 0 && zeros < zero.size(); }
    [[nodiscard]] bool decides() const;
  };

  void judge_unused(const Watched& column, bool dense, std::vector<std::string>& notes) const;

  std::vector<Watched> columns_;
  std::string header_;
  std::string fault_;
};

}  // namespace orthounfold::detail
