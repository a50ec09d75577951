// Delta-unfolding, sections 4 and 5 of the paper: a child that holds more than half of its
// parent's bands is visited last, so that no retrace passes through it.

#include "orthounfold/route/bounds.hpp"
#include "orthounfold/route/retrace.hpp"
#include "orthounfold/route/routing.hpp"

namespace orthounfold {
namespace {

std::optional<std::string> check_delta_bounds(const BandTree& tree, const Route& route) {
  if (detail::exceeds<detail::delta_bound>(tree, route)) return "K exceeds 6 N^2";
  return detail::broken_retrace_bound(tree, route, &Node::weight);
}

}  // namespace

constinit const Algorithm Algorithm::delta{
    .name = "delta",
    .summary = "Damian, Demaine and Flatland; refinement quadratic in the bands",
    .route = [](const BandTree& tree) { return detail::retrace(tree, &Node::weight); },
    .broken_bound = check_delta_bounds,
};

Method detail::delta_method() { return routing(Algorithm::delta, bound_of_counts<delta_bound>); }

}  // namespace orthounfold
