#pragma once

// What routers and weaves share before any geometry.

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "orthounfold/unfold.hpp"

namespace orthounfold::detail {

/// `plan` for a solid that is sphere-like.
Plan plan_sphere(const Solid& solid, const Algorithm& algorithm, Axis axis);

/// Why a net with these counts is not built, if it is predicted to be past `max_pieces`.
std::optional<std::string> why_too_large(const Counts& counts, std::uint64_t max_pieces);

/// The predicted number of pieces. Throws a limit error if it is past `max_pieces`.
std::size_t pieces_within(const Counts& counts, std::uint64_t max_pieces);

/// Of `make(axis)` for all axes, the one whose `counts` have the least refinement. Ties go to y,
/// then z, then x. An axis that is past a limit is passed over.
template <class Make>
auto along_best_axis(Make make) {
  std::optional<decltype(make(Axis::y))> best;
  for (const Axis axis : {Axis::y, Axis::z, Axis::x}) {
    try {
      auto candidate = make(axis);
      if (!best || candidate.counts.refinement < best->counts.refinement)
        best = std::move(candidate);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::limit) throw;
    }
  }
  if (!best) {
    throw Error(ErrorKind::limit, "the bands are past the limit of " +
                                      std::to_string(max_rim_corners) +
                                      " corners along every axis");
  }
  return std::move(*best);
}

}  // namespace orthounfold::detail
