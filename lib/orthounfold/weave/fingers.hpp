#pragma once

// A weave of at most ten lanes, without any search. docs/algorithms/fingers.md has the steps and
// their proof.

#include <cstddef>
#include <vector>

#include "orthounfold/weave/junctions.hpp"
#include "orthounfold/weave/methods.hpp"

namespace orthounfold::detail {

/// The theorem: no junction above this degree, and then no more lanes than these.
inline constexpr Index most_proved_degree = 3;
inline constexpr int most_finger_lanes = 10;
inline constexpr int most_finger_lanes_on_a_sphere = 9;

struct FingerWorkings final : WeaveWorkings {
  std::vector<StripEnd> pushes;  ///< In order, by the corner on the rim that each one marked.

  /// The walks that ended where no push was possible. The proof says that there is none unless a
  /// junction has a degree above 3.
  std::size_t dead_ends = 0;
};

/// Steps 1 to 3, which give the slopes, in linear time. Throws Declined, with the junction that is
/// in the way, if a rim stays unmarked.
FingerWorkings draw_fingers(const Solid& solid, Axis axis);

/// Drags a finger over the junction of degree 3 at this corner.
void push_finger(const Junctions& junctions, StripEnd corner, std::vector<BigInt>& slopes);

/// Step 4: sets the twists that leave one free lane on each band.
void give_lanes(Weave& weave);

/// Step 5: gives bands a second free lane, until there is one curve. Needs step 4.
void join_curves(Weave& weave);

Method fingers_method();

}  // namespace orthounfold::detail
