// Solids that grow one cell at a time, each cell passing CellSet::can_toggle.

#include <algorithm>

#include "generators/cells.hpp"
#include "generators/shapes.hpp"

namespace orthounfold::shapes {
namespace {

constexpr std::span<const Cell> in_plane = std::span(cell_steps).first(4);
constexpr Cell up = cell_steps[4];

/// Adds neighbours of `seeds`, and of what it adds, until `cells` has `target` members or no
/// candidate is left. `allowed` may veto a cell. Some draws take a recent candidate, which grows
/// arms as well as bulk; how many is itself drawn.
template <class Allowed>
void grow(CellSet& cells, const std::vector<Cell>& seeds, std::span<const Cell> steps,
          std::size_t target, Random& random, Allowed allowed) {
  std::vector<Cell> candidates;
  const auto propose_round = [&](const Cell& cell) {
    for (const Cell& step : steps) candidates.push_back(moved(cell, step));
  };
  std::ranges::for_each(seeds, propose_round);
  const std::size_t arm_odds = random.pick(std::array<std::size_t, 3>{2, 4, 16});
  while (cells.size() < target && !candidates.empty()) {
    const std::size_t window =
        random.one_in(arm_odds) ? std::min(candidates.size(), steps.size()) : candidates.size();
    std::swap(candidates[candidates.size() - 1 - random.below(window)], candidates.back());
    const Cell cell = candidates.back();
    candidates.pop_back();
    if (cells.contains(cell) || !cells.can_toggle(cell) || !allowed(cell)) continue;
    cells.insert(cell);
    propose_round(cell);
  }
}

bool anywhere(const Cell& /*cell*/) { return true; }

CellSet grown_from_origin(std::span<const Cell> steps, int size, Random& random) {
  CellSet cells;
  cells.insert({});
  grow(cells, {{}}, steps, static_cast<std::size_t>(size), random, anywhere);
  return cells;
}

/// Digs straight shafts in from the surface, which leaves dents and cups.
void carve(CellSet& cells, std::size_t target, Random& random) {
  for (std::size_t attempts = 4 * cells.size(); cells.size() > target && attempts > 0; --attempts) {
    Cell cell = random.pick(cells.history());
    const Cell outward = random.pick(cell_steps);
    while (cells.contains(moved(cell, outward))) cell = moved(cell, outward);
    for (int depth = random.between(1, 4); depth > 0 && cells.size() > target; --depth) {
      if (!cells.contains(cell) || !cells.can_toggle(cell)) break;
      cells.erase(cell);
      cell = moved(cell, outward, -1);
    }
  }
}

std::vector<Cell> blob_cells(int size, Random& random) {
  // A solid core makes room for shafts with walls all round.
  CellSet cells;
  const int bulk = size + size / 3;
  int side = 1;
  while (2 * (side + 1) * (side + 1) * (side + 1) <= bulk) ++side;
  side = random.between(1, side);
  for (int i = 0; i < side * side * side; ++i)
    cells.insert({i % side, i / side % side, i / side / side});
  grow(cells, cells.members(), cell_steps, static_cast<std::size_t>(bulk), random, anywhere);
  carve(cells, static_cast<std::size_t>(size), random);
  return cells.members();
}

}  // namespace

Boxes extrusion(int size, std::uint64_t seed) {
  Random random(seed);
  return stretched_boxes(grown_from_origin(in_plane, size, random).members(), random);
}

Boxes blob(int size, std::uint64_t seed) {
  Random random(seed);
  return stretched_boxes(blob_cells(size, random), random);
}

Boxes uneven(int size, std::uint64_t seed) {
  Random random(seed);
  return stretched_boxes(blob_cells(size, random), std::array<Coordinate, 2>{1, 1'000'000}, random);
}

// Each layer must be a ball by itself, as well as with the layers below it.
Boxes orthostack(int size, std::uint64_t seed) {
  Random random(seed);
  int most = 2;
  while (most * most < 4 * size) ++most;
  CellSet cells;
  for (Cell start{}; std::ssize(cells) < size;) {
    CellSet layer;
    layer.insert(start);
    cells.insert(start);
    const auto target = std::min<std::ptrdiff_t>(size, std::ssize(cells) + random.between(0, most));
    grow(cells, {start}, in_plane, static_cast<std::size_t>(target), random, [&](const Cell& cell) {
      if (!layer.can_toggle(cell)) return false;
      layer.insert(cell);
      return true;
    });
    start = moved(random.pick(layer.history()), up);
  }
  // Stack along y, so that the layers are the slabs.
  std::vector<Cell> stack = cells.members();
  for (Cell& cell : stack) std::swap(cell[1], cell[2]);
  return stretched_boxes(stack, random);
}

Boxes towers(int size, std::uint64_t seed) {
  Random random(seed);
  CellSet cells = grown_from_origin(in_plane, (size + 1) / 2, random);
  grow(cells, cells.members(), std::span(&up, 1), static_cast<std::size_t>(size), random, anywhere);
  return stretched_boxes(cells.members(), random);
}

}  // namespace orthounfold::shapes
