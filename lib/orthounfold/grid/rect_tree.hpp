#pragma once

// Boost.Geometry's R-tree, which compiles slowly, behind a narrow door.

#include <array>
#include <cstdint>
#include <functional>
#include <memory>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

class RectTree {
 public:
  /// Closed, from (x, y) to (x, y).
  using Bounds = std::array<std::int64_t, 4>;

  RectTree();
  RectTree(const RectTree&) = delete;
  RectTree& operator=(const RectTree&) = delete;
  RectTree(RectTree&&) = delete;
  RectTree& operator=(RectTree&&) = delete;
  ~RectTree();

  void insert(const Bounds& bounds, Index item);
  void erase(const Bounds& bounds, Index item);

  /// Calls `visit` with each item whose bounds meet these, in no fixed order.
  void query(const Bounds& bounds, const std::function<void(Index)>& visit) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

}  // namespace orthounfold::detail
