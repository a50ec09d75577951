#pragma once

// A router from the solid to the net. The stages behind it are public too:
//
//     slice -> unfolding_tree -> Algorithm::route -> trace_spiral -> lay_out

#include <cstdint>

#include "orthounfold/route/count.hpp"
#include "orthounfold/route/trace.hpp"

namespace orthounfold {

/// Everything that is decided before any geometry. Its size is linear in the bands' corners.
struct Plan {
  BandTree tree;
  Route route;
  Counts counts;
};

struct Unfolding {
  Plan plan;
  Spiral spiral;
  Net net;
  std::vector<std::size_t> first_piece;  ///< As in Layout.
};

Plan plan(const Polyhedron& solid, const Algorithm& algorithm = Algorithm::delta,
          Axis axis = Axis::y);

/// The plan along the axis of least refinement. Ties go to y, then z, then x. An axis with too many
/// rim corners is passed over.
Plan best_plan(const Polyhedron& solid, const Algorithm& algorithm = Algorithm::delta);

/// The figures without the net, exact at any size.
Counts count(const Polyhedron& solid, const Algorithm& algorithm = Algorithm::delta,
             Axis axis = Axis::y);

/// Builds the net. Throws a limit error, before it allocates any of it, if the predicted number of
/// pieces is past `max_pieces`.
Unfolding unfold(Plan plan, std::uint64_t max_pieces = default_max_pieces);

Unfolding unfold(const Polyhedron& solid, const Algorithm& algorithm = Algorithm::delta,
                 Axis axis = Axis::y);

}  // namespace orthounfold
