#pragma once

// Places in a y-plane, which is drawn with x to the right and z up. The files of this folder follow
// the sections of docs/algorithms/ramps.md; `plan.hpp` lists them.
//
// Until the pieces are laid out, only the order of the grid planes matters. So each interval of the
// grid counts as 64 units, and a fine square as 2. Grid lines are then at multiples of 64, the
// middles of tracks at 2, 6, 10 and so on from them, and the centres of fine squares at odd
// numbers.

#include <array>
#include <compare>
#include <cstdint>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::detail::ramps {

using Length = std::int64_t;

inline constexpr int refinement = 32;
inline constexpr Length interval = 2 * refinement;

/// The distances from a grid line to the middle of a fine square, and of a track.
constexpr Length to_offset(int offset) { return 2 * offset + 1; }
constexpr Length to_track(int track) { return 4 * track + 2; }

/// The track on which a finger crosses a strip, from the strip's left side.
inline constexpr int crossing_track = 7;

/// In counter-clockwise order.
enum class Way : std::uint8_t { right, up, left, down };

constexpr Way left_of(Way way) { return static_cast<Way>((static_cast<int>(way) + 1) % 4); }
constexpr Way operator-(Way way) { return left_of(left_of(way)); }
constexpr bool is_vertical(Way way) { return way == Way::up || way == Way::down; }
constexpr int dot(Way a, Way b) { return static_cast<int>(a == b) - static_cast<int>(a == -b); }

struct Spot {
  Length x = 0;
  Length z = 0;

  friend constexpr auto operator<=>(const Spot&, const Spot&) = default;
};

constexpr Spot grid_spot(Rank x, Rank z) { return {x * interval, z * interval}; }

constexpr Spot moved(Spot from, Way way, Length distance) {
  return {from.x + dot(way, Way::right) * distance, from.z + dot(way, Way::up) * distance};
}

/// For two different spots on one horizontal or vertical line.
constexpr Way way_between(Spot from, Spot to) {
  if (from.x != to.x) return from.x < to.x ? Way::right : Way::left;
  return from.z < to.z ? Way::up : Way::down;
}

}  // namespace orthounfold::detail::ramps
