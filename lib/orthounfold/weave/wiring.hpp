#pragma once

// From a weave's numbers to its treads, and so to the course that the layout takes.

#include <vector>

#include "orthounfold/spiral/course.hpp"
#include "orthounfold/weave/ports.hpp"
#include "orthounfold/weave/weaving.hpp"

namespace orthounfold::detail {

/// Of a whole band. Throws `bad_route` unless it is balanced.
Drift<BigInt> drift_of(const Weave& weave, const PortOrder& ports, Index band);

/// A tread's stop at a port holds a StripEnd, as the index of a child.
struct Wiring {
  Spiral spiral;               ///< Its nodes are the bands. Opened where its walk begins.
  std::vector<Index> lane_of;  ///< For each tread.
  std::vector<Index> lanes;    ///< For each band.
};

/// The treads of one band, all heading +1, with ticks for this refinement. Appends to `wiring`.
/// With a flux, the first are those that begin at the seam, from the low rim to the high.
void wire_band(const Weave& weave, const PortOrder& ports, Index band, Wiring& wiring);

/// The treads of all bands, without a walk. The counts must be the weave's.
Wiring wire_bands(const Weave& weave, const PortOrder& ports, const Counts& counts);

/// For each of those treads, its closed curve. Curves are numbered in the order of their treads.
std::vector<Index> curves_of(const Weave& weave, const Spiral& spiral);

/// Wires all bands and follows the curve. The counts must be the weave's, and within the limit on
/// pieces. Throws `bad_route` unless there is exactly one curve.
Wiring wire(const Weave& weave, const Counts& counts);

class WeaveCourse final : public Course {
 public:
  WeaveCourse(const Weave& weave, const Wiring& wiring)
      : Course(weave.slicing, wiring.spiral), weave_(weave), wiring_(wiring) {}

  [[nodiscard]] Index band_index(Index node) const override { return node; }
  [[nodiscard]] Rim front(Index /*node*/) const override { return Rim::low; }
  [[nodiscard]] Index lanes(Index node) const override { return wiring_.lanes[node]; }
  [[nodiscard]] Index lane(Index tread) const override { return wiring_.lane_of[tread]; }
  [[nodiscard]] std::optional<Crossing> crossing(Index node, Stop stop) const override;
  [[nodiscard]] std::vector<bool> crossed_strips() const override;

 private:
  const Weave& weave_;
  const Wiring& wiring_;
};

}  // namespace orthounfold::detail
