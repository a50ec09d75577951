// Epsilon-unfolding, section 3 of the paper: children in the order met, whatever their size.

#include "orthounfold/route/bounds.hpp"
#include "orthounfold/route/retrace.hpp"
#include "orthounfold/route/routing.hpp"

namespace orthounfold {
namespace {

std::optional<std::string> check_epsilon_bounds(const BandTree& tree, const Route& route) {
  if (detail::exceeds<detail::epsilon_bound>(tree, route)) return "K exceeds 2^(N+2)";
  return detail::broken_retrace_bound(tree, route, nullptr);
}

}  // namespace

constinit const Algorithm Algorithm::epsilon{
    .name = "epsilon",
    .summary = "Damian, Flatland and O'Rourke; refinement up to exponential in the bands",
    .route = [](const BandTree& tree) { return detail::retrace(tree, nullptr); },
    .broken_bound = check_epsilon_bounds,
};

Method detail::epsilon_method() {
  Method method = routing(Algorithm::epsilon, bound_of_counts<epsilon_bound>);
  method.traits.exponential = true;
  return method;
}

}  // namespace orthounfold
