#pragma once

// Solids as sets of lattice cells.

#include <array>
#include <cstdint>
#include <span>
#include <unordered_set>
#include <vector>

#include "orthounfold/core/random.hpp"
#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

using Cell = std::array<int, 3>;

/// In the order of Direction, so the first four stay in the xy-plane.
inline constexpr std::array<Cell, 6> cell_steps{
    {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};

constexpr Cell moved(const Cell& cell, const Cell& step, int times = 1) {
  return {cell[0] + times * step[0], cell[1] + times * step[1], cell[2] + times * step[2]};
}

class CellSet {
 public:
  [[nodiscard]] bool contains(const Cell& cell) const { return members_.contains(cell); }
  [[nodiscard]] std::size_t size() const { return members_.size(); }

  void insert(const Cell& cell);
  void erase(const Cell& cell) { members_.erase(cell); }

  /// Every cell that was ever inserted, in that order.
  [[nodiscard]] const std::vector<Cell>& history() const { return history_; }

  /// The members, in the order of their insertion.
  [[nodiscard]] std::vector<Cell> members() const;

  /// Whether adding the cell to a ball, or taking it out, leaves a ball with a manifold surface:
  /// the cell meets the others in a disc of its faces, and none of its vertices gets pinched.
  [[nodiscard]] bool can_toggle(const Cell& cell) const;

 private:
  struct Hash {
    std::size_t operator()(const Cell& cell) const noexcept;
  };
  std::unordered_set<Cell, Hash> members_;
  std::vector<Cell> history_;
};

std::vector<Box> unit_boxes(std::span<const Cell> cells);

/// The cells as boxes on a grid whose intervals are drawn from `widths`.
std::vector<Box> stretched_boxes(std::span<const Cell> cells, std::span<const Coordinate> widths,
                                 Random& random);

/// The same with widths from 1 to 5.
std::vector<Box> stretched_boxes(std::span<const Cell> cells, Random& random);

}  // namespace orthounfold
