#include "orthounfold/unfold.hpp"

#include <algorithm>
#include <cassert>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/planning.hpp"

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

std::optional<std::string> detail::why_too_large(const Counts& counts, std::uint64_t max_pieces) {
  const std::uint64_t limit = std::min(max_pieces, max_net_pieces);
  if (counts.predicted_pieces <= limit) return std::nullopt;
  return fmt::format("the net is predicted to have up to {} pieces, past the limit of {}",
                     to_text(counts.predicted_pieces), limit);
}

std::size_t detail::pieces_within(const Counts& counts, std::uint64_t max_pieces) {
  if (const auto reason = why_too_large(counts, max_pieces))
    throw Error(ErrorKind::limit, *reason + "; `count` gives the figures without building it");
  return counts.predicted_pieces.convert_to<std::size_t>();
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
