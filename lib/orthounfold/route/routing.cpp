#include "orthounfold/route/routing.hpp"

namespace orthounfold::detail {
namespace {

Outcome run_router(const Algorithm& router, const Solid& solid, const UnfoldOptions& options) {
  if (!solid.is_sphere()) return no_sphere();
  return attempted<RouteWorkings>(options, [&](Outcome& outcome, RouteWorkings& workings) {
    Plan& planned = workings.plan;
    planned = along_axis(options, [&](Axis axis) { return plan_sphere(solid, router, axis); });
    outcome = counted(planned.counts, planned.tree.slicing.axis, options);
    if (router.broken_bound != nullptr) {
      if (const auto broken = router.broken_bound(planned.tree, planned.route))
        throw Error(ErrorKind::bad_route, "a bound is broken: " + *broken);
    }
    if (outcome.status != Outcome::Status::net) return;
    Unfolding unfolding = unfold(std::move(planned), options.max_pieces);
    outcome.net = std::move(unfolding.net);
    workings.plan = std::move(unfolding.plan);
    workings.spiral = std::move(unfolding.spiral);
    workings.first_piece = std::move(unfolding.first_piece);
  });
}

}  // namespace

Method routing(const Algorithm& router, BigInt (*bound)(const Counts&)) {
  return {{.name = std::string(router.name),
           .summary = std::string(router.summary),
           .accepts = Unfolder::Accepts::spheres,
           .monotone = true,
           .bound = bound,
           .run = [router](
                      const Solid& solid,
                      const UnfoldOptions& options) { return run_router(router, solid, options); }},
          {.router = &router, .has_bands = true}};
}

}  // namespace orthounfold::detail
