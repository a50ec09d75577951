#include <algorithm>
#include <chrono>

#include <fmt/format.h>

#include "bench/sweep/sweep.hpp"
#include "orthounfold/orthounfold.hpp"

namespace orthounfold::sweep {

namespace {

/// Returns what `work` does, and the least time of up to five runs, so that a short one is not
/// judged by a cold cache. One that is slow enough to be trusted runs once.
template <class Work>
auto timed(double& seconds, Work work) {
  using Clock = std::chrono::steady_clock;
  constexpr int most_runs = 5;
  constexpr double long_enough = 0.02;
  for (int run = 1;; ++run) {
    const Clock::time_point start = Clock::now();
    auto result = work();
    const double elapsed = std::chrono::duration<double>(Clock::now() - start).count();
    seconds = run == 1 ? elapsed : std::min(seconds, elapsed);
    if (run == most_runs || seconds >= long_enough) return result;
  }
}

std::string seconds_text(double seconds) { return fmt::format("{:.6f}", seconds); }

}  // namespace

Row measure(const Polyhedron& solid, const Algorithm& algorithm, const Settings& settings) {
  const auto make_plan = [&] {
    return settings.axis ? plan(solid, algorithm, *settings.axis) : best_plan(solid, algorithm);
  };
  Row row;
  double seconds = 0;
  const Plan planned = timed(seconds, make_plan);
  row["count_seconds"] = seconds_text(seconds);
  const Counts& counts = planned.counts;
  row["algorithm"] = algorithm.name;
  row["axis"] = name_of(planned.tree.slicing.axis);
  row["vertices"] = std::to_string(counts.vertices);
  row["bands"] = std::to_string(counts.bands);
  row["caps"] = std::to_string(counts.caps);
  row["max_visits"] = to_text(counts.max_visits);
  row["refinement"] = to_text(counts.refinement);
  row["log2_refinement"] = fmt::format("{:.6f}", log2_of(counts.refinement));
  row["treads"] = to_text(counts.treads);
  row["status"] = "counted";
  if (counts.predicted_pieces > settings.max_pieces) return row;

  try {
    const Net net = timed(seconds, [&] { return unfold(make_plan(), settings.max_pieces).net; });
    row["unfold_seconds"] = seconds_text(seconds);
    const Verdict verdict = timed(seconds, [&] { return verify(solid, net); });
    row["verify_seconds"] = seconds_text(seconds);
    row["pieces"] = std::to_string(piece_count(net));
    if (verdict.monotone) {
      row["cuts"] = std::to_string(verdict.figures.cuts);
      row["cut_length"] = decimal_text(verdict.figures.length, scale_of(net));
      row["planes"] = std::to_string(verdict.figures.planes);
    } else {
      row["failure"] = verdict.failure ? verdict.failure->message : "the net is not monotone";
    }
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::bad_route) throw;
    row["failure"] = error.what();
  }
  row["status"] = row.at("failure").empty() ? "verified" : "invalid";
  return row;
}

}  // namespace orthounfold::sweep
