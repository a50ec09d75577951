#pragma once

// The routers' bounds on K, for N bands and L caps.

#include <cstdint>

#include "orthounfold/route/count.hpp"

namespace orthounfold::detail {

constexpr Scaled epsilon_bound(std::uint64_t bands, std::uint64_t /*caps*/) {
  return {4, static_cast<std::uint32_t>(bands)};
}
constexpr Scaled delta_bound(std::uint64_t bands, std::uint64_t /*caps*/) {
  return {6 * bands * bands, 0};
}
constexpr Scaled delta_caps_bound(std::uint64_t /*bands*/, std::uint64_t caps) {
  return {12 * caps * caps, 0};
}
constexpr Scaled linear_bound(std::uint64_t /*bands*/, std::uint64_t caps) { return {6 * caps, 0}; }

template <auto Bound>
bool exceeds(const BandTree& tree, const Route& route) {
  return route.refinement() > Bound(tree.nodes.size(), tree.nodes[0].caps);
}

template <auto Bound>
BigInt bound_of_counts(const Counts& counts) {
  const Scaled bound = Bound(counts.bands, counts.caps);
  return BigInt(bound.factor) << bound.doublings;
}

}  // namespace orthounfold::detail
