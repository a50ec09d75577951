#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

struct Enclosure {
  Grid grid;
  Corners region;
  std::vector<Face> boundary;      ///< Of the region, if it was found on the way.
  std::vector<std::string> notes;  ///< What had to be assumed.
};

/// What to do with a mesh that is open only because of single faces inside a closed skin.
enum class InnerWalls : std::uint8_t { refuse, leave_out };

/// What the closed shells of a mesh enclose: their union, less cavities. A cavity is a shell that
/// lies inside another, shares no area with it and is not wound like it. Throws if the surface is
/// open or not axis-parallel, or if a face would be lost.
Enclosure enclosure_of(Mesh mesh, InnerWalls inner_walls);

}  // namespace orthounfold::detail
