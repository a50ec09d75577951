#pragma once

// The segments along which the rectangles of a surface meet, by a sweep along each grid line.

#include <algorithm>
#include <cassert>
#include <span>
#include <vector>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/sort_points.hpp"
#include "orthounfold/solid/surface.hpp"

namespace orthounfold::detail {

struct Joint {
  GridPoint from;
  GridPoint to;
  Index face;
  Index other_face;
  bool contact;  ///< Whether two more faces meet there, in a joint of their own.
};

/// A side of a rectangle that is parallel to the axis of the sweep.
struct FaceSide {
  GridPoint start;  ///< The line, then the position on it.
  Rank end;
  Index face;
};

/// Orders the four sides at a contact so that the first two are glued, and the last two.
inline void pair_up(std::array<const FaceSide*, 4>& sides, int axis, const std::vector<Face>& faces,
                    Glue glue) {
  const Face& first = faces[sides[0]->face];
  const int across = axis_of(first.normal);
  const Rank line = sides[0]->start[across == (axis + 1) % 3 ? 0 : 1];
  // The partner leaves the line against the first face's normal, or along it round an empty cube.
  const bool upward = (sign_of(first.normal) < 0) == (glue == Glue::solid);
  auto* const partner = std::ranges::find_if(sides, [&](const FaceSide* side) {
    const Face& face = faces[side->face];
    return axis_of(face.normal) != across && (face.low[across] == line) == upward;
  });
  assert(partner != sides.end());
  std::swap(sides[1], *partner);
}

template <class Visit>
void for_each_joint_on(std::span<const FaceSide> line, int axis, const std::vector<Face>& faces,
                       Glue glue, Visit& visit) {
  GridPoint from{};
  from[(axis + 1) % 3] = line.front().start[0];
  from[(axis + 2) % 3] = line.front().start[1];
  GridPoint to = from;
  std::array<const FaceSide*, 4> open{};
  std::size_t count = 0;
  for (auto next = line.begin(); next != line.end() || count > 0;) {
    from[axis] = count == 0 ? next->start[2] : to[axis];
    for (; next != line.end() && next->start[2] == from[axis]; ++next) open.at(count++) = &*next;
    assert(count == 2 || count == 4);
    to[axis] = next == line.end() ? no_index : next->start[2];
    for (std::size_t i = 0; i < count; ++i) to[axis] = std::min(to[axis], open[i]->end);
    if (count == 4) pair_up(open, axis, faces, glue);
    for (std::size_t i = 0; i < count; i += 2)
      visit(Joint{from, to, open[i]->face, open[i + 1]->face, count == 4});
    for (std::size_t i = count; i-- > 0;) {
      if (open[i]->end == to[axis]) open[i] = open[--count];
    }
  }
}

/// Calls `visit` with each joint: by axis, then by line, then along it.
template <class Visit>
void for_each_joint(const std::vector<Face>& faces, Glue glue, Visit visit) {
  std::vector<FaceSide> sides;
  sides.reserve(2 * faces.size());
  for (int axis = 0; axis < 3; ++axis) {
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    sides.clear();
    for (Index i = 0; i < faces.size(); ++i) {
      const Face& face = faces[i];
      if (axis_of(face.normal) == axis) continue;
      sides.push_back({{face.low[u], face.low[v], face.low[axis]}, face.high[axis], i});
      sides.push_back({{face.high[u], face.high[v], face.low[axis]}, face.high[axis], i});
    }
    sort_points(sides, &FaceSide::start);
    for_each_run(
        sides, [](const FaceSide& side) { return order_of(side.start) >> 32; },
        [&](std::span<const FaceSide> line) { for_each_joint_on(line, axis, faces, glue, visit); });
  }
}

}  // namespace orthounfold::detail
