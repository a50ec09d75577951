#pragma once

// The weaves as unfolders.

#include "orthounfold/spiral/banded.hpp"
#include "orthounfold/weave/weaving.hpp"

namespace orthounfold::detail {

struct WeaveWorkings final : BandedWorkings {
  Weave weave;

  [[nodiscard]] std::vector<Step> staircase() const override;
};

std::vector<Step> staircase(const Weave& weave);

Method hoops_method();
Method weave_method();

}  // namespace orthounfold::detail
