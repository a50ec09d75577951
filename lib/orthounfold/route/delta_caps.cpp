// Delta-unfolding with subtrees weighed by their caps. V vertices can make on the order of V^2
// bands but only V / 4 caps, so this bound is quadratic in the vertices.

#include "orthounfold/route/bounds.hpp"
#include "orthounfold/route/retrace.hpp"
#include "orthounfold/route/routing.hpp"

namespace orthounfold {
namespace {

std::optional<std::string> check_delta_caps_bounds(const BandTree& tree, const Route& route) {
  const std::uint64_t caps = tree.nodes[0].caps;
  if (4 * caps > tree.slicing.vertices) return "4 L exceeds V";
  if (detail::exceeds<detail::delta_caps_bound>(tree, route)) return "K exceeds 12 L^2";
  return detail::broken_retrace_bound(tree, route, &Node::caps);
}

}  // namespace

constinit const Algorithm Algorithm::delta_caps{
    .name = "delta-caps",
    .summary = "delta weighed by caps; refinement quadratic in the vertices",
    .route = [](const BandTree& tree) { return detail::retrace(tree, &Node::caps); },
    .broken_bound = check_delta_caps_bounds,
};

Method detail::delta_caps_method() {
  return routing(Algorithm::delta_caps, bound_of_counts<delta_caps_bound>);
}

}  // namespace orthounfold
