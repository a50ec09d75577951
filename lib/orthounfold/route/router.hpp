#pragma once

// What every router needs: the order of stops round a band, and the directions of children.

#include <vector>

#include "orthounfold/route/route.hpp"

namespace orthounfold::detail {

inline constexpr Stop parent_port{Stop::Kind::parent, 0};
inline constexpr Stop first_jog{Stop::Kind::jog, 0};
inline constexpr Stop second_jog{Stop::Kind::jog, 1};

constexpr Stop child_port(Index child) { return {Stop::Kind::child, child}; }

/// Builds a route one band at a time, parents first.
class Router {
 public:
  explicit Router(const BandTree& tree);

  /// Starts a band's cables. The methods below speak of that band.
  void begin(Index node);
  void add(const Cable& cable);

  /// Sets the visits of the child at `port`, and the direction that keeps the spiral's heading in x
  /// when it runs into that port in `direction`.
  void enter(Stop port, int direction, Scaled visits);

  [[nodiscard]] const Node& node() const { return tree_.nodes[node_]; }
  [[nodiscard]] int entry_direction() const { return directions_[node_]; }
  [[nodiscard]] Scaled visits() const { return route_.bands[node_].visits; }
  void set_root_visits(Scaled visits) { route_.bands[0].visits = visits; }

  /// Whether `a` is met strictly before `b`, going from `from`.
  [[nodiscard]] bool meets_first(Stop a, Stop b, Stop from, int direction) const;

  /// The front children's ports, as met from `from`.
  [[nodiscard]] std::vector<Stop> front_ports(Stop from, int direction) const;

  /// The back children's ports, or else the cap's two, as met from the seam.
  [[nodiscard]] std::vector<Stop> back_ports(int direction) const;

  /// Whether a run from `start` to the seam and on to `first` would leave a column uncovered.
  [[nodiscard]] bool needs_second_jog(Stop start, Stop first, int direction) const;

  Route finish() &&;

 private:
  [[nodiscard]] std::vector<Stop> as_met(Index first, Index count, Stop from, int direction) const;

  const BandTree& tree_;
  Route route_;
  std::vector<int> directions_;
  Index node_ = 0;
};

}  // namespace orthounfold::detail
