#pragma once

// Slabs, bands, z-beams and the unfolding tree: sections 2, 3.1 and 5 of the paper.
//
// Everything here is in the paper's frame, where y is the slicing axis. Another axis is turned
// into y by a cyclic permutation, which keeps handedness; `Slicing::world_axis` undoes it.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

/// The part of a band between two consecutive grid planes, numbered in direction +1 from the
/// band's least corner. Direction +1 heads +x on top faces.
using Column = std::int64_t;

/// A band's two rims, by their y.
enum class Rim : std::uint8_t { low, high };

constexpr Rim opposite(Rim rim) { return rim == Rim::low ? Rim::high : Rim::low; }

struct RimCorner {
  Rank x = 0;
  Rank z = 0;
  Column column = 0;  ///< The first column after the corner.
};

/// One boundary cycle of the cross-section between the planes `slab` and `slab + 1`.
struct Band {
  Column columns = 0;
  Index first_corner = 0;
  Index corner_count = 0;
  Rank slab = 0;
  bool inner = false;  ///< Whether it bounds a hole.

  /// The lowest column of the leftmost side. The spiral changes lanes here.
  [[nodiscard]] Column seam() const { return inner ? columns - 1 : 0; }

  /// How many columns `to` lies ahead of `from`, from 1 up to a whole turn.
  [[nodiscard]] Column ahead(Column from, Column to, int direction) const {
    const Column distance = direction * (to - from);
    return distance > 0 ? distance : distance + columns;
  }
};

/// Where a strip meets a rim: the band's column at the strip's least x.
struct Port {
  Column column = 0;
  Index band = 0;
  Rank z = 0;
  Rim rim = Rim::low;
  bool top = false;  ///< On a top face of the band, not a bottom face.

  /// The heading in x of direction +1.
  [[nodiscard]] int heading() const { return top ? 1 : -1; }
};

/// A vertical strip of a forward or rearward face, between two rim edges. Its height is zero where
/// they coincide. A strip that joins two bands is a z-beam.
struct Strip {
  Rank x_low = 0;
  Rank x_high = 0;
  Port lower;
  Port upper;
};

struct Slicing {
  Axis axis = Axis::y;
  Grid grid;                       ///< In the paper's frame.
  std::size_t vertices = 0;        ///< Of the solid.
  std::vector<Band> bands;         ///< By slab. The first is the outer band at least y.
  std::vector<RimCorner> corners;  ///< Of each band in turn, in direction +1.
  std::vector<Strip> strips;

  [[nodiscard]] std::span<const RimCorner> corners_of(const Band& band) const {
    return std::span(corners).subspan(band.first_corner, band.corner_count);
  }

  /// The solid's axis that serves as x (0), y (1) or z (2) here.
  [[nodiscard]] int world_axis(int local) const { return (local + static_cast<int>(axis) + 2) % 3; }
};

inline constexpr std::uint64_t max_rim_corners = 100'000'000;

/// Slices with a plane through every vertex. O(s log s) for s rim corners in all; throws a limit
/// error, before any work, if s is past `max_rim_corners`.
Slicing slice(const Solid& solid, Axis axis = Axis::y);
Slicing slice(const Polyhedron& solid, Axis axis = Axis::y);

/// A band in the unfolding tree. Its front rim is the one that faces its parent.
struct Node {
  Index band = 0;
  Index parent = no_index;
  Index beam = no_index;  ///< The strip to the parent. At the root: a cap on the front rim, if any.
  Index cap = no_index;   ///< Without back children: the strip on which the spiral turns round.
  Index first_child = 0;  ///< Front children, then back children, each in order of column.
  Index front_children = 0;
  Index back_children = 0;
  Index weight = 1;  ///< Bands in the subtree.
  Index caps = 0;    ///< Those among them that have a cap.
  Rim front = Rim::low;

  [[nodiscard]] Index children() const { return front_children + back_children; }
  [[nodiscard]] Index first_back_child() const { return first_child + front_children; }
};

enum class Root : std::uint8_t {
  least_y,  ///< The paper's choice.
  capped,   ///< A band without front children: the paper's choice if that is one.
};

struct BandTree {
  Slicing slicing;
  std::vector<Node> nodes;  ///< By depth, so the root is 0 and a parent precedes its children.

  [[nodiscard]] const Band& band(Index node) const { return slicing.bands[nodes[node].band]; }

  /// The end of a child's beam on the child itself.
  [[nodiscard]] const Port& port_to_parent(Index child) const {
    const Strip& beam = slicing.strips[nodes[child].beam];
    return beam.upper.band == nodes[child].band ? beam.upper : beam.lower;
  }

  /// The end of a child's beam on its parent.
  [[nodiscard]] const Port& port_to_child(Index child) const {
    const Strip& beam = slicing.strips[nodes[child].beam];
    return beam.upper.band == nodes[child].band ? beam.lower : beam.upper;
  }

  [[nodiscard]] bool is_front_child(Index child) const {
    return child != 0 && child < nodes[nodes[child].parent].first_back_child();
  }
};

/// A breadth-first tree over the z-beams, preferring top faces. O(n log n) for n strips. The
/// slicing must be that of a Polyhedron.
BandTree unfolding_tree(Slicing slicing, Root root = Root::least_y);

}  // namespace orthounfold
