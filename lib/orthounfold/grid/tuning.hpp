#pragma once

// The constants of the search for a net on the vertex grid. docs/algorithms/grid.md explains the
// words. Any change here changes the net that a seed stands for.

#include <cstddef>
#include <cstdint>

namespace orthounfold::detail::grid_tuning {

// Effort. A step is one cell offered or lifted, or one move tried.

/// One unit of effort allows this many steps, and as many again for each cell. The hardest rows of
/// the benchmarks take a few hundred steps a cell.
inline constexpr std::uint64_t steps_per_effort = 200'000;
inline constexpr std::uint64_t steps_per_effort_per_cell = 1'000;

// Growth. Priorities are in units in which the noise is below 256.

inline constexpr int noise = 256;

/// Up to this many cells, the first start is compact. Beyond it a compact net has too little rim
/// for its area, and its repair stalls.
inline constexpr std::size_t most_compact_cells = 2'000;

/// The gain for one step along the stream, and for staying in a face.
struct Pull {
  int along;
  int flat;
};

/// A larger bonus for flat offers stalls large solids, and a smaller one lengthens the cuts.
inline constexpr Pull first_growth{256, 512};
inline constexpr Pull regrowth{512, 512};

/// Keeps faces whole, whatever the stream.
inline constexpr Pull compact_regrowth{512, 1 << 14};

/// In a thin branch, getting away matters more than whole faces.
inline constexpr Pull stage_growth{700, 128};
inline constexpr Pull stage_regrowth{512, 128};

// Repair.

/// The chance in percent that a victim is replaced by its parent, again and again.
inline constexpr std::size_t climb_percent = 70;

/// A move may lift this many cells, divided by a random number between 0 and 1. So most moves are
/// small, a few are huge, and the mean is only logarithmic in the net.
inline constexpr std::uint64_t least_cap = 16;

/// One in so many moves that add 1 to the loose weight is kept, to leave a plateau.
inline constexpr std::size_t uphill_odds = 28;

/// A start is dropped after this many moves without a record, for each loose cell that borders the
/// net, for each 20 cells of the solid, and for 100 more. A compact start is only worth a short
/// try.
inline constexpr std::uint64_t patience = 300;
inline constexpr std::uint64_t compact_patience = 30;

/// Any start is also dropped if its loose cells have not fallen by this share, in percent, within
/// so many steps and as many again for each cell. On a large solid that comes first.
inline constexpr std::size_t progress_percent = 2;
inline constexpr std::uint64_t idle_steps = 2'000'000;
inline constexpr std::uint64_t idle_steps_per_cell = 50;

/// Each failed start makes the next this much more patient, in percent of the first.
inline constexpr std::uint64_t patience_growth_percent = 30;

// Stages.

/// A solid is thin if its rings have at most this many cells on average. A tube's have about four,
/// those of `binary-tree` 19, and those of a sponge hundreds.
inline constexpr std::size_t max_mean_ring_cells = 24;

/// A thin solid is built in stages if its first growth leaves more than one cell in so many loose.
inline constexpr std::size_t stage_loose_odds = 16;

/// One start in so many takes the other way, staged or whole, in case that choice was wrong.
inline constexpr std::uint64_t other_way_every = 3;

/// A stage has this many cells, or more if there would be over `most_stages`. The work of steering
/// is quadratic in the stages.
inline constexpr std::size_t stage_cells = 100;
inline constexpr std::size_t most_stages = 3'000;

/// A branch of at most this share of a stage, in percent, is taken along whole.
inline constexpr std::size_t twig_percent = 30;

/// A branch runs this many rings ahead of one that is half as large, which then cannot enclose it.
inline constexpr int lead_rings = 3;

/// Steering has the length 256. A random vector of up to this length is added for a stage's growth,
/// so that a stage that is taken back comes out differently, and one of up to this for a repair.
inline constexpr int stage_jitter = 80;
inline constexpr int repair_jitter = 330;

/// A stage is stuck after this many moves. What is in its way is then taken back, if that is at
/// most so many cells for each time that it has been stuck.
inline constexpr std::uint64_t stuck_moves = 3'000;
inline constexpr std::size_t taken_back_cells = 1'000;

// Fewer cuts.

/// Nets of one solid differ up to twofold in their cuts. So for a solid in this range of cells, the
/// search finds this many nets and keeps the best, unless it has spent so many steps a cell.
/// Smaller solids gain little and come by the million, and larger ones average out.
inline constexpr std::size_t least_cells_to_choose = 256;
inline constexpr std::size_t most_cells_to_choose = 50'000;
inline constexpr std::uint64_t nets_to_choose_from = 4;
inline constexpr std::uint64_t choosing_steps_per_cell = 200;

// The spatial index.

/// The buckets are the smallest of which a cell fills at most this many on average, in percent.
inline constexpr std::uint64_t buckets_per_cell_percent = 150;

/// The R-tree takes over from the hash table once a query has looked at this many buckets and
/// entries on average, after a grace of so many. It costs about as much as that.
inline constexpr std::uint64_t max_probes_per_query = 200;
inline constexpr std::uint64_t probes_of_grace = 100'000;

}  // namespace orthounfold::detail::grid_tuning
