// Epsilon-unfolding, section 3 of the paper: children in the order met, whatever their size.

#include "orthounfold/route/retrace.hpp"

namespace orthounfold {

constinit const Algorithm Algorithm::epsilon{
    .name = "epsilon",
    .summary = "Damian, Flatland and O'Rourke; refinement up to exponential in the bands",
    .route = [](const BandTree& tree) { return detail::retrace(tree, nullptr); },
    .broken_bound =
        [](const BandTree& tree, const Route& route) {
          return detail::broken_retrace_bound(tree, route, nullptr);
        },
};

}  // namespace orthounfold
