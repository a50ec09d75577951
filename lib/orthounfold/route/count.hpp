#pragma once

#include <cstddef>

#include "orthounfold/route/route.hpp"
#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold {

/// O(n log n) for n cables, however large the counts are.
Counts count(const BandTree& tree, const Route& route);

}  // namespace orthounfold
