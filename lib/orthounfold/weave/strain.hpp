#pragma once

// What a band costs the search.
//
// Its lanes are the sum of three maxima over its columns: how far its strands reach to the front,
// how far to the back, and how few they get. On a long band many columns attain each, and mending
// one of them changes no maximum. So the cost also grows with their number.

#include <array>
#include <cstdint>

#include "orthounfold/core/annealing.hpp"
#include "orthounfold/weave/ports.hpp"
#include "orthounfold/weave/tuning.hpp"

namespace orthounfold::detail {

class Strain {
 public:
  static constexpr std::uint64_t whole_share = 256;

  [[nodiscard]] const Drift<std::int32_t>& drift() const { return drift_; }

  void pass(std::int32_t low, std::int32_t high) {
    const std::array<std::int32_t, 3> before = maxima();
    drift_.pass(low, high);
    const std::array<std::int32_t, 3> here{-drift_.front, drift_.back,
                                           1 + drift_.front - drift_.back};
    const std::array<std::int32_t, 3> after = maxima();
    for (std::size_t i = 0; i < 3; ++i) {
      const std::int32_t reached = after[i] > before[i] ? after[i] : here[i];
      weights_[i] = faded(weights_[i], after[i] - before[i]) + faded(unit, after[i] - reached);
    }
  }

  void pass(const Strain& next) {
    const std::array<std::int32_t, 3> before = maxima();
    const std::array<std::int32_t, 3> offset{-drift_.front, drift_.back,
                                             drift_.front - drift_.back};
    drift_.pass(next.drift_);
    const std::array<std::int32_t, 3> after = maxima();
    for (std::size_t i = 0; i < 3; ++i) {
      weights_[i] = faded(weights_[i], after[i] - before[i]) +
                    faded(next.weights_[i], after[i] - offset[i] - next.maxima()[i]);
    }
  }

  /// The share of this stretch in a maximum of the longer one that it begins, out of
  /// `whole_share`.
  [[nodiscard]] std::uint64_t share_in(const Strain& whole, std::size_t maximum) const {
    const std::uint64_t own = faded(weights_[maximum], whole.maxima()[maximum] - maxima()[maximum]);
    return whole.weights_[maximum] == 0 ? whole_share : whole_share * own / whole.weights_[maximum];
  }

  /// Of a whole band with this many lanes. Each lane multiplies it by about 3, as far as 64 bits
  /// allow, and so does tripling the columns that attain the maxima.
  [[nodiscard]] std::int64_t energy(std::int32_t lanes) const {
    std::int64_t sum = 0;
    for (const std::uint32_t weight : weights_)
      sum += fixed_log2(std::max(weight, unit)) - fixed_log2(unit);
    const std::int64_t bits = lanes * weave_tuning::bits_per_lane * log_unit / 64 +
                              sum * weave_tuning::bits_per_doubling / 64;
    return power_of_two(std::min(bits, weave_tuning::most_energy_bits * log_unit)) + lanes;
  }

 private:
  static constexpr std::uint32_t unit = 64;  ///< The weight of a column that attains a maximum.

  [[nodiscard]] std::array<std::int32_t, 3> maxima() const {
    return {-drift_.least_front, drift_.most_back, drift_.need};
  }

  /// What a column counts for if it falls this far short of a maximum.
  static std::uint32_t faded(std::uint32_t weight, std::int32_t short_by) {
    constexpr std::int32_t most_short_by = 5;  // Keeps the shift within the word.
    return short_by > most_short_by ? 0 : weight >> (weave_tuning::fading_bits * short_by);
  }

  /// 256 times the inverse of `fixed_log2`.
  static std::int64_t power_of_two(std::int64_t exponent) {
    return (log_unit + exponent % log_unit) << (exponent / log_unit) >> 8;
  }

  Drift<std::int32_t> drift_;
  std::array<std::uint32_t, 3> weights_{};
};

}  // namespace orthounfold::detail
