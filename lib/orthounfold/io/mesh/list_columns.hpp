#pragma once

// What the names in a list's header mean.

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace orthounfold::detail {

using Cells = std::vector<std::string>;

/// Which cells hold what. Without `high` and `size` a row is a cube.
struct Columns {
  using Triple = std::array<std::size_t, 3>;
  Triple low{0, 1, 2};
  std::optional<Triple> high;
  std::optional<Triple> size;
  Cells unused;  ///< The names of other columns, unless they plainly say nothing of shape.

  [[nodiscard]] bool uses(std::size_t column) const;
};

/// The first few names, and how many more there are.
std::string some_of(const Cells& names);

/// Puts a unit in brackets back with its name, where blanks have parted them.
Cells with_units_joined(const Cells& words);

/// Whether three of the names differ only by x, y and z, so that they speak of coordinates.
bool names_axes(const Cells& names);

/// Needs `names_axes`. Throws a syntax error, at `place`, rather than guess.
Columns columns_named_by(const Cells& names, const std::string& place);

}  // namespace orthounfold::detail
