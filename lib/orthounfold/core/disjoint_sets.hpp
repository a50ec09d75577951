#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// Union-find in four bytes an element. A set is named by its least member, which keeps error
/// messages and vertex numbers independent of the order of the unions. O(log n) amortised.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(size), sets_(size) {
    std::iota(parent_.begin(), parent_.end(), Index{0});
  }

  Index find(Index element) {
    while (parent_[element] != element) {
      parent_[element] = parent_[parent_[element]];
      element = parent_[element];
    }
    return element;
  }

  void unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    if (a == b) return;
    parent_[std::max(a, b)] = std::min(a, b);
    --sets_;
  }

  [[nodiscard]] std::size_t sets() const { return sets_; }

 private:
  std::vector<Index> parent_;
  std::size_t sets_;
};

}  // namespace orthounfold::detail
