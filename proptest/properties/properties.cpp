#include "proptest/properties/properties.hpp"

#include <array>

namespace orthounfold::proptest {

std::span<const Property> properties() {
  using enum Property::Needs;
  static constexpr auto table = std::to_array<Property>({
      {"net_is_valid", net_is_valid},
      {"cgal_finds_no_overlap", cgal_finds_no_overlap},
      {"promises_hold", promises_hold},
      {"counts_agree_with_net", counts_agree_with_net, bands},
      {"spiral_never_steps_back", spiral_never_steps_back, a_router},
      {"spiral_never_crosses_itself", spiral_never_crosses_itself, a_router},
      {"turns_alternate_on_a_chain", turns_alternate_on_a_chain, a_router},
      {"planes_stay_below_refinement", planes_stay_below_refinement},
      {"count_agrees_with_spiral", count_agrees_with_spiral, a_router},
      {"figures_ignore_place_size_and_mesh", figures_ignore_place_size_and_mesh},
      {"net_survives_its_file", net_survives_its_file},
      {"verifier_rejects_damage", verifier_rejects_damage},
  });
  return table;
}

bool Property::applies_to(const detail::Method& method) const {
  if (needs == Needs::a_router) return method.traits.router != nullptr;
  return needs == Needs::a_net || method.traits.has_bands;
}

UnfoldOptions property_options() { return {.search = {.effort = 1}, .keep_workings = true}; }

Violation violation_of(const Property& property, const Unfolder& unfolder, const Solid& solid) {
  try {
    const Outcome outcome = unfolder.run(solid, property_options());
    if (outcome.status != Outcome::Status::net) return outcome.reason;
    return property.check({solid, unfolder, outcome});
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace orthounfold::proptest
