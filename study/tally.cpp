#include "study/tally.hpp"

#include <fmt/format.h>

namespace orthounfold::study {

std::uint64_t Tally::operator[](Status status) const {
  return statuses.contains(status) ? statuses.at(status) : 0;
}

void Tally::count(Status status) {
  ++statuses[status];
  if (is_failure(status)) ++failures;
}

void Tally::count(const Evaluation& run) {
  count(run.status);
  if (run.inspection) ++nets;
  if (!run.outcome.fallback().empty()) ++fallbacks;
}

void Tally::add(const Tally& other) {
  for (const auto& [status, runs] : other.statuses) statuses[status] += runs;
  failures += other.failures;
  nets += other.nets;
  fallbacks += other.fallbacks;
}

void Tally::put_mishaps(detail::JsonObject& results) const {
  results.add("failures", failures);
  for (const auto& [status, runs] : statuses) {
    if (!has_figures(status)) results.add(key_of(status), runs);
  }
  if (fallbacks > 0) results.add("fallbacks", fallbacks);
}

std::vector<std::string> Tally::caveats() const {
  if (fallbacks == 0) return {};
  return {fmt::format(
      "in {} runs a search got stuck and fell back to another algorithm, whose figures count here",
      fallbacks)};
}

}  // namespace orthounfold::study
