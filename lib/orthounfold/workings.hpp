#pragma once

#include <optional>
#include <vector>

#include "orthounfold/weave/weave.hpp"

namespace orthounfold::detail {

/// How one of our own unfolders came by its net: a plan or a weave. The rest is empty without a
/// net.
struct Workings {
  std::optional<Plan> plan;
  std::optional<Weave> weave;
  Spiral spiral;  ///< Of the plan.
  std::vector<std::size_t> first_piece;
};

}  // namespace orthounfold::detail
