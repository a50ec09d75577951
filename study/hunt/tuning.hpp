#pragma once

// The constants of the hunt, tuned on epsilon and delta with 32 cubes. docs/user/hunt.md explains
// the words. Any change here changes the solid that a seed stands for.

#include <cstddef>
#include <cstdint>

namespace orthounfold::hunt::tuning {

/// The ladder has a rung for every size, or this many at even distances.
inline constexpr int most_rungs = 32;

/// The steps of a round start from the same ladder, so this many threads can share them. Longer
/// rounds pass a gain on more slowly.
inline constexpr std::size_t steps_per_round = 64;

/// One step in so many is for the top rung, and the others for a random one.
inline constexpr std::size_t top_odds = 8;

/// So many steps in a hundred join two solids, since hard solids are built of smaller ones. Within
/// 25,000 steps, delta reached K = 96 on nine seeds of twelve, and on four without joins.
inline constexpr std::size_t join_percent = 60;

/// The other steps change the solid of a rung that is at most so far below or above.
inline constexpr int most_rungs_below = 3;
inline constexpr int most_rungs_above = 2;

inline constexpr int most_removed = 3;

/// The chance in percent that growth goes on from the newest cube, which makes limbs.
inline constexpr std::size_t newest_percent = 60;

/// So many steps in a hundred keep the solid thin: they look this many times for a cube to remove
/// that has only one neighbour, and add only such cubes. Thin solids have more bands, and the other
/// steps can close handles.
inline constexpr std::size_t thin_percent = 80;
inline constexpr int looks_for_a_tip = 4;

/// A thin join looks this many times for a place where the two solids share just one face.
inline constexpr int looks_for_a_place = 20;

/// One unsuitable cube in so many is added anyway, since there may be no other.
inline constexpr std::size_t careless_odds = 100;

/// The score is the binary logarithm of the figure, plus this share of that of its guide.
inline constexpr std::int64_t guide_percent = 50;

/// In hundredths of that score. The ladder keeps the solids diverse, so it can be low.
inline constexpr std::int64_t temperature_percent = 1;

}  // namespace orthounfold::hunt::tuning
