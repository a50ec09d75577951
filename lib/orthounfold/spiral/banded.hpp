#pragma once

// What all algorithms with bands share: they choose an axis, count their net, and then build it.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "orthounfold/spiral/treads.hpp"
#include "orthounfold/unfolder/method.hpp"

namespace orthounfold::detail {

struct BandedWorkings : Workings {
  std::vector<std::size_t> first_piece;  ///< As in Layout. Empty without a net.

  /// Needs a net.
  [[nodiscard]] virtual std::vector<Step> staircase() const = 0;
};

/// Of `make(axis)` for all axes, the one whose `counts` have the least refinement. Ties go to y,
/// then z, then x. An axis that is past a limit is passed over.
template <class Make>
auto along_best_axis(Make make) {
  std::optional<decltype(make(Axis::y))> best;
  std::optional<Error> first_limit;
  for (const Axis axis : {Axis::y, Axis::z, Axis::x}) {
    try {
      auto candidate = make(axis);
      if (!best || candidate.counts.refinement < best->counts.refinement)
        best = std::move(candidate);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::limit) throw;
      if (!first_limit) first_limit = error;
    }
  }
  if (!best) throw first_limit->within("the solid is past a limit along every axis; along y");
  return std::move(*best);
}

template <class Make>
auto along_axis(const UnfoldOptions& options, Make make) {
  auto made = options.axis ? make(*options.axis) : along_best_axis(make);
  if (options.on_counted) options.on_counted();
  return made;
}

/// With the status `net` if one is to be built.
inline Outcome counted(const Counts& counts, Axis axis, const UnfoldOptions& options) {
  const std::optional<std::string> reason =
      why_too_large(counts.predicted_pieces, options.max_pieces);
  return {.status = reason ? Outcome::Status::too_large : Outcome::Status::net,
          .reason = reason.value_or(""),
          .counts = counts,
          .axis = axis};
}

/// Has `work` fill in an outcome and its workings. A route or a weave that is no single curve is
/// the algorithm's failure, and nothing else is.
template <class Kind, class Work>
Outcome attempted(const UnfoldOptions& options, Work work) {
  Outcome outcome;
  Kind workings;
  try {
    work(outcome, workings);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::bad_route) throw;
    outcome.status = Outcome::Status::failed;
    outcome.reason = error.what();
  }
  if (options.keep_workings) outcome.workings = std::make_shared<Kind>(std::move(workings));
  return outcome;
}

}  // namespace orthounfold::detail
