#pragma once

// How a net moves between the solid and the plane.

#include <span>
#include <vector>

#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

/// Pieces that flat hinges join, and that move as one.
struct Panel {
  Index piece = 0;          ///< One of them.
  Index parent = no_index;  ///< It hangs from that panel, unless it is a root.
  Index depth = 0;          ///< The folds between it and its root. They open in that order.

  // The fold to its parent:
  bool vertical = false;
  Int128 line = 0;  ///< Its X if it is vertical, and otherwise its Y.
  int turn = 0;     ///< 1 if folding lifts the panel's greater X or Y towards the outside, else -1.
};

struct Folding {
  /// A long net has its root at one end, and so unrolls. Any other has it in the middle, and opens
  /// like a flower. Where folds form a cycle, one of them is left out. Takes O(p log p) time.
  Folding(const Net& net, std::span<const Hinge> hinges);

  std::vector<Panel> panels;    ///< Parents come before their children.
  std::vector<Index> panel_of;  ///< For each piece.
  bool is_long = false;
};

}  // namespace orthounfold::detail
