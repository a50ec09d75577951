#pragma once

// The columns of a list that hold no coordinates. One of them may say which rows are filled.

#include <string>
#include <vector>

#include "orthounfold/io/mesh/list_columns.hpp"
#include "orthounfold/io/mesh/unused_values.hpp"

namespace orthounfold::detail {

class Extras {
 public:
  /// `empty` is the option --empty, which overrides all names. `header` is the place of those.
  Extras(const Fields& names, const Columns& columns, const std::optional<std::string>& empty,
         std::string header);

  /// Says what is wrong, if the cell of a column such as "occupied" says neither yes nor no.
  [[nodiscard]] std::optional<std::string> add(const Fields& row);

  /// For each row, whether it is empty space; no entry if none is. `dense` says that the rows are
  /// cubes which fill their bounding box. Throws a syntax error rather than guess.
  std::vector<bool> empty_rows(bool dense, std::vector<std::string>& notes) const;

 private:
  struct Extra {
    std::size_t column;
    std::string name;
    Meaning meaning;
    UnusedValues values;
    std::vector<bool> is_empty;  ///< Kept unless the meaning is unknown.
    bool only_flags = true;      ///< Every cell is 0 or 1, or a word such as "false".
  };

  [[nodiscard]] const Extra* decider() const;

  std::vector<Extra> extras_;
  std::optional<std::string> empty_value_;
  std::string header_;
};

}  // namespace orthounfold::detail
