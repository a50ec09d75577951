#pragma once

// The steps by which a solid is shrunk.

#include <functional>
#include <optional>
#include <vector>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::study {

using Boxes = std::vector<Box>;

/// Offers simpler sets of boxes, boldest first, until `take` returns true. Not all are a Solid.
bool offer_simpler(const Boxes& boxes, const std::function<bool(const Boxes&)>& take);

/// Nothing unless the boxes make one part without cavities.
std::optional<Solid> solid_from(const Boxes& boxes, int decimals = 0);

}  // namespace orthounfold::study
