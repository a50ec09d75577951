#include "cli/verdict.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace orthounfold::cli {

ExitCode add_verdict(const Inspection& inspection, const Net& net, Results& results) {
  const Verdict& verdict = inspection.verdict;
  results.add_flag("valid", verdict.valid()).add_flag("monotone", verdict.monotone);
  if (const std::optional<Failure>& failure = verdict.failure) {
    results.add_text("failed", name_of(failure->condition));
    results.add("failed_pieces", fmt::format("[{}]", fmt::join(failure->pieces, ", ")));
    results.add_text("message", failure->message);
    tell(fmt::format("the net is invalid: {}: {}", name_of(failure->condition), failure->message));
    return invalid;
  }
  results.add("failed", "").add("cuts", verdict.figures.cuts);
  results.add("cut_length", ratio_text(inspection.cut_length, scale_of(net)));
  results.add("planes", verdict.figures.planes);
  return done;
}

}  // namespace orthounfold::cli
