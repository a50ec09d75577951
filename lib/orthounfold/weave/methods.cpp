#include "orthounfold/weave/methods.hpp"

#include "orthounfold/weave/wiring.hpp"

namespace orthounfold::detail {
namespace {

Unfolder weaver(std::string name, std::string summary,
                Weave (*make)(Slicing, const SearchOptions&)) {
  const auto run = [make](const Solid& solid, const UnfoldOptions& options) {
    return attempted<WeaveWorkings>(options, [&](Outcome& outcome, WeaveWorkings& workings) {
      WovenNet woven = along_axis(options, [&](Axis axis) {
        WovenNet candidate{make(slice(solid, axis), options.search)};
        candidate.counts = count_weave(candidate.weave);
        return candidate;
      });
      outcome = counted(woven.counts, woven.weave.slicing.axis, options);
      if (outcome.status == Outcome::Status::net)
        woven = unfold_weave(std::move(woven.weave), options.max_pieces);
      outcome.net = std::move(woven.net);
      workings.weave = std::move(woven.weave);
      workings.first_piece = std::move(woven.first_piece);
    });
  };
  return {std::move(name), std::move(summary), Unfolder::Accepts::any_solid, true, {}, run};
}

}  // namespace

std::vector<Step> staircase(const Weave& weave) {
  const Wiring wiring = wire(weave, count_weave(weave));
  return staircase(WeaveCourse(weave, wiring));
}

std::vector<Step> WeaveWorkings::staircase() const { return detail::staircase(weave); }

Method hoops_method() {
  return {weaver("hoops", "any genus, by Dehn twists; refinement up to exponential in the bands",
                 [](Slicing slicing, const SearchOptions&) { return hoops(std::move(slicing)); }),
          {.has_bands = true, .exponential = true}};
}

Method weave_method() {
  return {weaver("weave", "any genus, by a search; refinement small in practice, with no bound",
                 search_weave),
          {.has_bands = true, .searches = true}};
}

}  // namespace orthounfold::detail
