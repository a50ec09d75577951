#pragma once

// The constants of the search for a weave, tuned on the families. docs/algorithms/weave.md explains
// the words. Any change here changes the net that a seed stands for.

#include <array>
#include <cstddef>
#include <cstdint>

namespace orthounfold::detail::weave_tuning {

// Starts and effort.

/// Fewer lanes are possible, but too seldom to look for.
inline constexpr std::int32_t few_enough = 3;

/// After this many starts, one lane more is good enough too.
inline constexpr std::uint32_t ambitious_starts = 2;

/// On a solid of up to so many bands a fresh start costs little, and often beats more polish. Its
/// effort is multiplied by `most_starts`, and shared among as many starts as can have
/// `effort_per_start` each, but no more than `most_starts`.
inline constexpr std::size_t most_bands_to_restart = 300;
inline constexpr std::uint32_t most_starts = 6;
inline constexpr std::uint32_t effort_per_start = 10;

/// After this the search falls back to `hoops`, unless it has found a weave before.
inline constexpr int most_times_stuck = 3;

/// For each unit of effort, the polish may take this many steps for each band. A step is one state
/// that the search for a circuit expands, and a shake counts as `steps_per_shake` more.
inline constexpr std::uint64_t polish_steps_per_band = 100;
inline constexpr std::uint64_t steps_per_shake = 8;

/// A solid of N bands is polished as if it had this many more, and another N^2 / `bonus_divisor` up
/// to `most_bonus_bands`. Only small solids notice, and they can afford it.
inline constexpr std::uint64_t bonus_bands = 4;
inline constexpr std::uint64_t bonus_divisor = 4;
inline constexpr std::uint64_t most_bonus_bands = 2'000;

// Growth.

/// A batch has this many trials, and one more for each unit of effort.
inline constexpr std::size_t least_batch = 2;

/// A pass tries this many batches to cover a band, and then shakes the curve nearby so many times.
inline constexpr int batches_per_pass = 5;
inline constexpr int shakes_per_pass = 20;

/// The growth is stuck after this many passes on one band.
inline constexpr std::int32_t most_passes = 100;

/// After so many passes a trial may have another lane, and after so many it gets wilder.
inline constexpr std::int32_t passes_per_lane = 3;
inline constexpr std::int32_t passes_per_wildness = 4;

/// Each of a band's first few failed passes adds this much trouble, and each band takes 1 away.
/// Past the limit, all further bands may have another lane.
inline constexpr std::int32_t trouble_per_pass = 4;
inline constexpr std::int32_t troubling_passes = 4;
inline constexpr std::int32_t most_trouble = 32;

// Trials.

/// One trial in so many does a thing: among the tame ones, and among the wild ones.
struct Odds {
  std::size_t tame;
  std::size_t wild;

  [[nodiscard]] constexpr std::size_t at(std::int32_t wildness) const {
    return wildness > 0 ? wild : tame;
  }
};

/// It crosses the band before its first strip; it takes its circuit twice or more.
inline constexpr Odds behind_odds{3, 2};
inline constexpr Odds multiple_odds{8, 2};

/// A random twist is at most this much above the flux. Twists that differ by the flux connect the
/// same strands, so a larger one only adds lanes.
inline constexpr std::int32_t twist_above_flux = 2;

/// A shake wanders from post to post, and stops at one in so many.
inline constexpr std::size_t stop_odds = 3;

/// One shake in so many changes only a twist.
inline constexpr std::size_t twist_only_odds = 10;

/// The temperature, in percent of the energy of a band that has one lane less than the widest.
inline constexpr std::int64_t temperature_percent = 15;

// The costs of a circuit's steps.

/// If steps along a rim were free, circuits would pile up on a band with many children.
inline constexpr std::uint32_t rim_step_cost = 8;

/// Crossing a strip or a band costs this, and so much for each unit of its new slope or flux.
inline constexpr std::uint32_t least_crossing_cost = 10;
inline constexpr std::uint32_t cost_per_strand = 3;

/// Crossing a band costs 1 more for each post that it skips, up to this.
inline constexpr std::uint32_t most_skipping_cost = 100;

/// Each cost is multiplied by one of these: sixteen times the powers of e from -1 to 1. A wild
/// circuit takes the factor's cube, scaled down so that its costs stay small.
inline constexpr std::array<std::uint32_t, 16> noise_factors{6,  7,  8,  9,  10, 11, 13, 15,
                                                             17, 20, 22, 26, 29, 33, 38, 43};
inline constexpr std::uint32_t wild_noise_divisor = 64;

// Energy.

/// Each lane multiplies a band's energy by 2 to this power, about 3. Doubling the columns that
/// attain one of its three maxima multiplies it by 2 to the second. Both are in sixty-fourths.
inline constexpr std::int64_t bits_per_lane = 105;
inline constexpr std::int64_t bits_per_doubling = 21;

/// The energy stops doubling here, which keeps its sums within 64 bits.
inline constexpr std::int64_t most_energy_bits = 36;

/// A column counts for 2 to this power less, for each lane by which it falls short of a maximum.
inline constexpr std::int32_t fading_bits = 4;

/// Times the square of a slope. It is about what a band of three lanes costs.
inline constexpr std::int64_t slope_energy = 5'000;

// The loom.

/// A trial rewires whole cells, and the curve has beads at the entrance of each.
inline constexpr std::uint32_t posts_per_cell = 24;

/// Keeps all sums of slopes and energies far from overflow.
inline constexpr std::int32_t most_lanes = 200;

}  // namespace orthounfold::detail::weave_tuning
