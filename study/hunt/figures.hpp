#pragma once

// What a hunt can maximise.

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "study/evaluate.hpp"

namespace orthounfold::hunt {

struct Figure {
  /// Where it comes from.
  enum class Needs : std::uint8_t { counts_or_net, net, search };

  std::string_view name;
  Needs needs;

  /// Nothing if the run gave no such figure.
  std::optional<BigInt> (*of)(const study::Evaluation& run);

  /// If the figure moves in rare jumps: a finer one that tends to rise before it does.
  BigInt (*guide)(const study::Evaluation& run) = nullptr;

  /// Whether this algorithm gives the figure only with its net.
  [[nodiscard]] bool needs_net_of(const Method& method) const {
    return needs == Needs::net || !method.traits.has_bands;
  }
};

/// The first is the default.
std::span<const Figure> figures();

}  // namespace orthounfold::hunt
