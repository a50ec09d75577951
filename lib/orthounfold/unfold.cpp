#include "orthounfold/unfold.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

namespace orthounfold {

Plan plan(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  BandTree tree = unfolding_tree(slice(solid, axis), algorithm.root);
  Route route = algorithm.route(tree);
  Counts counts = count(tree, route);
  return {std::move(tree), std::move(route), std::move(counts)};
}

Plan best_plan(const Polyhedron& solid, const Algorithm& algorithm) {
  std::optional<Plan> best;
  for (const Axis axis : {Axis::y, Axis::z, Axis::x}) {
    try {
      Plan candidate = plan(solid, algorithm, axis);
      if (!best || candidate.counts.refinement < best->counts.refinement)
        best = std::move(candidate);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::limit) throw;
    }
  }
  if (!best) {
    throw Error(ErrorKind::limit,
                fmt::format("the bands are past the limit of {} corners along every axis",
                            max_rim_corners));
  }
  return std::move(*best);
}

Counts count(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  return plan(solid, algorithm, axis).counts;
}

Unfolding unfold(Plan plan, std::uint64_t max_pieces) {
  const BigInt& predicted = plan.counts.predicted_pieces;
  if (const std::uint64_t limit = std::min(max_pieces, max_net_pieces); predicted > limit) {
    throw Error(ErrorKind::limit,
                fmt::format("the net is predicted to have up to {} pieces, past the limit of {}; "
                            "`count` gives the figures without building it",
                            to_text(predicted), limit));
  }
  Spiral spiral = trace_spiral(plan.tree, plan.route);
  Layout layout = lay_out(plan.tree, spiral, predicted.convert_to<std::size_t>());
  return {std::move(plan), std::move(spiral), std::move(layout.net), std::move(layout.first_piece)};
}

Unfolding unfold(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  return unfold(plan(solid, algorithm, axis));
}

}  // namespace orthounfold
