#pragma once

// Names that stand beside their curves.

#include <string>
#include <vector>

#include "study/plot/axis.hpp"

namespace orthounfold::plot {

/// In shares of the panel's width and height.
struct TagPlace {
  const Series* series;
  double x;
  double y;
  bool ends_here;  ///< Otherwise the text begins here.
};

/// A measured curve is named after its last point in view, and a bound above its middle. Names that
/// would collide are moved apart.
std::vector<TagPlace> place_tags(const Panel& panel, const PlotAxis& x, const PlotAxis& y);

/// In inches: the room on a panel's right that its tags may need.
double room_for_tags(const Panel& panel);

}  // namespace orthounfold::plot
