#pragma once

#include <algorithm>

#include "orthounfold/spiral/spiral.hpp"

namespace orthounfold::proptest {

inline bool risers_go_one_way(const BandTree& tree, const Spiral& spiral) {
  const std::vector<Step> steps = staircase(tree, spiral);
  return std::ranges::is_sorted(steps, std::less(), &Step::y_low) ||
         std::ranges::is_sorted(steps, std::greater(), &Step::y_low);
}

}  // namespace orthounfold::proptest
