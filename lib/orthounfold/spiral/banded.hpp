#pragma once

// What all algorithms with bands share: they choose an axis, count their net, and then build it.

#include <optional>
#include <stdexcept>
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

/// Thrown by an algorithm that does not take the solid along one axis.
struct Declined : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Of `make(axis)` for all axes, the one whose `counts` have the least refinement. Ties go to y,
/// then z, then x. An axis that is past a limit, or declined, is passed over.
template <class Make>
auto along_best_axis(Make make) {
  std::optional<decltype(make(Axis::y))> best;
  std::optional<Error> first_limit;
  bool declined = false;
  std::string reasons;
  for (const Axis axis : {Axis::y, Axis::z, Axis::x}) {
    const std::string along = std::string("; along ") + name_of(axis) + ", ";
    try {
      auto candidate = make(axis);
      if (!best || candidate.counts.refinement < best->counts.refinement)
        best = std::move(candidate);
    } catch (const Declined& reason) {
      declined = true;
      reasons += along + reason.what();
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::limit) throw;
      if (!first_limit) first_limit = error;
      reasons += along + error.what();
    }
  }
  if (best) return std::move(*best);
  if (declined) throw Declined("no axis serves" + reasons);
  throw first_limit->within("the solid is past a limit along every axis; along y");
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
  } catch (const Declined& reason) {
    return Outcome::none(Outcome::Status::declined, reason.what());
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::bad_route) throw;
    outcome.status = Outcome::Status::failed;
    outcome.reason = error.what();
  }
  if (options.keep_workings) {
    outcome.workings = std::make_shared<Kind>(std::move(workings));
  } else if (workings.steps) {
    outcome.workings = std::make_shared<Workings>(workings);
  }
  return outcome;
}

}  // namespace orthounfold::detail
