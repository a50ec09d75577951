// Thin solids: trees of rooms at even coordinates, joined by single cells. Two corridors are then
// always a cell apart, so each is a ball by construction.

#include <algorithm>

#include "generators/cells.hpp"
#include "generators/shapes.hpp"

namespace orthounfold::shapes {
namespace {

/// Extends the tree from `room` by a corridor and, if `size` allows, the room at its end.
Cell dig(CellSet& cells, const Cell& room, const Cell& step, int size) {
  cells.insert(moved(room, step));
  if (std::ssize(cells) < size) cells.insert(moved(room, step, 2));
  return moved(room, step, 2);
}

/// A growing tree in a cube that is just large enough. It mostly digs on, and sometimes branches.
std::vector<Cell> maze(std::size_t dimensions, int size, Random& random) {
  int side = 1;
  while (2 * side * side * (dimensions == 3 ? side : 1) <= size + 1) ++side;
  const auto is_inside = [&](int coordinate) { return 0 <= coordinate && coordinate < 2 * side; };

  Cell start{};
  for (std::size_t axis = 0; axis < dimensions; ++axis)
    start[axis] = 2 * random.between(0, side - 1);
  CellSet cells;
  cells.insert(start);
  std::vector<Cell> rooms{start};
  while (std::ssize(cells) < size) {
    if (random.one_in(3)) std::swap(rooms[random.below(rooms.size())], rooms.back());
    std::vector<Cell> ways;
    for (const Cell& step : std::span(cell_steps).first(2 * dimensions)) {
      const Cell next = moved(rooms.back(), step, 2);
      if (std::ranges::all_of(next, is_inside) && !cells.contains(next)) ways.push_back(step);
    }
    if (ways.empty()) {
      rooms.pop_back();
    } else {
      rooms.push_back(dig(cells, rooms.back(), random.pick(ways), size));
    }
  }
  return cells.members();
}

}  // namespace

Boxes maze_2d(int size, std::uint64_t seed) {
  Random random(seed);
  return stretched_boxes(maze(2, size, random), random);
}

Boxes maze_3d(int size, std::uint64_t seed) {
  Random random(seed);
  return stretched_boxes(maze(3, size, random), random);
}

// The path never steps in -x, so +x is always open and it cannot trap itself.
Boxes orthotube(int size, std::uint64_t seed) {
  Random random(seed);
  CellSet cells;
  Cell room{};
  cells.insert(room);
  while (std::ssize(cells) < size) {
    const Cell step = random.pick(cell_steps);
    if (step[0] >= 0 && !cells.contains(moved(room, step, 2))) room = dig(cells, room, step, size);
  }
  return stretched_boxes(cells.members(), random);
}

}  // namespace orthounfold::shapes
