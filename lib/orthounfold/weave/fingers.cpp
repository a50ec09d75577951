#include "orthounfold/weave/fingers.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/weave/wiring.hpp"

namespace orthounfold::detail {
namespace {

/// Draws the disc of each sheet: steps 1 to 3.
class SheetPainter {
 public:
  SheetPainter(const Grid& grid, FingerWorkings& workings)
      : grid_(grid),
        workings_(workings),
        junctions_(workings.weave.slicing),
        marked_(junctions_.rims().count()),
        pushed_(junctions_.count()),
        passed_(2 * workings.weave.slopes.size()) {}

  void draw_all() {
    begin_stage("drawing fingers", marked_.size());
    for (Index rim = 0; rim < marked_.size(); ++rim) {
      if (!marked_[rim]) draw_sheet(rim);
      report_done(rim);
    }
  }

 private:
  [[nodiscard]] bool is_marked(StripEnd edge) const { return marked_[junctions_.rim_of(edge)]; }

  void mark(Index rim) {
    marked_[rim] = true;
    for (const StripEnd edge : junctions_.rims().on(rim)) starts_.push_back(far_end(edge));
  }

  void draw_sheet(Index rim) {
    const std::span<const StripEnd> edges = junctions_.rims().on(rim);
    const auto bridge = std::ranges::find_if(
        edges, [&](StripEnd edge) { return junctions_.rim_of(far_end(edge)) != rim; });
    if (bridge == edges.end()) {  // Step 1.
      const auto pole = std::ranges::find_if(
          edges, [&](StripEnd corner) { return junctions_.degree_at(corner) == 1; });
      if (pole == edges.end()) throw_gap("a sheet of one rim has no pole", edges.front());
      workings_.weave.slopes[strip_of(*pole)] += 1;
      return;
    }
    workings_.weave.slopes[strip_of(*bridge)] += 2;  // Step 2.
    mark(rim);
    mark(junctions_.rim_of(far_end(*bridge)));
    dead_ends_.clear();
    while (!starts_.empty()) {  // Step 3.
      const StripEnd start = starts_.back();
      starts_.pop_back();
      if (!is_marked(start)) walk_from(start);
    }
    workings_.dead_ends += dead_ends_.size();
    if (!std::ranges::all_of(dead_ends_, [&](StripEnd end) { return is_marked(end); })) decline();
  }

  /// A walk that joins an earlier one would end where that did, so each corner is passed once.
  void walk_from(StripEnd corner) {
    for (; !passed_[static_cast<Index>(corner)]; corner = junctions_.forward(corner)) {
      passed_[static_cast<Index>(corner)] = true;
      const Index degree = junctions_.degree_at(corner);
      if (degree == 2) continue;
      if (degree == 3 && !pushed_[junctions_.at(corner)]) {
        push(corner);
      } else {
        dead_ends_.push_back(corner);
      }
      return;
    }
  }

  void push(StripEnd corner) {
    push_finger(junctions_, corner, workings_.weave.slopes);
    workings_.pushes.push_back(corner);
    pushed_[junctions_.at(corner)] = true;
    mark(junctions_.rim_of(corner));
    // The junction's third rim must be marked next, or a later walk could come back here.
    starts_.push_back(junctions_.forward(junctions_.around(corner)));
  }

  [[nodiscard]] std::string describe(StripEnd corner) const {
    const auto [from, to] = junctions_.place_of(corner);
    return fmt::format("the junction from {} to {}", grid_.describe(from), grid_.describe(to));
  }

  /// Names a junction of high degree, on a rim that stayed unmarked if there is one.
  [[noreturn]] void decline() const {
    const StripEnd obstacle = std::ranges::max(dead_ends_, {}, [&](StripEnd corner) {
      return std::pair(junctions_.degree_at(corner) > most_proved_degree, !is_marked(corner));
    });
    const Index degree = junctions_.degree_at(obstacle);
    if (degree <= most_proved_degree) throw_gap("a walk came to a dead end", obstacle);
    throw Declined(fmt::format("{} has degree {}, and only degrees up to {} are sure to work",
                               describe(obstacle), degree, most_proved_degree));
  }

  /// For what the proof rules out.
  [[noreturn]] void throw_gap(const std::string& cause, StripEnd corner) const {
    throw Error(ErrorKind::bad_route, cause, describe(corner));
  }

  const Grid& grid_;
  FingerWorkings& workings_;
  Junctions junctions_;
  std::vector<bool> marked_;         // Rims.
  std::vector<bool> pushed_;         // Junctions.
  std::vector<bool> passed_;         // Corners.
  std::vector<StripEnd> starts_;     // Edges whose strips lead to a marked rim. The last is next.
  std::vector<StripEnd> dead_ends_;  // In this sheet.
};

FingerWorkings all_five_steps(const Solid& solid, Axis axis, const SearchOptions& /*options*/) {
  FingerWorkings workings = draw_fingers(solid, axis);
  give_lanes(workings.weave);
  join_curves(workings.weave);
  return workings;
}

}  // namespace

FingerWorkings draw_fingers(const Solid& solid, Axis axis) {
  FingerWorkings workings;
  workings.weave = blank_weave(slice(solid, axis));
  SheetPainter(solid.grid(), workings).draw_all();
  return workings;
}

void push_finger(const Junctions& junctions, StripEnd corner, std::vector<BigInt>& slopes) {
  assert(junctions.degree_at(corner) == 3);
  slopes[strip_of(corner)] += 1;
  slopes[strip_of(junctions.forward(corner))] += 1;
  slopes[strip_of(junctions.forward(junctions.around(corner)))] -= 1;
}

// The low rim's strands come and go in the lanes below `most_front`, and the high rim's in those
// from `h + least_back` on. The lanes between are free.
void give_lanes(Weave& weave) {
  const PortOrder ports(weave.slicing);
  for (Index band = 0; band < weave.twists.size(); ++band) {
    const Drift<BigInt> drift = drift_of(weave, ports, band);
    weave.twists[band] = drift.most_front - drift.least_back + 1 - drift.need;
  }
}

// The flux is 2, so the jog moves each strand two lanes towards the high rim. One of the two
// strands that cross the band lands in the free lane, and the other jumps over it.
void join_curves(Weave& weave) {
  const PortOrder ports(weave.slicing);
  const Wiring wiring = wire_bands(weave, ports, count_weave(weave));
  const std::vector<Index> curve_of = curves_of(weave, wiring.spiral);
  DisjointSets curves(std::ranges::max(curve_of) + 1);
  for (Index band = 0; band < weave.twists.size() && curves.sets() > 1; ++band) {
    const Index in_free_lane = wiring.spiral.first_tread[band] +
                               drift_of(weave, ports, band).most_front.convert_to<Index>();
    const Index first = curve_of[in_free_lane];
    const Index second = curve_of[in_free_lane + 1];
    if (curves.find(first) == curves.find(second)) continue;
    curves.unite(first, second);
    ++weave.twists[band];
  }
}

Method fingers_method() {
  Unfolder unfolder =
      weaver("fingers", "any genus, in general position; refinement at most 10, with a proof",
             all_five_steps);
  unfolder.bound = [](const Counts&) { return BigInt(most_finger_lanes); };
  // A bound sees only the counts, and so not the genus.
  unfolder.run = [run = unfolder.run](const Solid& solid, const UnfoldOptions& options) {
    Outcome outcome = run(solid, options);
    if (solid.genus() > 0 || !outcome.counts ||
        outcome.counts->refinement <= most_finger_lanes_on_a_sphere)
      return outcome;
    return Outcome::none(
        Outcome::Status::failed,
        fmt::format("a bound is broken: K is {}, past the {} promised on a sphere",
                    to_text(outcome.counts->refinement), most_finger_lanes_on_a_sphere));
  };
  return {std::move(unfolder), {.has_bands = true, .declines = true}};
}

}  // namespace orthounfold::detail
