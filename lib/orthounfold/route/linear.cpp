// Linear refinement: no retracing, and one pair of strands from the root to each cap. Derived from
// the idea of Chang and Yen (ISAAC 2015), not from their text.

#include <ranges>
#include <utility>

#include "orthounfold/route/bounds.hpp"
#include "orthounfold/route/router.hpp"
#include "orthounfold/route/routing.hpp"

namespace orthounfold {
namespace {

using detail::Router;

/// The root's front cap turns all strands but two back into the band. One loose end beside each
/// port shifts the pairing by one, which joins the pairs into a single path. Returns the stop from
/// which the lap counts.
Stop leave_front_cap(Router& router) {
  Stop near{Stop::Kind::front_cap, 0};
  Stop far{Stop::Kind::front_cap, 1};
  if (router.meets_first(far, near, detail::first_jog, 1)) std::swap(near, far);
  const Index turning = router.node().caps - 1;
  for (const Stop port : {far, near}) {
    router.add({1, 1, {Stop::Kind::free, port.index}, detail::first_jog});
    if (turning > 0) router.add({turning, 1, port, detail::first_jog});
  }
  return near;
}

Route route_bundles(const BandTree& tree) {
  Router router(tree);
  router.set_root_visits({tree.nodes[0].caps, 0});
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    router.begin(node);
    const int direction = router.entry_direction();
    const auto deliver = [&](Stop from, Stop port) {
      const bool to_child = port.kind == Stop::Kind::child;
      const Index strands = to_child ? 2 * tree.nodes[port.index].caps : 1;
      router.add({strands, direction, from, port});
      if (to_child) router.enter(port, direction, {strands / 2, 0});
      return strands;
    };

    Index bundle = 2 * router.node().caps;
    Stop start = detail::parent_port;
    if (node == 0) {
      start = leave_front_cap(router);
    } else {
      for (const Stop port : router.front_ports(start, direction)) bundle -= deliver(start, port);
      router.add({bundle, direction, start, detail::first_jog});
    }

    const std::vector<Stop> ports = router.back_ports(direction);
    Stop jog = detail::first_jog;
    if (router.needs_second_jog(start, ports.back(), direction)) {
      jog = detail::second_jog;
      router.add({bundle, direction, detail::first_jog, jog});
    }
    // The port met first takes the back of the bundle, so it is listed last.
    for (const Stop port : std::views::reverse(ports)) deliver(jog, port);
  }
  return std::move(router).finish();
}

std::optional<std::string> check_linear_bounds(const BandTree& tree, const Route& route) {
  if (detail::exceeds<detail::linear_bound>(tree, route)) return "K exceeds 6 L";
  return std::nullopt;
}

}  // namespace

constinit const Algorithm Algorithm::linear{
    .name = "linear",
    .summary = "after Chang and Yen; refinement linear in the vertices",
    .root = Root::capped,
    .route = route_bundles,
    .broken_bound = check_linear_bounds,
};

Method detail::linear_method() { return routing(Algorithm::linear, bound_of_counts<linear_bound>); }

}  // namespace orthounfold
