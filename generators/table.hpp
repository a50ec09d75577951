#pragma once

// The table of families.

#include <cstdint>
#include <span>

#include "orthounfold/generators.hpp"

namespace orthounfold {

/// A Family, and what that released struct has no field for.
struct FamilyEntry : Family {
  enum class Suits : std::uint8_t {
    every_algorithm,  ///< Always sphere-like. It is among `families()`, and the routers run on it.
    any_solid,        ///< Only for algorithms that take any solid.
  };
  Suits suits;
};

std::span<const FamilyEntry> family_table();

}  // namespace orthounfold
