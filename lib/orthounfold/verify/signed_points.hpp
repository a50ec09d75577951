#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {

/// Sums weights by tag and point, exactly.
///
/// Most terms cancel, and in a net written in any natural order they do so soon. So terms meet
/// first in a small table, and only those pushed out of it are sorted: O(n log n) in any case.
template <class Int>
class SignedPoints {
 public:
  struct Term {
    std::array<Int, 3> at;
    std::int32_t tag;
    std::int32_t weight;
  };

  /// `terms` bounds the calls of `add`. Memory is reserved for all, but touched only when needed.
  explicit SignedPoints(std::size_t terms)
      : table_(std::bit_ceil(std::clamp<std::size_t>(terms / 2, 16, max_table))) {
    spilled_.reserve(terms);
  }

  void add(std::int32_t tag, const std::array<Int, 3>& at, std::int32_t weight) {
    const std::uint64_t hash = mix(static_cast<std::uint64_t>(at[0]) * 0x9e3779b97f4a7c15U +
                                   static_cast<std::uint64_t>(at[1]) * 0xc2b2ae3d27d4eb4fU +
                                   static_cast<std::uint64_t>(at[2]) * 0x165667b19e3779f9U +
                                   static_cast<std::uint64_t>(tag));
    Term& held = table_[hash & (table_.size() - 1)];
    if (held.tag == tag && held.at[0] == at[0] && held.at[1] == at[1] && held.at[2] == at[2] &&
        magnitude(held.weight) < max_weight) {
      held.weight += weight;
      return;
    }
    if (held.weight != 0) spilled_.push_back(held);
    held = {at, tag, weight};
  }

  /// Calls `visit(tag, point, sum)` for each nonzero sum, in order of tag and point.
  template <class Visit>
  void for_each_sum(Visit visit) && {
    for (const Term& held : table_) {
      if (held.weight != 0) spilled_.push_back(held);
    }
    const auto key = [](const Term& term) {
      return std::tie(term.tag, term.at[0], term.at[1], term.at[2]);
    };
    sort_by(spilled_, key);
    for_each_run(spilled_, key, [&](std::span<const Term> run) {
      std::int64_t sum = 0;
      for (const Term& term : run) sum += term.weight;
      if (sum != 0) visit(run.front().tag, run.front().at, sum);
    });
  }

 private:
  static constexpr std::size_t max_table = std::size_t{1} << 14;
  static constexpr std::int32_t max_weight = 1 << 30;

  std::vector<Term> table_;
  std::vector<Term> spilled_;
};

}  // namespace orthounfold::detail
