#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <boost/sort/pdqsort/pdqsort.hpp>

namespace orthounfold::detail {

/// Sorts by an integer key. Not stable.
template <class Items, class Key>
void sort_by(Items& items, Key key) {
  boost::sort::pdqsort_branchless(items.begin(), items.end(),
                                  [&](const auto& a, const auto& b) { return key(a) < key(b); });
}

template <class T>
void sort_unique(std::vector<T>& values) {
  sort_by(values, [](T value) { return value; });
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Calls `visit` with each maximal run of neighbours that have equal keys, as a span.
template <class Items, class Key, class Visit>
void for_each_run(const Items& items, Key key, Visit visit) {
  const std::span all(items);
  for (std::size_t begin = 0, end = 0; begin < all.size(); begin = end) {
    while (end < all.size() && key(all[end]) == key(all[begin])) ++end;
    visit(all.subspan(begin, end - begin));
  }
}

/// Gives a container's memory back; `clear()` does not.
template <class Container>
void release(Container& container) {
  Container().swap(container);
}

}  // namespace orthounfold::detail
