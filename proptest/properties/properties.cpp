#include "proptest/properties/properties.hpp"

#include <array>

namespace orthounfold::proptest {

std::span<const Property> properties() {
  static constexpr auto table = std::to_array<Property>({
      {"net_is_valid", net_is_valid},
      {"cgal_finds_no_overlap", cgal_finds_no_overlap},
      {"net_is_monotone", net_is_monotone},
      {"spiral_never_steps_back", spiral_never_steps_back},
      {"spiral_never_crosses_itself", spiral_never_crosses_itself},
      {"turns_alternate_on_a_chain", turns_alternate_on_a_chain},
      {"bounds_hold", bounds_hold},
      {"planes_stay_below_refinement", planes_stay_below_refinement},
      {"count_agrees_with_spiral", count_agrees_with_spiral},
      {"figures_ignore_place_size_and_mesh", figures_ignore_place_size_and_mesh},
      {"net_survives_its_file", net_survives_its_file},
      {"verifier_rejects_damage", verifier_rejects_damage},
  });
  return table;
}

Violation violation_of(const Property& property, const Algorithm& algorithm,
                       const Polyhedron& solid) {
  try {
    return property.check({solid, algorithm, unfold(solid, algorithm)});
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace orthounfold::proptest
