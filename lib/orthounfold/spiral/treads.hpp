#pragma once

// A curve round the bands, tread by tread, and its place in the plane. See
// docs/algorithms/routers.md.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "orthounfold/bands/bands.hpp"
#include "orthounfold/net/net.hpp"

namespace orthounfold {

/// Where a cable or a tread starts or ends.
struct Stop {
  enum class Kind : std::uint8_t {
    parent,     ///< The port to the band's parent.
    child,      ///< The port to the child whose node is `index`.
    back_cap,   ///< A port of the band's cap: `index` 0 is the lower, 1 the upper.
    front_cap,  ///< Likewise for the cap on the root's front rim.
    jog,   ///< A step to later lanes, on the seam: `index` 0 is the band's first, 1 its second.
    free,  ///< A loose end: just past that port of the front cap, or the seam for `no_index`.
  };
  Kind kind = Kind::free;
  Index index = no_index;

  friend bool operator==(const Stop&, const Stop&) = default;
};

/// The strip that a stop crosses, seen from that stop.
struct Crossing {
  Index strip = no_index;
  Port near;
  Port far;
};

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

/// A tread's lane in the plane, before thickening, in the units of the net.
struct Step {
  Int128 x_entry = 0;  ///< Where the walk enters the tread.
  Int128 x_exit = 0;   ///< Where it leaves.
  Int128 entry_width = 0;
  Int128 exit_width = 0;
  Int128 y_low = 0;
  Int128 y_high = 0;
};

struct Layout {
  Net net;
  /// Where each node's pieces begin, and then their number. A band's pieces include the parts of
  /// forward and rearward faces that hang from it.
  std::vector<std::size_t> first_piece;
};

}  // namespace orthounfold
