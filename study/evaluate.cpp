#include "study/evaluate.hpp"

#include <array>
#include <chrono>
#include <utility>

#include <fmt/format.h>

namespace orthounfold::study {
namespace {

using Status = Evaluation::Status;
using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

Status status_of(Outcome::Status status) {
  constexpr std::array statuses{Status::verified, Status::counted,   Status::declined,
                                Status::gave_up,  Status::crashed,   Status::timed_out,
                                Status::no_net,   Status::unreadable};
  return statuses.at(static_cast<std::size_t>(status));
}

void judge(const Unfolder& unfolder, const Solid& solid, Evaluation& result) {
  const auto fail = [&](Status status, const std::string& cause) {
    result.status = status;
    result.cause = cause + (result.inspection ? result.outcome.reason : "");
  };
  const std::optional<Counts>& counts = result.outcome.counts;
  if (const std::optional<Inspection>& inspection = result.inspection) {
    if (const std::optional<Failure>& failure = inspection->verdict.failure)
      return fail(Status::invalid, fmt::format("the net is invalid: {}: {}",
                                               name_of(failure->condition), failure->message));
    if (!counts) result.refinement = inspection->refinement;
    if (unfolder.monotone && !inspection->verdict.monotone)
      return fail(Status::not_monotone, "the net is not monotone");
    if (inspection->refinement != 0 && *result.refinement % inspection->refinement != 0) {
      return fail(
          Status::broken_bound,
          fmt::format(
              "the cuts need a refinement of {}, and do not lie on the grid of the {} claimed",
              to_text(inspection->refinement), to_text(*result.refinement)));
    }
  }
  if (!unfolder.bound || !result.refinement) return;
  if (const BigInt bound = unfolder.bound(counts ? *counts : plain_counts(solid));
      *result.refinement > bound)
    fail(Status::broken_bound, fmt::format("a bound is broken: K is {}, past the promised {}",
                                           to_text(*result.refinement), to_text(bound)));
}

}  // namespace

bool Evaluation::fails_like(const Evaluation& other) const {
  if (!failed() || status != other.status) return false;
  return status != Status::invalid ||
         inspection->verdict.failure->condition == other.inspection->verdict.failure->condition;
}

Evaluation evaluate(const Unfolder& unfolder, const Solid& solid, UnfoldOptions options,
                    Figures figures) {
  Evaluation result;
  if (!unfolder.takes(solid)) {
    result.cause = "the solid is not sphere-like";
    return result;
  }
  Clock::time_point start = Clock::now();
  options.on_counted = [&] { result.count_seconds = seconds_since(start); };
  result.outcome = unfolder.run(solid, options);
  result.unfold_seconds = seconds_since(start);

  const Outcome& outcome = result.outcome;
  result.status = status_of(outcome.status);
  if (outcome.counts) result.refinement = outcome.counts->refinement;
  if (result.status > Status::counted) {
    result.cause = outcome.reason.empty() ? "no reason was given" : outcome.reason;
    return result;
  }
  if (result.status == Status::verified) {
    start = Clock::now();
    result.inspection = inspect(solid, outcome.net, outcome.counts ? figures : Figures::measure);
    result.verify_seconds = seconds_since(start);
  }
  judge(unfolder, solid, result);
  return result;
}

std::string_view name_of(Status status) {
  constexpr auto names = std::to_array<std::string_view>(
      {"verified", "counted", "declined", "invalid", "invalid", "invalid", "invalid", "crashed",
       "timeout", "no-net", "unreadable"});
  return names.at(static_cast<std::size_t>(status));
}

Counts plain_counts(const Solid& solid, Axis axis) {
  return {.vertices = solid.vertex_count(), .bands = slice(solid, axis).bands.size()};
}

}  // namespace orthounfold::study
