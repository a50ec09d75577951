#pragma once

// Names that stand beside their curves.

#include <string>
#include <vector>

#include "study/plot/axis.hpp"

namespace orthounfold::plot {

/// In inches, from the lower left corner of the room between a panel's axes.
struct Spot {
  double x;
  double y;
};

/// One line of a tag.
struct TagPlace {
  const Series* series;
  std::string text;
  Spot centre;
};

/// Puts each tag close to its own curve, where it meets no curve, mark or other tag, and lies
/// between the axes. It is broken at its first space if that gives it more room, and is left out if
/// it has none.
std::vector<TagPlace> place_tags(const Panel& panel, const PlotAxis& x, const PlotAxis& y,
                                 Spot room);

}  // namespace orthounfold::plot
