// Solids with handles.

#include <algorithm>

#include "generators/cells.hpp"
#include "generators/shapes.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::shapes {

Boxes menger(int size, std::uint64_t /*seed*/) {
  std::vector<Cell> cells{{}};
  for (int level = 0; level < size; ++level) {
    std::vector<Cell> finer;
    for (const Cell& cell : cells) {
      for (int i = 0; i < 27; ++i) {
        const Cell place{i % 3, i / 3 % 3, i / 9};
        if (std::ranges::count(place, 1) < 2) finer.push_back(moved(place, cell, 3));
      }
    }
    cells = std::move(finer);
  }
  return unit_boxes(cells);
}

// Unit struts along the edges of size^3 cells.
Boxes lattice(int size, std::uint64_t /*seed*/) {
  const Coordinate side = 2 * Coordinate{size} + 1;
  Boxes boxes;
  for (Coordinate a = 0; a < side; a += 2) {
    for (Coordinate b = 0; b < side; b += 2) {
      boxes.insert(boxes.end(), {{{0, a, b}, {side, a + 1, b + 1}},
                                 {{a, 0, b}, {a + 1, side, b + 1}},
                                 {{a, b, 0}, {a + 1, b + 1, side}}});
    }
  }
  return boxes;
}

// Half of a block's cubes, which is well past the density at which one cluster takes over.
Boxes percolation(int size, std::uint64_t seed) {
  const int volume = 2 * size + size / 8;
  Cell sides{1, 1, 1};
  for (std::size_t axis = 0; sides[0] * sides[1] * sides[2] < volume; axis = (axis + 1) % 3)
    ++sides[axis];
  std::vector<Cell> cells(static_cast<std::size_t>(sides[0]) * sides[1] * sides[2]);
  for (int i = 0; i < std::ssize(cells); ++i)
    cells[i] = {i % sides[0], i / sides[0] % sides[1], i / sides[0] / sides[1]};
  Random(seed).shuffle(cells);
  cells.resize(static_cast<std::size_t>(volume / 2));
  return detail::Region::from_boxes(unit_boxes(cells)).part(1).filled().solid().to_boxes();
}

}  // namespace orthounfold::shapes
