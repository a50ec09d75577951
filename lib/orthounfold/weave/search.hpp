#pragma once

// The search for a weave with few lanes, as an unfolder.

#include "orthounfold/unfolder/method.hpp"
#include "orthounfold/weave/tuning.hpp"

namespace orthounfold::detail {

/// A growth that spends `passes` on one band is stuck. We know no solid on which that happens with
/// the default, so only a smaller number shows the fall back to `hoops`.
Method weave_method(std::int32_t passes = weave_tuning::most_passes);

}  // namespace orthounfold::detail
