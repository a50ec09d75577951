#pragma once

// The routers as unfolders.

#include "orthounfold/route/plan.hpp"
#include "orthounfold/spiral/banded.hpp"

namespace orthounfold::detail {

struct RouteWorkings final : BandedWorkings {
  Plan plan;
  Spiral spiral;  ///< Empty without a net.

  [[nodiscard]] std::vector<Step> staircase() const override {
    return orthounfold::staircase(plan.tree, spiral);
  }
};

/// `plan` for a solid that is sphere-like.
Plan plan_sphere(const Solid& solid, const Algorithm& algorithm, Axis axis);

/// It fails where the router's `broken_bound` says so. The traits point to `router`.
Method routing(const Algorithm& router, BigInt (*bound)(const Counts&) = nullptr);

Method epsilon_method();
Method delta_method();
Method delta_caps_method();
Method linear_method();

}  // namespace orthounfold::detail
