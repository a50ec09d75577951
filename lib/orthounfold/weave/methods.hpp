#pragma once

// The weaves as unfolders.

#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "orthounfold/spiral/banded.hpp"
#include "orthounfold/weave/weaving.hpp"

namespace orthounfold::detail {

struct WeaveWorkings : BandedWorkings {
  Weave weave;

  [[nodiscard]] std::vector<Step> staircase() const override;
};

std::vector<Step> staircase(const Weave& weave);

/// The unfolder of the weave that `make(solid, axis, search)` returns, in some WeaveWorkings.
template <class Make>
Unfolder weaver(std::string name, std::string summary, Make make) {
  using Kind = std::invoke_result_t<Make, const Solid&, Axis, const SearchOptions&>;
  struct Candidate {
    Kind workings;
    Counts counts;
  };
  const auto run = [make](const Solid& solid, const UnfoldOptions& options) {
    return attempted<Kind>(options, [&](Outcome& outcome, Kind& workings) {
      Candidate best = along_axis(options, [&](Axis axis) {
        Candidate candidate{make(solid, axis, options.search), {}};
        candidate.counts = count_weave(candidate.workings.weave);
        return candidate;
      });
      workings = std::move(best.workings);
      outcome = counted(best.counts, workings.weave.slicing.axis, options);
      if (outcome.status != Outcome::Status::net) return;
      WovenNet woven = unfold_weave(std::move(workings.weave), options.max_pieces);
      outcome.net = std::move(woven.net);
      workings.weave = std::move(woven.weave);
      workings.first_piece = std::move(woven.first_piece);
    });
  };
  return {std::move(name), std::move(summary), Unfolder::Accepts::any_solid, true, {}, run};
}

Method hoops_method();

}  // namespace orthounfold::detail
