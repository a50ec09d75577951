// Bands and strips, by one sweep along y that keeps the corners of the cross-section.

#include <algorithm>
#include <cassert>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/bands/bands.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/corners.hpp"

namespace orthounfold {
namespace {

/// A horizontal edge of a cross-section.
struct RimEdge {
  Rank z = 0;
  Rank x_low = 0;
  Rank x_high = 0;
  Index band = 0;
  Column column = 0;  ///< At `x_low`.
  bool top = false;

  [[nodiscard]] Port port(Rank x, Rim rim) const {
    const Column offset = x - x_low;
    return {top ? column + offset : column - offset, band, z, rim, top};
  }
};

/// In order of z, then x.
using RimEdges = std::vector<RimEdge>;

constexpr std::uint64_t row_order(Rank z, Rank x) { return (std::uint64_t{z} << 32) | x; }

/// The corners of a cross-section's cycles. Where it touches itself, two cycles turn at one point,
/// whose weight is 2 or -2.
detail::Corners turns_of(const detail::Corners& section) {
  detail::Corners turns;
  turns.reserve(section.size());
  for (const Corner& corner : section) {
    assert(std::abs(corner.weight) <= 2);
    turns.push_back(corner);
    if (corner.weight % 2 == 0) turns.push_back(corner);
  }
  return turns;
}

/// Follows the cycles of a cross-section, whose corners are {0, x, z}. Along any line the corners
/// pair up into edges, first with second: vertical ones as given, horizontal ones once sorted by z.
///
///     . #     # .     Of two turns at one point, the first ends the edge from below. It goes on to
///     # .     . #     the left for a weight of 2 and to the right for -2, so it stays on its cube.
///      2      -2
RimEdges add_bands(const detail::Corners& section, Rank slab, Slicing& slicing) {
  const auto x_of = [&](Index corner) { return section[corner].at[1]; };
  const auto z_of = [&](Index corner) { return section[corner].at[2]; };
  std::vector<Index> by_row(section.size());
  for (Index i = 0; i < section.size(); ++i) by_row[i] = i;
  detail::sort_by(by_row, [&](Index i) {
    const bool goes_right = (i % 2 == 0) == (section[i].weight > 0);
    return 2 * row_order(z_of(i), x_of(i)) + (goes_right ? 1 : 0);
  });
  std::vector<Index> row_place(section.size());
  for (Index i = 0; i < section.size(); ++i) row_place[by_row[i]] = i;

  RimEdges edges(section.size() / 2);
  std::vector<bool> seen(section.size());
  for (Index least = 0; least < section.size(); ++least) {
    if (seen[least]) continue;
    Band band{.first_corner = static_cast<Index>(slicing.corners.size()),
              .slab = slab,
              .inner = section[least].weight < 0};
    // With the solid on the right, an outer cycle leaves its least corner upward, a hole along x.
    bool vertical = !band.inner;
    for (Index from = least; !seen[from]; vertical = !vertical) {
      const Index to = vertical ? from ^ 1U : by_row[row_place[from] ^ 1U];
      const Column length = std::abs(Column{x_of(to)} - x_of(from) + z_of(to) - z_of(from));
      if (!vertical) {
        const bool top = x_of(from) < x_of(to);
        edges[row_place[from] / 2] = {z_of(from),
                                      std::min(x_of(from), x_of(to)),
                                      std::max(x_of(from), x_of(to)),
                                      static_cast<Index>(slicing.bands.size()),
                                      top ? band.columns : band.columns + length - 1,
                                      top};
      }
      slicing.corners.push_back({x_of(from), z_of(from), band.columns});
      band.columns += length;
      ++band.corner_count;
      seen[from] = true;
      from = to;
    }
    slicing.bands.push_back(band);
  }
  return edges;
}

/// The rims in one plane: the high rims of the slab before it and the low rims of the one after.
struct PlaneRims {
  const RimEdges& before;
  const RimEdges& after;

  /// The port on the edge at height `z` that runs on from `x`, and how far that edge serves. At a
  /// contact both slabs have an edge there, and `top` says which is meant.
  [[nodiscard]] std::pair<Port, Rank> at(Rank x, Rank z, bool top) const {
    const auto next_in = [&](const RimEdges& edges) -> const RimEdge* {
      const auto edge = std::ranges::upper_bound(
          edges, row_order(z, x), {}, [](const RimEdge& e) { return row_order(e.z, e.x_high); });
      return edge != edges.end() && edge->z == z ? &*edge : nullptr;
    };
    const auto holds_x = [&](const RimEdge* edge) { return edge != nullptr && edge->x_low <= x; };
    const RimEdge* early = next_in(before);
    const RimEdge* late = next_in(after);
    const bool is_early = holds_x(early) && (early->top == top || !holds_x(late));
    const RimEdge* own = is_early ? early : late;
    const RimEdge* other = is_early ? late : early;
    assert(holds_x(own));
    const bool gives_way = own->top != top && other != nullptr;
    return {own->port(x, is_early ? Rim::high : Rim::low),
            gives_way ? std::min(own->x_high, other->x_low) : own->x_high};
  }
};

/// Strips of positive height: the plane's faces, cut wherever the edge above or below changes.
void add_face_strips(std::span<const Corner> plane, const PlaneRims& rims,
                     std::vector<Strip>& strips) {
  for (const detail::Patch& face : detail::patches(plane)) {
    for (Rank x = face.u_low; x < face.u_high; x = strips.back().x_high) {
      const auto [lower, lower_end] = rims.at(x, face.v_low, false);
      const auto [upper, upper_end] = rims.at(x, face.v_high, true);
      strips.push_back({x, std::min({face.u_high, lower_end, upper_end}), lower, upper});
    }
  }
}

/// Strips of height zero: where an edge of one slab lies on an edge of the other.
void add_flush_strips(const PlaneRims& rims, std::vector<Strip>& strips) {
  auto before = rims.before.begin();
  auto after = rims.after.begin();
  while (before != rims.before.end() && after != rims.after.end()) {
    const Rank low = std::max(before->x_low, after->x_low);
    const Rank high = std::min(before->x_high, after->x_high);
    if (before->z == after->z && before->top == after->top && low < high) {
      strips.push_back({low, high, before->port(low, Rim::high), after->port(low, Rim::low)});
    }
    ++(row_order(before->z, before->x_high) < row_order(after->z, after->x_high) ? before : after);
  }
}

}  // namespace

Slicing slice(const Polyhedron& solid, Axis axis) { return slice(solid.solid(), axis); }

Slicing slice(const Solid& solid, Axis axis) {
  detail::begin_stage("slicing", solid.grid().planes[static_cast<std::size_t>(axis)].size());
  Slicing slicing;
  slicing.axis = axis;
  slicing.vertices = solid.vertex_count();
  slicing.grid.decimals = solid.grid().decimals;
  for (int local = 0; local < 3; ++local) {
    slicing.grid.planes[local] = solid.grid().planes[slicing.world_axis(local)];
  }

  detail::Corners corners = detail::reorder(
      solid.corners(), {slicing.world_axis(0), slicing.world_axis(2), slicing.world_axis(1)});
  const std::uint64_t total = detail::section_total(corners);
  if (total > max_rim_corners) {
    throw Error(
        ErrorKind::limit,
        fmt::format("the bands along {} have {} corners, past the limit of {}; try another axis",
                    name_of(axis), total, max_rim_corners));
  }
  slicing.corners.reserve(total);
  slicing.strips.reserve(total);
  corners = detail::reorder(std::move(corners), {2, 0, 1});

  detail::Corners section;
  RimEdges before;
  const auto plane_of = [](const Corner& corner) { return corner.at[0]; };
  detail::for_each_run(corners, plane_of, [&](std::span<const Corner> plane) {
    detail::advance_section(section, plane);
    RimEdges after = add_bands(turns_of(section), plane_of(plane.front()), slicing);
    add_face_strips(plane, {before, after}, slicing.strips);
    add_flush_strips({before, after}, slicing.strips);
    before = std::move(after);
    detail::report_done(plane_of(plane.front()));
  });
  return slicing;
}

}  // namespace orthounfold
