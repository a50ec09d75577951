#pragma once

// New polycubes from old ones.

#include <cstddef>
#include <vector>

#include "generators/cells.hpp"
#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold::hunt {

/// Cubes that are joined through faces. They may have handles, contacts and cavities.
using Polycube = std::vector<Cell>;

/// A straight row, which every one of our algorithms takes.
Polycube rod(std::size_t cubes);

/// What a move must make. If it is a sphere, then most results are one.
struct Wanted {
  std::size_t cubes;
  Unfolder::Accepts kind;
};

// Both take about linear time, and move the result so that its least coordinates are 0.

/// Removes a few cubes, keeps the largest part, and trims or grows that to the size.
Polycube mutated(Polycube cubes, Wanted wanted, Random& random);

/// Mirrors the limb at random, sets it on the trunk, and trims or grows their union to the size.
Polycube joined(const Polycube& trunk, const Polycube& limb, Wanted wanted, Random& random);

}  // namespace orthounfold::hunt
