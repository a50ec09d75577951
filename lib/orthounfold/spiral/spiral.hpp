#pragma once

// From cables to the spiral, and from the spiral to the net. See docs/algorithms.md.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "orthounfold/net/net.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold {

/// A position round a band on the refined grid: column c spans the ticks from `c * K` to `c * K +
/// K`.
using Tick = std::int64_t;

/// A tread's share of the column in which it ends. Empty at a loose end.
struct Slot {
  Tick low = 0;
  Tick high = 0;
};

/// One strand of one cable, as the spiral walks it. It includes the slots at both of its ends.
struct Tread {
  Slot entry;
  Slot exit;
  Stop from;
  Stop to;
  Index node = 0;
  int direction = 1;

  /// The tread covers the ticks from `low()` up to `high()`, past the band's start if `wraps()`.
  [[nodiscard]] Tick low() const { return direction > 0 ? entry.low : exit.low; }
  [[nodiscard]] Tick high() const { return direction > 0 ? exit.high : entry.high; }
  [[nodiscard]] bool wraps() const { return high() <= low(); }
};

struct Spiral {
  std::int64_t refinement = 0;
  std::vector<Tread> treads;       ///< Band by band, and on each from the front lane to the back.
  std::vector<Index> first_tread;  ///< For each node, and then the number of treads.
  std::vector<Index> walk;         ///< All treads, from one loose end to the other.

  [[nodiscard]] Index lanes(Index node) const { return first_tread[node + 1] - first_tread[node]; }
};

/// Gives each strand its lane and its slots, and follows them. Linear in the treads. Throws
/// `bad_route` unless the cables join up into one path.
Spiral trace_spiral(const BandTree& tree, const Route& route);

/// How often the walk enters each band.
std::vector<std::uint64_t> walked_visits(const Spiral& spiral);

/// The paper's notation, with bands named by their nodes: "(s0 (s2 t2) (s1 t1) (s2 t2) t0)".
std::string visit_string(const Spiral& spiral);

/// A tread's lane in the plane, before thickening, in the units of the net.
struct Step {
  Int128 x_entry = 0;  ///< Where the walk enters the tread.
  Int128 x_exit = 0;   ///< Where it leaves.
  Int128 entry_width = 0;
  Int128 exit_width = 0;
  Int128 y_low = 0;
  Int128 y_high = 0;
};

/// The paper's staircase: one step for each entry of `spiral.walk`.
std::vector<Step> staircase(const BandTree& tree, const Spiral& spiral);

struct Layout {
  Net net;
  /// Where each node's pieces begin, and then their number. A band's pieces include the parts of
  /// forward and rearward faces that hang from it.
  std::vector<std::size_t> first_piece;
};

/// Section 3.3: thickens the spiral, lays it flat and hangs the forward and rearward faces from it.
/// O(p + t log t) for p pieces and t treads. `expected_pieces` only saves reallocation.
Layout lay_out(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces = 0);

}  // namespace orthounfold
