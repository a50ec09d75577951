#include "orthounfold/solid/union.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

void widen(GridBox& box, const GridPoint& to) {
  for (int axis = 0; axis < 3; ++axis) {
    box.low[axis] = std::min(box.low[axis], to[axis]);
    box.high[axis] = std::max(box.high[axis], to[axis]);
  }
}

/// Along the Z-order curve through their centres, on which neighbours are mostly near in space.
std::vector<Index> spatial_order(const std::vector<GridBox>& boxes) {
  std::vector<std::pair<Int128, Index>> codes(boxes.size());
  for (Index i = 0; i < boxes.size(); ++i) {
    codes[i].second = i;
    for (int bit = 32; bit-- > 0;) {
      for (int axis = 0; axis < 3; ++axis)
        codes[i].first =
            2 * codes[i].first + ((boxes[i].low[axis] + boxes[i].high[axis]) >> bit & 1U);
    }
  }
  std::ranges::sort(codes);
  std::vector<Index> order(boxes.size());
  std::ranges::transform(codes, order.begin(), &std::pair<Int128, Index>::second);
  return order;
}

}  // namespace

GridBox bounds_of(std::span<const Corner> region) {
  GridBox bounds{region.front().at, region.front().at};
  for (const Corner& corner : region) widen(bounds, corner.at);
  return bounds;
}

Corners union_of(const Terms& terms) {
  constexpr std::size_t steps_per_corner = 24;
  if (auto direct = region_within(terms.corners, steps_per_corner)) return std::move(*direct);

  std::vector<GridBox> bounds(terms.ends.size());
  for (std::size_t i = 0; i < bounds.size(); ++i) bounds[i] = bounds_of(terms[i]);
  Terms level;
  for (const Index i : spatial_order(bounds)) {
    level.corners.insert(level.corners.end(), terms[i].begin(), terms[i].end());
    level.close_term();
  }
  constexpr std::size_t terms_per_merge = 4;
  std::size_t room = max_added_corners;
  while (level.ends.size() > 1) {
    Terms next;
    for (std::size_t i = 0; i < level.ends.size(); i += terms_per_merge) {
      const std::size_t last = std::min(i + terms_per_merge, level.ends.size()) - 1;
      const std::span<const Corner> group(level[i].begin(), level[last].end());
      const Corners united = region({group.begin(), group.end()}, Inside::positive, room);
      room = room + group.size() - united.size();
      next.corners.insert(next.corners.end(), united.begin(), united.end());
      next.close_term();
    }
    level = std::move(next);
  }
  return std::move(level.corners);
}

Corners spread(const std::vector<GridBox>& boxes, const std::array<int, 3>& margins) {
  Terms terms;
  for (GridBox box : boxes) {
    for (int axis = 0; axis < 3; ++axis) {
      box.low[axis] = 4 * box.low[axis] + 1 - margins[axis];
      box.high[axis] = 4 * box.high[axis] + 1 + margins[axis];
    }
    add_box(terms.corners, box);
    terms.close_term();
  }
  return union_of(terms);
}

BoxTree::BoxTree(const std::vector<GridBox>& boxes) : order_(spatial_order(boxes)), levels_(1) {
  for (const Index i : order_) levels_[0].push_back(boxes[i]);
  while (levels_.back().size() > 1) {
    std::vector<GridBox> pairs;
    for (std::size_t i = 0; i < levels_.back().size(); ++i) {
      const GridBox& box = levels_.back()[i];
      if (i % 2 == 0) pairs.push_back(box);
      widen(pairs.back(), box.low);
      widen(pairs.back(), box.high);
    }
    levels_.push_back(std::move(pairs));
  }
}

std::vector<Index> BoxTree::holders_of(const GridBox& inner) const {
  std::vector<Index> found;
  std::vector<std::pair<std::size_t, std::size_t>> open{{levels_.size() - 1, 0}};
  while (!open.empty()) {
    const auto [level, i] = open.back();
    open.pop_back();
    if (i >= levels_[level].size()) continue;
    const GridBox& outer = levels_[level][i];
    if (!std::ranges::equal(outer.low, inner.low, std::less()) ||
        !std::ranges::equal(inner.high, outer.high, std::less()))
      continue;
    if (level == 0) {
      found.push_back(order_[i]);
    } else {
      open.insert(open.end(), {{level - 1, 2 * i}, {level - 1, 2 * i + 1}});
    }
  }
  return found;
}

}  // namespace orthounfold::detail
