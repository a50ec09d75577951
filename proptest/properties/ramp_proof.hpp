#pragma once

// Each heading of the proof in docs/algorithms/ramps.md, as a property of a plan. No net is built,
// so a plan takes microseconds.

#include <functional>
#include <optional>
#include <span>

#include "orthounfold/ramps/plan.hpp"
#include "proptest/properties/properties.hpp"

namespace orthounfold::proptest {

struct ProofStep {
  std::string_view name;
  Violation (*check)(const detail::ramps::Plan& plan);
  bool needs_wiring;
};

std::span<const ProofStep> ramp_proof();

/// On each random solid.
inline constexpr int plans_per_solid = 25;

/// A mistake that is planted in one stage of the planning.
struct RampMistake {
  std::function<void(detail::ramps::Atlas&)> in_atlas;

  /// Gives the free lanes of a band, from the right number.
  std::function<int(int)> in_wiring;
};

/// Checks these steps in turn on the plans with the seeds from 1 to `plans`, and adds their cases
/// to `cases`.
Violation violation_in_plans(const Solid& solid, int plans, std::span<const ProofStep> steps,
                             detail::ramps::CaseCounts& cases, const RampMistake& mistake = {});

}  // namespace orthounfold::proptest
