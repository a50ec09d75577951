// The table of unfolders.

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/planning.hpp"
#include "orthounfold/route/bounds.hpp"
#include "orthounfold/unfolder.hpp"
#include "orthounfold/workings.hpp"

namespace orthounfold {
namespace {

using Status = Outcome::Status;

template <class Make>
auto along_axis(const UnfoldOptions& options, Make make) {
  auto made = options.axis ? make(*options.axis) : detail::along_best_axis(make);
  if (options.on_counted) options.on_counted();
  return made;
}

/// With the status `net` if one is to be built.
Outcome counted(const Counts& counts, Axis axis, const UnfoldOptions& options) {
  const std::optional<std::string> reason = detail::why_too_large(counts, options.max_pieces);
  return {.status = reason ? Status::too_large : Status::net,
          .reason = reason.value_or(""),
          .counts = counts,
          .axis = axis};
}

/// A route or a weave that is no single curve is the algorithm's failure, and nothing else is.
template <class Work>
Outcome attempted(const UnfoldOptions& options, Work work) {
  Outcome outcome;
  detail::Workings workings;
  try {
    work(outcome, workings);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::bad_route) throw;
    outcome.status = Status::failed;
    outcome.reason = error.what();
  }
  if (options.keep_workings)
    outcome.workings = std::make_shared<detail::Workings>(std::move(workings));
  return outcome;
}

Outcome run_router(const Algorithm& router, const Solid& solid, const UnfoldOptions& options) {
  return attempted(options, [&](Outcome& outcome, detail::Workings& workings) {
    Plan& planned = workings.plan.emplace(
        along_axis(options, [&](Axis axis) { return detail::plan_sphere(solid, router, axis); }));
    outcome = counted(planned.counts, planned.tree.slicing.axis, options);
    if (router.broken_bound != nullptr) {
      if (const auto broken = router.broken_bound(planned.tree, planned.route))
        throw Error(ErrorKind::bad_route, "a bound is broken: " + *broken);
    }
    if (outcome.status != Status::net) return;
    Unfolding unfolding = unfold(std::move(planned), options.max_pieces);
    outcome.net = std::move(unfolding.net);
    workings = {std::move(unfolding.plan),
                {},
                std::move(unfolding.spiral),
                std::move(unfolding.first_piece)};
  });
}

Unfolder weaver(std::string name, std::string summary,
                Weave (*make)(Slicing, const SearchOptions&)) {
  const auto run = [make](const Solid& solid, const UnfoldOptions& options) {
    return attempted(options, [&](Outcome& outcome, detail::Workings& workings) {
      WovenNet woven = along_axis(options, [&](Axis axis) {
        WovenNet candidate{make(slice(solid, axis), options.search)};
        candidate.counts = count_weave(candidate.weave);
        return candidate;
      });
      outcome = counted(woven.counts, woven.weave.slicing.axis, options);
      if (outcome.status == Status::net)
        woven = unfold_weave(std::move(woven.weave), options.max_pieces);
      outcome.net = std::move(woven.net);
      workings = {{}, std::move(woven.weave), {}, std::move(woven.first_piece)};
    });
  };
  return {std::move(name), std::move(summary), Unfolder::Accepts::any_solid, true, {}, run};
}

Unfolder bounded(const Algorithm& router, BigInt (*bound)(const Counts&)) {
  Unfolder unfolder = unfolder_of(router);
  unfolder.bound = bound;
  return unfolder;
}

}  // namespace

Unfolder unfolder_of(const Algorithm& router) {
  return {std::string(router.name),
          std::string(router.summary),
          Unfolder::Accepts::spheres,
          true,
          {},
          [router](const Solid& solid, const UnfoldOptions& options) {
            if (!solid.is_sphere())
              return Outcome::none(Status::declined, "the solid is not sphere-like");
            return run_router(router, solid, options);
          }};
}

std::span<const Unfolder> unfolders() {
  using detail::bound_of_counts;
  static const std::array table{
      bounded(Algorithm::epsilon, bound_of_counts<detail::epsilon_bound>),
      bounded(Algorithm::delta, bound_of_counts<detail::delta_bound>),
      bounded(Algorithm::delta_caps, bound_of_counts<detail::delta_caps_bound>),
      bounded(Algorithm::linear, bound_of_counts<detail::linear_bound>),
      weaver("hoops", "any genus, by Dehn twists; refinement up to exponential in the bands",
             [](Slicing slicing, const SearchOptions&) { return hoops(std::move(slicing)); }),
      weaver("weave", "any genus, by a search; refinement small in practice, with no bound",
             search_weave),
  };
  return table;
}

const Unfolder& unfolder_named(std::string_view name) {
  std::string names;
  for (const Unfolder& unfolder : unfolders()) {
    if (unfolder.name == name) return unfolder;
    names.append(names.empty() ? "" : ", ").append(unfolder.name);
  }
  throw Error(ErrorKind::usage,
              fmt::format("unknown algorithm '{}'; the algorithms are {}", name, names));
}

}  // namespace orthounfold
