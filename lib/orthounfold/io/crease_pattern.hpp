#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold::detail {

/// A valid net as a planar graph, with one face for each piece. Two pieces share a vertex only
/// through a hinge, so the two lips of a cut stay apart even where they touch.
struct CreasePattern {
  /// As seen from outside the solid, where a convex edge is a mountain.
  enum class Crease : std::uint8_t { cut, flat, mountain, valley };

  struct Vertex {
    std::array<Int128, 2> flat;
    std::array<Int128, 3> folded;
  };

  struct Edge {
    Index from;
    Index to;
    Index piece;  ///< One that it bounds.
    Crease crease;
  };

  Int128 scale = 1;
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  Mesh faces;  ///< Without points; counter-clockwise in the plane.
};

inline constexpr std::size_t max_pattern_pieces = 10'000'000;

/// O(p log p). Throws a limit error past `max_pattern_pieces`.
CreasePattern crease_pattern(const Net& net);

}  // namespace orthounfold::detail
