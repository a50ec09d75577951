#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <deque>
#include <tuple>
#include <utility>
#include <vector>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// Sums weights by tag and point, exactly, in expected linear time and O(n log n) at worst.
///
/// Most terms cancel, and in a net written in any natural order they do so soon. So terms meet
/// first in a table that fits the cache. Those pushed out of it are dealt into buckets by their
/// hash, each bucket meets in a table again, and the few that collide there are sorted.
template <class Int>
class SignedPoints {
 public:
  using Point = std::array<Int, 3>;

  /// `terms` is about the number of calls of `add`.
  explicit SignedPoints(std::size_t terms)
      : table_(std::bit_ceil(std::clamp<std::size_t>(terms / 2, 16, max_table))),
        buckets_(std::bit_ceil(std::clamp<std::size_t>(terms / max_table, 1, max_buckets))) {}

  void add(std::uint8_t tag, const Point& at, int weight) {
    const Term term{at, tag, weight};
    Term& held = table_[hash_of(term) & (table_.size() - 1)];
    if (same_place(held, term)) {
      held.weight += weight;
      return;
    }
    spill(held);
    held = term;
  }

  /// Calls `visit(tag, point, sum)` for each nonzero sum, in no particular order.
  template <class Visit>
  void for_each_sum(Visit visit) && {
    for (const Term& held : table_) spill(held);
    std::vector<Term> collided;
    std::vector<Index> slots;
    std::vector<Term> bucket;
    for (std::deque<Term>& dealt : buckets_) {
      bucket.assign(dealt.begin(), dealt.end());
      release(dealt);
      // The first term to reach a slot keeps it and gathers its equals, so its sum is final.
      slots.assign(std::bit_ceil(4 * bucket.size()), no_index);
      for (Index i = 0; i < bucket.size(); ++i) {
        Index& first = slots[hash_of(bucket[i]) & (slots.size() - 1)];
        if (first == no_index) {
          first = i;
          continue;
        }
        if (same_place(bucket[first], bucket[i])) {
          bucket[first].weight += bucket[i].weight;
        } else {
          collided.push_back(bucket[i]);
        }
        bucket[i].weight = 0;
      }
      const auto key = [](const Term& term) { return std::tie(term.at, term.tag); };
      std::ranges::sort(collided, {}, key);
      for_each_run(collided, key, [&](std::span<const Term> run) {
        Term& sum = bucket.emplace_back(run.front());
        for (const Term& term : run.subspan(1)) sum.weight += term.weight;
      });
      for (const Term& sum : bucket) {
        if (sum.weight != 0) visit(sum.tag, sum.at, sum.weight);
      }
      collided.clear();
    }
  }

 private:
  static constexpr std::size_t max_table = std::size_t{1} << 13;
  static constexpr std::size_t max_buckets = 512;

  /// A piece or a hinge adds at most 1 at any point, and there are fewer than 2^31 of them.
  struct Term {
    Point at;
    std::uint8_t tag;
    std::int32_t weight;
  };

  static std::uint64_t hash_of(const Term& term) {
    return mix(static_cast<std::uint64_t>(term.at[0]) * 0x9e3779b97f4a7c15U +
               static_cast<std::uint64_t>(term.at[1]) * 0xc2b2ae3d27d4eb4fU +
               static_cast<std::uint64_t>(term.at[2]) * 0x165667b19e3779f9U + term.tag);
  }

  static bool same_place(const Term& a, const Term& b) {
    return a.tag == b.tag && ((a.at[0] ^ b.at[0]) | (a.at[1] ^ b.at[1]) | (a.at[2] ^ b.at[2])) == 0;
  }

  void spill(const Term& term) {
    if (term.weight != 0) buckets_[hash_of(term) >> 48 & (buckets_.size() - 1)].push_back(term);
  }

  std::vector<Term> table_;
  std::vector<std::deque<Term>> buckets_;  // Deques grow without copying or slack.
};

}  // namespace orthounfold::detail
