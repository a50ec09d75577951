#pragma once

// From cables to the spiral, and from the spiral to the net. See docs/algorithms/routers.md.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "orthounfold/route/route.hpp"

namespace orthounfold {

/// Gives each strand its lane and its slots, and follows them. Linear in the treads. Throws
/// `bad_route` unless the cables join up into one path.
Spiral trace_spiral(const BandTree& tree, const Route& route);

/// How often the walk enters each band.
std::vector<std::uint64_t> walked_visits(const Spiral& spiral);

/// The paper's notation, with bands named by their nodes: "(s0 (s2 t2) (s1 t1) (s2 t2) t0)".
std::string visit_string(const Spiral& spiral);

/// The paper's staircase: one step for each entry of `spiral.walk`.
std::vector<Step> staircase(const BandTree& tree, const Spiral& spiral);

/// Section 3.3: thickens the spiral, lays it flat and hangs the forward and rearward faces from it.
/// O(p + t log t) for p pieces and t treads. `expected_pieces` only saves reallocation.
Layout lay_out(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces = 0);

}  // namespace orthounfold
