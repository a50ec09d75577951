#pragma once

// Metropolis steps in integers, which are the same on every machine.

#include <bit>
#include <cstdint>

#include "orthounfold/core/random.hpp"

namespace orthounfold::detail {

inline constexpr std::int64_t log_unit = 1 << 16;

/// In units of 1 / `log_unit`. It is exact at powers of two, and linear between them. The value
/// must be positive.
constexpr std::int64_t fixed_log2(std::uint32_t value) {
  const int whole = 31 - std::countl_zero(value);
  return (whole - 1) * log_unit + (value * log_unit >> whole);
}

inline constexpr std::int64_t exponential_unit = 256;

/// About `exponential_unit` times an exponentially distributed number of mean 1. A step is taken if
/// it loses no more than the temperature times that number.
inline std::int64_t random_exponential(Random& random) {
  constexpr std::uint64_t log_of_two = 177;  // In that unit.
  const std::uint64_t bits = random.next();
  const auto halvings = static_cast<std::uint64_t>(std::countl_zero(bits | 0xFFFFU));
  return static_cast<std::int64_t>(log_of_two * halvings + bits % log_of_two);
}

}  // namespace orthounfold::detail
