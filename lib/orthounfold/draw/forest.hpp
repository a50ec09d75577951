#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

/// A breadth-first tree in each component of a graph, whose edges are given as hinges.
struct Forest {
  /// The component of `first` is rooted there, and each other one at its least node. Takes linear
  /// time.
  Forest(std::size_t nodes, std::span<const Hinge> edges, Index first);

  std::vector<Index> order;   ///< Parents come before their children.
  std::vector<Index> parent;  ///< `no_index` at a root.
  std::vector<Index> edge;    ///< The one to the parent.
  std::vector<Index> depth;
};

}  // namespace orthounfold::detail
