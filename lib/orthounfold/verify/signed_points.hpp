#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <deque>
#include <type_traits>
#include <utility>
#include <vector>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/parallel.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/core/types.hpp"
#include "orthounfold/verify/buckets.hpp"

namespace orthounfold::detail {

/// With fewer pieces and hinges than this, the sums of `SignedPoints<std::int32_t>` cannot
/// overflow.
inline constexpr std::size_t max_compact_terms = 1 << 25;

/// Sums weights by tag and point, exactly, in expected linear time and O(n log n) at worst.
///
/// Most terms cancel, and in a net written in any natural order they do so soon. So terms meet
/// first in a table that fits the cache. Those pushed out of it are dealt into buckets by their
/// hash, each bucket meets in a table again, and the few that collide there are sorted.
template <class Int>
class alignas(cache_line) SignedPoints {
 public:
  using Point = std::array<Int, 3>;

  /// `terms` is about the number of calls of `add`.
  SignedPoints(std::size_t terms, Slabs& slabs)
      : table_(std::bit_ceil(std::clamp<std::size_t>(terms / 2, 16, max_table))),
        buckets_(std::bit_ceil(std::clamp<std::size_t>(terms / max_table, 1, max_buckets)), slabs) {
  }

  /// The tag is below 8, and the coordinates fit `Int`.
  template <class Any>
  [[gnu::always_inline]] void add(std::uint8_t tag, const std::array<Any, 3>& at, int weight) {
    const Term term{{static_cast<Int>(at[0]), static_cast<Int>(at[1]), static_cast<Int>(at[2])},
                    8 * weight + tag};
    if (++calls_ % period == 0) hits_ = 0;
    if (calls_ % period >= trial && hits_ < trial / 8) return spill(term);
    Term& held = table_[hash_of(term) >> 32 & (table_.size() - 1)];
    if (same_place(held, term)) {
      held.mark += 8 * weight;
      ++hits_;
      return;
    }
    spill(held);
    held = term;
  }

  /// Calls `fill(share, points)` for each share, to add its terms, and then `visit(share, tag,
  /// point, sum)` for each nonzero sum of them all, in no particular order.
  template <class Fill, class Visit>
  static void sum_up(const Shares& shares, std::size_t terms, Slabs& slabs, Fill fill,
                     Visit visit) {
    std::deque<SignedPoints> all;
    while (all.size() < shares.count()) all.emplace_back(terms, slabs);
    shares.run([&](std::size_t share) {
      SignedPoints& own = all[share];
      fill(share, own);
      for (const Term& held : own.table_) own.spill(held);
    });
    shares.run([&](std::size_t share) { gather(all, share, visit); });
  }

 private:
  template <class Visit>
  static void gather(const std::deque<SignedPoints>& all, std::size_t share, Visit& visit) {
    std::vector<Term> collided;
    std::vector<Index> slots;
    std::vector<Term> bucket;
    for (std::size_t number = share; number < all.front().buckets_.size(); number += all.size()) {
      bucket.clear();
      for (const SignedPoints& points : all) points.buckets_.append(number, bucket);
      // The first term to reach a slot keeps it and gathers its equals, so its sum is final.
      slots.assign(std::bit_ceil(4 * bucket.size()), no_index);
      for (Index i = 0; i < bucket.size(); ++i) {
        Index& first = slots[hash_of(bucket[i]) >> 20 & (slots.size() - 1)];
        if (first == no_index) {
          first = i;
          continue;
        }
        if (same_place(bucket[first], bucket[i])) {
          bucket[first].mark += 8 * bucket[i].weight();
        } else {
          collided.push_back(bucket[i]);
        }
        bucket[i].mark = 0;
      }
      const auto key = [](const Term& term) { return std::pair(term.at, term.tag()); };
      std::ranges::sort(collided, {}, key);
      for_each_run(collided, key, [&](std::span<const Term> run) {
        Term& sum = bucket.emplace_back(run.front());
        for (const Term& term : run.subspan(1)) sum.mark += 8 * term.weight();
      });
      for (const Term& sum : bucket) {
        if (sum.weight() != 0) visit(share, sum.tag(), sum.at, sum.weight());
      }
      collided.clear();
    }
  }

  static constexpr std::size_t max_table = std::size_t{1} << 13;
  static constexpr std::size_t max_buckets = 512;
  /// Where few terms met in the first calls of a period, the rest of it goes past the table.
  static constexpr std::size_t period = 1 << 17;
  static constexpr std::size_t trial = 1 << 14;

  /// A piece or a hinge adds at most 1 at any point, and there are fewer than 2^31 of them.
  struct Term {
    Point at;
    /// 8 times the weight, plus the tag.
    std::conditional_t<sizeof(Int) == 4, std::int32_t, std::int64_t> mark;

    [[nodiscard]] std::uint8_t tag() const { return mark & 7; }
    [[nodiscard]] auto weight() const { return mark >> 3; }
  };

  /// Its high bits are the good ones.
  [[gnu::always_inline]] static std::uint64_t hash_of(const Term& term) {
    const std::uint64_t sum = static_cast<std::uint64_t>(term.at[0]) * 0x9e3779b97f4a7c15U +
                              static_cast<std::uint64_t>(term.at[1]) * 0xc2b2ae3d27d4eb4fU +
                              static_cast<std::uint64_t>(term.at[2]) * 0x165667b19e3779f9U +
                              term.tag();
    return (sum ^ sum >> 32) * 0xbf58476d1ce4e5b9U;
  }

  static bool same_place(const Term& a, const Term& b) {
    return (((a.mark ^ b.mark) & 7) | (a.at[0] ^ b.at[0]) | (a.at[1] ^ b.at[1]) |
            (a.at[2] ^ b.at[2])) == 0;
  }

  [[gnu::always_inline]] void spill(const Term& term) {
    if (term.weight() != 0) buckets_.add(hash_of(term) >> 52 & (buckets_.size() - 1), term);
  }

  std::vector<Term> table_;
  Buckets<Term> buckets_;
  std::size_t calls_ = 0;
  std::size_t hits_ = 0;
};

}  // namespace orthounfold::detail
