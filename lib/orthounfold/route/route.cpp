#include "orthounfold/route/route.hpp"

#include <algorithm>
#include <bit>

namespace orthounfold {

std::strong_ordering operator<=>(const Scaled& a, const Scaled& b) {
  if (a.factor == 0 || b.factor == 0) return a.factor <=> b.factor;
  const int a_zeros = std::countl_zero(a.factor);
  const int b_zeros = std::countl_zero(b.factor);
  const auto by_length =
      std::int64_t{a.doublings} - a_zeros <=> std::int64_t{b.doublings} - b_zeros;
  return std::is_neq(by_length) ? by_length : a.factor << a_zeros <=> b.factor << b_zeros;
}

Scaled Route::lanes(Index node) const {
  Scaled sum{0, bands[node].visits.doublings};
  for (const Cable& cable : cables_of(node)) sum.factor += cable.strands;
  return sum;
}

Scaled Route::refinement() const {
  Scaled most;
  for (Index node = 0; node < bands.size(); ++node) most = std::max(most, lanes(node));
  return most;
}

std::optional<Crossing> crossing_at(const BandTree& tree, Index node, Stop stop) {
  using enum Stop::Kind;
  if (stop.kind == jog || stop.kind == free) return std::nullopt;
  const Node& here = tree.nodes[node];
  if (stop.kind == parent && node != 0) {
    return Crossing{here.beam, tree.port_to_parent(node), tree.port_to_child(node)};
  }
  if (stop.kind == child && stop.index - here.first_child < here.children()) {
    return Crossing{tree.nodes[stop.index].beam, tree.port_to_child(stop.index),
                    tree.port_to_parent(stop.index)};
  }
  Index cap = no_index;
  if (stop.kind == back_cap) cap = here.cap;
  if (stop.kind == front_cap && node == 0) cap = here.beam;
  if (cap == no_index) {
    throw Error(ErrorKind::bad_route, "a cable stops at a port that does not exist",
                "band " + std::to_string(node));
  }
  const Strip& strip = tree.slicing.strips[cap];
  return stop.index == 0 ? Crossing{cap, strip.lower, strip.upper}
                         : Crossing{cap, strip.upper, strip.lower};
}

Column column_of(const BandTree& tree, Index node, Stop stop) {
  if (stop.kind == Stop::Kind::free && stop.index != no_index) stop.kind = Stop::Kind::front_cap;
  const std::optional<Crossing> crossing = crossing_at(tree, node, stop);
  return crossing ? crossing->near.column : tree.band(node).seam();
}

}  // namespace orthounfold
