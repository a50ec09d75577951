#pragma once

// What the names in a list's header mean.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace orthounfold::detail {

using Fields = std::vector<std::string>;

/// What a column's name says of whether a row is there at all.
enum class Meaning : std::uint8_t {
  filled,  ///< Such as "occupied": 0 is empty space.
  empty,   ///< Such as "air": 0 is solid.
  value,   ///< Such as "value": like `filled` if it holds nothing but 0 and 1.
  unknown,
};

Meaning meaning_of(const std::string& name);

/// Which cells hold what. Without `high` and `size` a row is a cube.
struct Columns {
  using Triple = std::array<std::size_t, 3>;
  Triple low{0, 1, 2};
  std::optional<Triple> high;
  std::optional<Triple> size;

  [[nodiscard]] bool uses(std::size_t column) const;
};

/// Puts a unit in brackets back with its name, where blanks have parted them.
Fields with_units_joined(const Fields& words);

/// Whether three of the names differ only by x, y and z, so that they speak of coordinates.
bool names_axes(const Fields& names);

/// Needs `names_axes`. Throws a syntax error, at `place`, rather than guess.
Columns columns_named_by(const Fields& names, const std::string& place);

/// By its name in either case, or else by its number from 1.
std::optional<std::size_t> find_column(const Fields& names, std::string_view word);

/// As --columns says. The last three of six are sizes if they are named like sizes.
Columns columns_chosen(const Fields& names, const Fields& chosen);

/// "1", "2" and so on.
Fields numbered_columns(std::size_t count);

}  // namespace orthounfold::detail
