#include <chrono>
#include <utility>

#include <fmt/format.h>

#include "bench/sweep/sweep.hpp"
#include "orthounfold/orthounfold.hpp"

namespace orthounfold::sweep {

Row measure(const Polyhedron& solid, const Algorithm& algorithm, const Settings& settings) {
  using Clock = std::chrono::steady_clock;
  Clock::time_point start = Clock::now();
  const auto elapsed = [&] {
    return fmt::format("{:.6f}", std::chrono::duration<double>(Clock::now() - start).count());
  };

  Row row;
  Plan planned =
      settings.axis ? plan(solid, algorithm, *settings.axis) : best_plan(solid, algorithm);
  row["count_seconds"] = elapsed();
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
    const Net net = unfold(std::move(planned), settings.max_pieces).net;
    row["unfold_seconds"] = elapsed();
    start = Clock::now();
    const Verdict verdict = verify(solid, net);
    row["verify_seconds"] = elapsed();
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
