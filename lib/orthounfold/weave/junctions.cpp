#include "orthounfold/weave/junctions.hpp"

#include <algorithm>

namespace orthounfold::detail {

Junctions::Junctions(const Slicing& slicing)
    : slicing_(slicing),
      rims_(slicing, PortOrder(slicing)),
      forward_(2 * slicing.strips.size()),
      junction_of_(forward_.size(), no_index) {
  for (Index rim = 0; rim < rims_.count(); ++rim) {
    const std::span<const StripEnd> edges = rims_.on(rim);
    const bool low = port_of(slicing, edges.front()).rim == Rim::low;
    const std::size_t step = low ? 1 : edges.size() - 1;
    for (std::size_t i = 0; i < edges.size(); ++i)
      forward_[static_cast<Index>(edges[i])] = edges[(i + step) % edges.size()];
  }
  for (Index first = 0; first < forward_.size(); ++first) {
    Index degree = 0;
    for (StripEnd corner{first}; at(corner) == no_index; corner = around(corner), ++degree)
      junction_of_[static_cast<Index>(corner)] = count();
    if (degree > 0) degrees_.push_back(degree);
  }
}

std::array<GridPoint, 2> Junctions::place_of(StripEnd corner) const {
  const Port& port = port_of(slicing_, corner);
  const Strip& strip = slicing_.strips[strip_of(corner)];
  const bool low = port.rim == Rim::low;
  const Rank x = port.top == low ? strip.x_high : strip.x_low;
  const Rank y = slicing_.bands[port.band].slab + (low ? 0 : 1);
  std::array<GridPoint, 2> ends{{{x, y, port.z}, {x, y, port.z}}};
  for (Index i = 0; i < degree_at(corner); ++i, corner = around(corner)) {
    ends[0][2] = std::min(ends[0][2], slicing_.strips[strip_of(corner)].lower.z);
    ends[1][2] = std::max(ends[1][2], slicing_.strips[strip_of(corner)].upper.z);
  }
  for (GridPoint& end : ends) {
    const GridPoint local = end;
    for (int axis = 0; axis < 3; ++axis) end[slicing_.world_axis(axis)] = local[axis];
  }
  return ends;
}

}  // namespace orthounfold::detail
