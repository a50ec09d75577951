#include "orthounfold/route/plan.hpp"

#include <cassert>
#include <utility>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/route/routing.hpp"

namespace orthounfold {

Plan detail::plan_sphere(const Solid& solid, const Algorithm& algorithm, Axis axis) {
  assert(solid.is_sphere());
  Slicing slicing = slice(solid, axis);
  begin_stage("routing");
  BandTree tree = unfolding_tree(std::move(slicing), algorithm.root);
  Route route = algorithm.route(tree);
  Counts counts = count(tree, route);
  return {std::move(tree), std::move(route), std::move(counts)};
}

Plan plan(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  return detail::plan_sphere(solid, algorithm, axis);
}

Plan best_plan(const Polyhedron& solid, const Algorithm& algorithm) {
  return detail::along_best_axis([&](Axis axis) { return plan(solid, algorithm, axis); });
}

Counts count(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  return plan(solid, algorithm, axis).counts;
}

Unfolding unfold(Plan plan, std::uint64_t max_pieces) {
  const std::size_t predicted = detail::pieces_within(plan.counts, max_pieces);
  Spiral spiral = trace_spiral(plan.tree, plan.route);
  Layout layout = lay_out(plan.tree, spiral, predicted);
  return {std::move(plan), std::move(spiral), std::move(layout.net), std::move(layout.first_piece)};
}

Unfolding unfold(const Polyhedron& solid, const Algorithm& algorithm, Axis axis) {
  return unfold(plan(solid, algorithm, axis));
}

}  // namespace orthounfold
