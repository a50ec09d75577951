#include "orthounfold/grid/branches.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <utility>

namespace orthounfold::detail {

// From a far end, the middle is the last cell whose branch has more than half of the surface.
Branches::Branches(std::span<const SurfaceCell> cells, Index seed_cell) {
  const std::vector<Index> from_end = build(cells, build(cells, seed_cell).back());
  build(cells, *std::ranges::find_if(from_end | std::views::reverse,
                                     [&](Index cell) { return size(cell) > cells.size() / 2; }));
}

std::vector<Index> Branches::build(std::span<const SurfaceCell> cells, Index root) {
  root_ = root;
  nodes_.assign(cells.size(), {});
  nodes_[root].distance = 0;
  std::vector<Index> order{root};
  order.reserve(cells.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const CellSide side : cells[order[i]].across) {
      if (distance(side.cell()) != no_index) continue;
      nodes_[side.cell()].distance = distance(order[i]) + 1;
      order.push_back(side.cell());
    }
  }

  // The wave runs backwards, and each cell joins the branches that it touches.
  std::vector<Index> towards_head(cells.size(), no_index);
  rings_ = 1;
  for (const Index cell : order | std::views::reverse) {
    towards_head[cell] = cell;
    for (const CellSide side : cells[cell].across) {
      Index head = side.cell();
      if (towards_head[head] == no_index) continue;
      while (towards_head[head] != head)
        head = towards_head[head] = towards_head[towards_head[head]];
      if (head == cell) continue;
      towards_head[head] = nodes_[head].parent = cell;
      nodes_[head].sibling = std::exchange(nodes_[cell].first_child, head);
      nodes_[cell].size += size(head);
      rings_ += distance(head) != distance(cell) ? 1 : 0;
    }
  }
  return order;
}

}  // namespace orthounfold::detail
