#pragma once

// Where strips meet. docs/algorithms/fingers.md defines the terms.

#include <array>
#include <vector>

#include "orthounfold/weave/ports.hpp"

namespace orthounfold::detail {

/// The ends of the strips are the *edges* of the rims. A *corner* is the gap between an edge and
/// the next one forward, and is named by the former. Forward is direction +1 on a low rim and -1 on
/// a high one, so the two ends of a strip run opposite ways:
///
///       <-- far_end(edge) ----------------------------<
///                                   *                        One junction, of degree 3.
///       >------- edge ------+               +--------->
///                           |               |
///             forward(edge) v               ^ around(edge)
///
/// Strips are taken whole, so the junctions inside one, which all have degree 2, do not appear.
/// Takes linear time.
class Junctions {
 public:
  explicit Junctions(const Slicing& slicing);

  [[nodiscard]] const RimOrder& rims() const { return rims_; }

  [[nodiscard]] Index rim_of(StripEnd edge) const {
    const Port& port = port_of(slicing_, edge);
    return RimOrder::number(port.band, port.rim);
  }

  [[nodiscard]] StripEnd forward(StripEnd edge) const { return forward_[static_cast<Index>(edge)]; }

  /// The next corner of the same junction.
  [[nodiscard]] StripEnd around(StripEnd corner) const { return far_end(forward(corner)); }

  [[nodiscard]] Index count() const { return static_cast<Index>(degrees_.size()); }
  [[nodiscard]] Index at(StripEnd corner) const { return junction_of_[static_cast<Index>(corner)]; }
  [[nodiscard]] Index degree_at(StripEnd corner) const { return degrees_[at(corner)]; }
  [[nodiscard]] Index highest_degree() const { return std::ranges::max(degrees_); }

  /// The two ends of the segment on which that junction lies, on the solid's own axes.
  [[nodiscard]] std::array<GridPoint, 2> place_of(StripEnd corner) const;

 private:
  const Slicing& slicing_;
  RimOrder rims_;
  std::vector<StripEnd> forward_;
  std::vector<Index> junction_of_;
  std::vector<Index> degrees_;
};

}  // namespace orthounfold::detail
