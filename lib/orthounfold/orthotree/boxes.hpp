#pragma once

// Section 1 of docs/algorithms/orthotree.md: the boxes of a solid, if they form a tree.
//
//     section 1   boxes                      finding the boxes
//     section 3   states                     how a net crosses the boundary of a disc; gluing two
//                 gluings                    the same for sets of states, by tables
//     section 4   hinges, layout             the algorithm
//     section 5   proof_check, proof_find    why no set is ever empty

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::detail::orthotree {

inline constexpr std::array all_directions{Direction::plus_x, Direction::minus_x,
                                           Direction::plus_y, Direction::minus_y,
                                           Direction::plus_z, Direction::minus_z};

constexpr Direction reversed(Direction way) { return direction_of(axis_of(way), -sign_of(way)); }

/// One value for each Direction.
template <class Value>
struct Sides : std::array<Value, 6> {
  Value& operator[](Direction way) { return this->data()[static_cast<std::size_t>(way)]; }
  const Value& operator[](Direction way) const {
    return this->data()[static_cast<std::size_t>(way)];
  }
};

/// Boxes that are glued whole face to whole face, and have no other contact of positive area.
struct BoxTree {
  std::vector<Box> boxes;
  std::vector<Sides<Index>> neighbours;  ///< `no_index` at a free face.

  [[nodiscard]] std::size_t free_faces() const { return 4 * boxes.size() + 2; }
};

/// The tree, or else why there is none, with a place. All its faces lie on the vertex grid. The
/// time is that of `Solid::to_boxes`, plus O(n log n).
std::variant<BoxTree, std::string> box_tree_of(const Solid& solid);

}  // namespace orthounfold::detail::orthotree
