#pragma once

// The situations in which an unfolder can go wrong. A run that misses one has not tested it.

#include <set>
#include <string_view>
#include <vector>

#include "orthounfold/unfolder.hpp"

namespace orthounfold::proptest {

std::vector<std::string_view> all_cases(Unfolder::Accepts accepts);

/// For spheres, those that delta meets on the solid. Otherwise its handles and contacts.
std::set<std::string_view> cases_of(const Solid& solid, Unfolder::Accepts accepts);

/// Whether each band but the last has one back child and no other.
bool is_chain(const BandTree& tree);

}  // namespace orthounfold::proptest
