#pragma once

// What the names in a list's header mean.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace orthounfold::detail {

using Cells = std::vector<std::string>;

/// A column without coordinates, by what its name says of whether a row is there at all.
struct Extra {
  enum class Meaning : std::uint8_t {
    filled,    ///< Such as "occupied": 0 is empty space.
    empty,     ///< Such as "air": 0 is solid.
    value,     ///< Such as "value": like `filled` if it holds nothing but 0 and 1.
    material,  ///< Such as "label": 0 may be a material, or none.
    unknown,
  };

  std::size_t column;
  std::string name;  ///< In quotes.
  Meaning meaning;
};

/// Which cells hold what. Without `high` and `size` a row is a cube.
struct Columns {
  using Triple = std::array<std::size_t, 3>;
  Triple low{0, 1, 2};
  std::optional<Triple> high;
  std::optional<Triple> size;
  std::vector<Extra> extras;  ///< The other columns, unless they plainly say nothing of shape.

  [[nodiscard]] bool uses(std::size_t column) const;
};

/// Puts a unit in brackets back with its name, where blanks have parted them.
Cells with_units_joined(const Cells& words);

/// Whether three of the names differ only by x, y and z, so that they speak of coordinates.
bool names_axes(const Cells& names);

/// Needs `names_axes`. Throws a syntax error, at `place`, rather than guess.
Columns columns_named_by(const Cells& names, const std::string& place);

}  // namespace orthounfold::detail
