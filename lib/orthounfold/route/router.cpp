#include "orthounfold/route/router.hpp"

#include <algorithm>
#include <utility>

namespace orthounfold::detail {

Router::Router(const BandTree& tree) : tree_(tree), directions_(tree.nodes.size(), 1) {
  route_.bands.resize(tree.nodes.size(), {.visits = {1, 0}});
  route_.cables.reserve(5 * tree.nodes.size());
}

void Router::begin(Index node) {
  node_ = node;
  route_.bands[node].first_cable = static_cast<Index>(route_.cables.size());
}

void Router::add(const Cable& cable) {
  route_.cables.push_back(cable);
  ++route_.bands[node_].cable_count;
}

void Router::enter(Stop port, int direction, Scaled visits) {
  const Index child = port.index;
  directions_[child] =
      direction * tree_.port_to_child(child).heading() * tree_.port_to_parent(child).heading();
  route_.bands[child].visits = visits;
}

bool Router::meets_first(Stop a, Stop b, Stop from, int direction) const {
  const Band& band = tree_.band(node_);
  const Column start = column_of(tree_, node_, from);
  return band.ahead(start, column_of(tree_, node_, a), direction) <
         band.ahead(start, column_of(tree_, node_, b), direction);
}

std::vector<Stop> Router::as_met(Index first, Index count, Stop from, int direction) const {
  std::vector<Stop> ports(count);
  for (Index i = 0; i < count; ++i)
    ports[direction > 0 ? i : count - 1 - i] = child_port(first + i);
  const auto nearest = std::ranges::min_element(
      ports, [&](Stop a, Stop b) { return meets_first(a, b, from, direction); });
  std::ranges::rotate(ports, nearest);
  return ports;
}

std::vector<Stop> Router::front_ports(Stop from, int direction) const {
  return as_met(node().first_child, node().front_children, from, direction);
}

std::vector<Stop> Router::back_ports(int direction) const {
  if (node().back_children > 0) {
    return as_met(node().first_back_child(), node().back_children, first_jog, direction);
  }
  std::vector<Stop> ports{{Stop::Kind::back_cap, 0}, {Stop::Kind::back_cap, 1}};
  if (meets_first(ports[1], ports[0], first_jog, direction)) std::swap(ports[0], ports[1]);
  return ports;
}

bool Router::needs_second_jog(Stop start, Stop first, int direction) const {
  const bool from_seam = column_of(tree_, node_, start) == tree_.band(node_).seam();
  return !from_seam && !meets_first(start, first, first_jog, direction);
}

Route Router::finish() && { return std::move(route_); }

}  // namespace orthounfold::detail
