#pragma once

// What must hold for every algorithm on every solid.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "orthounfold/orthounfold.hpp"

namespace orthounfold::proptest {

struct Subject {
  const Polyhedron& solid;
  const Algorithm& algorithm;
  const Unfolding& unfolding;
};

using Violation = std::optional<std::string>;

/// A property depends on its subject alone, so a saved mesh is enough to replay a failure.
struct Property {
  std::string_view name;
  Violation (*check)(const Subject& subject);
};

std::span<const Property> properties();

/// Unfolds the solid and checks the property. An exception is a violation too.
Violation violation_of(const Property& property, const Algorithm& algorithm,
                       const Polyhedron& solid);

// net_properties.cpp
Violation net_is_valid(const Subject& subject);
Violation cgal_finds_no_overlap(const Subject& subject);
Violation net_is_monotone(const Subject& subject);
Violation planes_stay_below_refinement(const Subject& subject);
Violation net_survives_its_file(const Subject& subject);
Violation verifier_rejects_damage(const Subject& subject);
Violation figures_ignore_place_size_and_mesh(const Subject& subject);

// spiral_properties.cpp
Violation spiral_never_steps_back(const Subject& subject);
Violation spiral_never_crosses_itself(const Subject& subject);
Violation turns_alternate_on_a_chain(const Subject& subject);
Violation bounds_hold(const Subject& subject);
Violation count_agrees_with_spiral(const Subject& subject);

}  // namespace orthounfold::proptest
