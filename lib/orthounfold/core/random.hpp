#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "orthounfold/core/arithmetic.hpp"

namespace orthounfold {

/// SplitMix64. The standard distributions differ between libraries, so none is used. Nor may two
/// draws stand in one expression, where their order would be up to the compiler.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(detail::mix(seed)) {}

  std::uint64_t next() { return detail::mix(state_ += 0x9e3779b97f4a7c15U); }
  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(next() % bound); }
  bool one_in(std::size_t odds) { return below(odds) == 0; }

  /// Both ends included.
  int between(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }

  template <class Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace orthounfold
