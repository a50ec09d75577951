#include "generators/cells.hpp"

#include <algorithm>

namespace orthounfold {
namespace {

/// Whether the octants in the mask are joined through faces.
constexpr bool is_connected(unsigned octants) {
  unsigned reached = octants & (~octants + 1);
  for (int round = 0; round < 8; ++round) {
    for (unsigned octant = 0; octant < 8; ++octant) {
      if ((reached >> octant & 1U) == 0) continue;
      reached |= octants & (1U << (octant ^ 1U) | 1U << (octant ^ 2U) | 1U << (octant ^ 4U));
    }
  }
  return reached == octants;
}

/// For each choice of full octants round a vertex, whether the surface is a manifold there.
constexpr std::array<bool, 256> manifold_vertices = [] {
  std::array<bool, 256> table{};
  for (unsigned full = 0; full < 256; ++full) {
    table[full] = is_connected(full) && is_connected(255 - full);
    // Both sides may be connected the long way round an edge where they meet like a chessboard.
    for (const unsigned half : {0x0FU, 0xF0U, 0x33U, 0xCCU, 0x55U, 0xAAU}) {
      table[full] = table[full] && is_connected(full & half);
    }
  }
  return table;
}();

}  // namespace

std::size_t CellSet::Hash::operator()(const Cell& cell) const noexcept {
  std::uint64_t hash = 0;
  for (const int coordinate : cell)
    hash = detail::mix(hash + static_cast<std::uint64_t>(coordinate) + 1);
  return hash;
}

void CellSet::insert(const Cell& cell) {
  if (members_.insert(cell).second) history_.push_back(cell);
}

std::vector<Cell> CellSet::members() const {
  std::vector<Cell> cells = history_;
  std::erase_if(cells, [&](const Cell& cell) { return !contains(cell); });
  return cells;
}

bool CellSet::can_toggle(const Cell& cell) const {
  // Faces of a cube form a disc exactly when some axis has just one of its two.
  bool disc = false;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    disc = disc || contains(moved(cell, cell_steps[2 * axis])) !=
                       contains(moved(cell, cell_steps[2 * axis + 1]));
  }
  if (!disc) return false;

  std::array<bool, 27> after{};
  for (int i = 0; i < 27; ++i)
    after[i] = contains(moved(cell, {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1}));
  after[13] = !after[13];
  const auto offset = [](int corner) {
    return corner % 2 + 3 * (corner / 2 % 2) + 9 * (corner / 4);
  };
  for (int vertex = 0; vertex < 8; ++vertex) {
    unsigned full = 0;
    for (int octant = 0; octant < 8; ++octant)
      full |= after[offset(vertex) + offset(octant)] ? 1U << octant : 0;
    if (!manifold_vertices[full]) return false;
  }
  return true;
}

std::vector<Box> unit_boxes(std::span<const Cell> cells) {
  std::vector<Box> boxes;
  boxes.reserve(cells.size());
  for (const auto& [x, y, z] : cells) boxes.push_back({{x, y, z}, {x + 1, y + 1, z + 1}});
  return boxes;
}

std::vector<Box> stretched_boxes(std::span<const Cell> cells, std::span<const Coordinate> widths,
                                 Random& random) {
  std::vector<Box> boxes(cells.size());
  for (int axis = 0; axis < 3; ++axis) {
    const auto [first, last] =
        std::ranges::minmax(cells, {}, [&](const Cell& cell) { return cell[axis]; });
    std::vector<Coordinate> planes{0};
    for (int i = first[axis]; i <= last[axis]; ++i)
      planes.push_back(planes.back() + random.pick(widths));
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const auto interval = static_cast<std::size_t>(cells[i][axis] - first[axis]);
      boxes[i].low[axis] = planes[interval];
      boxes[i].high[axis] = planes[interval + 1];
    }
  }
  return boxes;
}

std::vector<Box> stretched_boxes(std::span<const Cell> cells, Random& random) {
  return stretched_boxes(cells, std::array<Coordinate, 6>{1, 1, 1, 2, 3, 5}, random);
}

}  // namespace orthounfold
