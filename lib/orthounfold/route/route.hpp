#pragma once

// Routes: the only step in which the algorithms differ. See docs/algorithms/routers.md.

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/spiral/treads.hpp"

namespace orthounfold {

/// The number `factor * 2^doublings`. Retracing only ever doubles, so this holds a band's counts in
/// constant space however large they get.
struct Scaled {
  std::uint64_t factor = 0;
  std::uint32_t doublings = 0;

  friend std::strong_ordering operator<=>(const Scaled& a, const Scaled& b);
  friend bool operator==(const Scaled& a, const Scaled& b) { return std::is_eq(a <=> b); }
};

/// Parallel strands, each in its own lane, that run at most one turn round a band.
struct Cable {
  std::uint32_t strands = 0;  ///< Before the band's doublings.
  int direction = 1;          ///< +1 or -1.
  Stop start;
  Stop end;
};

struct BandRoute {
  Scaled visits;  ///< Its doublings apply to the strands of the band's cables too.
  Index first_cable = 0;
  Index cable_count = 0;
};

struct Route {
  std::vector<BandRoute> bands;  ///< One for each node of the tree.
  std::vector<Cable> cables;     ///< A band's are in order from its front rim to its back rim.
  Index Node::* measure = &Node::weight;  ///< What makes a child heavy, for pictures of the tree.

  [[nodiscard]] std::span<const Cable> cables_of(Index node) const {
    return std::span(cables).subspan(bands[node].first_cable, bands[node].cable_count);
  }

  /// The strands of all the band's cables.
  [[nodiscard]] Scaled lanes(Index node) const;

  /// K: the most lanes on any band.
  [[nodiscard]] Scaled refinement() const;
};

/// Nothing for a jog or a loose end.
std::optional<Crossing> crossing_at(const BandTree& tree, Index node, Stop stop);

Column column_of(const BandTree& tree, Index node, Stop stop);

/// A router with its promises. Any value of this type can be passed to `unfold` and `count`.
struct Algorithm {
  std::string_view name;
  std::string_view summary;
  Root root = Root::least_y;
  Route (*route)(const BandTree& tree) = nullptr;

  /// Describes the first of the algorithm's bounds that a route breaks, if it breaks any.
  std::optional<std::string> (*broken_bound)(const BandTree& tree, const Route& route) = nullptr;

  static const Algorithm epsilon;
  static const Algorithm delta;
  static const Algorithm delta_caps;
  static const Algorithm linear;
};

/// The routers in the table of unfolders.
std::span<const Algorithm> algorithms();

/// Throws a usage error that lists the names.
const Algorithm& algorithm_named(std::string_view name);

}  // namespace orthounfold
