#pragma once

// Refinement 32 for every sphere-like solid. docs/algorithms/ramps.md has the construction and its
// proof.
//
//     section 2   tracks, rims, strips, contacts, clusters     what the solid is like
//     section 3   legs, drawing                                strands on the y-faces
//     section 4   gadgets, atlas                               the links between rims
//     section 5   sheets, tips, step_one, step_two             which arcs are drawn
//     section 6   wiring, plan                                 strands on the bands; the curve
//     section 7   passes, tiles, pieces                        from the curve to a net

#include <vector>

#include "orthounfold/ramps/curve.hpp"
#include "orthounfold/ramps/wiring.hpp"
#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold::detail::ramps {

/// All of the curve. Its size is linear in the corners of the rims, however many cells there are.
struct Plan {
  Atlas atlas;
  Sketch sketch;
  Wiring wiring;
};

/// Throws `bad_route` where the proof would fail.
Plan make_plan(Atlas atlas, std::uint64_t seed);

/// `cells` is the number of the solid's cells.
Counts counts_of(const Plan& plan, Int128 cells);

/// Joins the arcs and the treads. Throws `bad_route` unless they make one curve.
Curve trace(const Plan& plan);

}  // namespace orthounfold::detail::ramps
