#pragma once

#include <cstdint>
#include <limits>
#include <string>

namespace orthounfold {

__extension__ using Int128 = __int128;

/// A position in one of the library's flat arrays.
using Index = std::uint32_t;
inline constexpr Index no_index = std::numeric_limits<Index>::max();

enum class Axis : std::uint8_t { x, y, z };

enum class Direction : std::uint8_t { plus_x, minus_x, plus_y, minus_y, plus_z, minus_z };

/// The direction along `axis` (0, 1 or 2) that has the sign of `sign`.
constexpr Direction direction_of(int axis, int sign) {
  return static_cast<Direction>(2 * axis + (sign < 0 ? 1 : 0));
}
constexpr int axis_of(Direction direction) { return static_cast<int>(direction) / 2; }
constexpr int sign_of(Direction direction) { return 1 - 2 * (static_cast<int>(direction) % 2); }

/// A coordinate of the unit vector: -1, 0 or 1.
constexpr int component(Direction direction, int axis) {
  return static_cast<int>(direction == direction_of(axis, 1)) -
         static_cast<int>(direction == direction_of(axis, -1));
}

/// The cross product of two perpendicular directions.
constexpr Direction cross(Direction a, Direction b) {
  const int handedness = (axis_of(a) + 1) % 3 == axis_of(b) ? 1 : -1;
  return direction_of(3 - axis_of(a) - axis_of(b), handedness * sign_of(a) * sign_of(b));
}

constexpr char name_of(Axis axis) { return "xyz"[static_cast<int>(axis)]; }

/// "+x", "-x", "+y" and so on.
inline std::string name_of(Direction direction) {
  return {sign_of(direction) > 0 ? '+' : '-', "xyz"[axis_of(direction)]};
}

/// Needs `0 <= exponent <= 38`.
constexpr Int128 power_of_ten(int exponent) {
  Int128 power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return power;
}

/// `numerator / denominator` as a plain decimal. Exact if that takes at most 40 places, otherwise
/// cut off after 17 significant digits. Needs `0 < denominator <= 10^37`.
std::string decimal_text(Int128 numerator, Int128 denominator = 1);

}  // namespace orthounfold
