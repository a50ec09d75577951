#pragma once

// The situations in which an unfolder can go wrong. A run that misses one has not tested it.

#include <set>
#include <span>
#include <string_view>

#include "orthounfold/route/route.hpp"

namespace orthounfold::proptest {

std::span<const std::string_view> all_cases();

/// Those that delta meets on a solid.
std::set<std::string_view> cases_of(const Polyhedron& solid);

/// Whether each band but the last has one back child and no other.
bool is_chain(const BandTree& tree);

}  // namespace orthounfold::proptest
