#pragma once

#include <cstdint>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::study {

/// The same for any solid with the same coordinates.
std::uint64_t fingerprint(const Solid& solid);

/// That of the solid under one of the cube's symmetries, wherever it lies.
std::uint64_t shape_fingerprint(const Solid& solid, int symmetry);

}  // namespace orthounfold::study
