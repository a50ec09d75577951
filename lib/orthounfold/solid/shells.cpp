#include "orthounfold/solid/shells.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/skin.hpp"
#include "orthounfold/solid/soup.hpp"
#include "orthounfold/solid/surface.hpp"
#include "orthounfold/solid/union.hpp"

namespace orthounfold::detail {
namespace {

struct Shells {
  Terms regions;
  std::vector<int> orientations;  ///< +1 if wound outward, -1 if inward, 0 if that is unknown.
  std::vector<Index> doubtful;    ///< The faces of those shells that hide some of their area.
  std::size_t flat_faces = 0;     ///< Those among them whose shell has no volume at all.
  std::vector<Face> boundary;     ///< Of the region, if there is just one.
};

Corners difference(Corners region_a, const Corners& region_b) {
  for (const Corner& corner : region_b) region_a.push_back({corner.at, -corner.weight});
  return region(std::move(region_a), Inside::positive);
}

/// Whether `outer` lies behind all faces of `inner`.
bool lies_within(std::span<const Corner> inner, std::span<const Corner> outer) {
  const std::vector<GridBox> boxes = boxes_of({inner.begin(), inner.end()});
  const Corners host = spread(boxes_of({outer.begin(), outer.end()}), {});
  return std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
    std::array<int, 3> margins{};
    margins[axis] = 1;
    return difference(spread(boxes, margins), host).empty();
  });
}

Shells shells_of(const Soup& soup) {
  Shells shells;
  const std::vector<std::vector<Index>> all = soup.shells();
  Soup::VertexSums sums;
  for (const std::vector<Index>& faces : all) {
    const bool mixed = soup.check_closed(faces, sums) == Soup::Winding::mixed;
    if (&faces == &all.back()) release(sums);
    Corners winding = soup.winding_number(faces);
    const int sign = !winding.empty() && winding.front().weight > 0 ? 1 : -1;
    const Corners own = region(std::move(winding), mixed ? Inside::odd : Inside::nonzero);
    std::vector<Face> boundary = boundary_faces(own);
    if (own.empty() || !soup.has_area_of(faces, boundary))
      shells.doubtful.insert(shells.doubtful.end(), faces.begin(), faces.end());
    if (own.empty()) {
      shells.flat_faces += faces.size();
      continue;
    }
    shells.regions.corners.insert(shells.regions.corners.end(), own.begin(), own.end());
    shells.regions.close_term();
    shells.boundary = shells.orientations.empty() ? std::move(boundary) : std::vector<Face>();
    shells.orientations.push_back(mixed || soup.is_two_sided() ? 0 : sign);
  }
  return shells;
}

Corners enclosed_by(Shells& shells) {
  Terms& regions = shells.regions;
  const std::vector<int>& orientations = shells.orientations;
  if (orientations.size() <= 1) return std::move(regions.corners);
  if (orientations[0] != 0 &&
      std::ranges::count(orientations, orientations[0]) == std::ssize(orientations))
    return union_of(regions);

  std::vector<GridBox> bounds(orientations.size());
  for (std::size_t i = 0; i < bounds.size(); ++i) bounds[i] = bounds_of(regions[i]);
  const BoxTree tree(bounds);
  Corners cavities;
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    const bool cavity = std::ranges::any_of(tree.holders_of(bounds[i]), [&](Index host) {
      return orientations[i] * orientations[host] <= 0 && lies_within(regions[i], regions[host]);
    });
    if (cavity) cavities.insert(cavities.end(), regions[i].begin(), regions[i].end());
  }
  if (cavities.empty()) return union_of(regions);
  for (const Corner& corner : cavities) regions.corners.push_back({corner.at, -2 * corner.weight});
  return region(std::move(regions.corners), Inside::positive);
}

/// A face with empty space on both sides is a sheet without thickness, or belongs to shells that
/// overlap and could not be told apart. Dropping it would unfold a different solid.
void check_nothing_lost(const Soup& soup, const std::vector<Index>& faces, const Corners& solid) {
  if (faces.empty()) return;
  const Corners closure = spread(boxes_of(solid), {1, 1, 1});
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<std::pair<Rank, Index>> by_level;
    std::vector<GridBox> bounds;
    for (const Index face : faces) {
      if (soup.axis_of(face) != axis) continue;
      bounds.push_back(soup.bounds_of(face));
      by_level.emplace_back(bounds.back().low[axis], face);
    }
    std::ranges::sort(by_level);
    std::array margins{-1, -1, -1};
    margins[axis] = 1;
    for (GridBox bare : boxes_of(difference(spread(bounds, margins), closure))) {
      for (Rank& low : bare.low) low /= 4;
      for (Rank& high : bare.high) high /= 4;
      for (const auto& [level, face] :
           std::ranges::equal_range(by_level, bare.low[axis], {}, &std::pair<Rank, Index>::first)) {
        if (!soup.reaches_into(face, bare)) continue;
        throw Error(ErrorKind::ambiguous_inside,
                    "some faces bound no volume (a sheet without thickness, or overlapping shells "
                    "that are interleaved and wound differently)",
                    soup.grid().describe(bare.low) + " to " + soup.grid().describe(bare.high));
      }
    }
  }
}

struct Reading {
  Corners region;
  std::vector<Face> boundary;
  std::size_t flat_faces = 0;
  std::optional<Error> error;
};

Reading read(const Soup& soup) {
  try {
    Shells shells = shells_of(soup);
    Corners solid = enclosed_by(shells);
    check_nothing_lost(soup, shells.doubtful, solid);
    return {std::move(solid), std::move(shells.boundary), shells.flat_faces, {}};
  } catch (const Error& error) {
    return {{}, {}, 0, error};
  }
}

}  // namespace

// Two shells may share a face, so repeated faces are dropped only if the mesh makes no sense as it
// stands, and does without them.
Enclosure enclosure_of(Mesh mesh, InnerWalls inner_walls) {
  Soup soup(std::move(mesh));
  Reading plain = read(soup);
  if (!plain.error && plain.flat_faces == 0)
    return {soup.grid(), std::move(plain.region), std::move(plain.boundary), {}};
  if (const std::size_t repeated = soup.drop_repeated_faces(); repeated > 0) {
    if (Reading once = read(soup); !once.error && !once.region.empty()) {
      return {soup.grid(),
              std::move(once.region),
              std::move(once.boundary),
              {fmt::format("{} faces are written twice{}, and were taken once", repeated,
                           soup.is_two_sided() ? " or from both sides" : "")}};
    }
  }
  if (plain.error && plain.error->kind() == ErrorKind::open_surface &&
      inner_walls == InnerWalls::leave_out) {
    if (std::optional<Corners> solid = within_the_skin(soup)) {
      return {soup.grid(),
              std::move(*solid),
              {},
              {fmt::format(
                  "a wall inside the solid was left out at {}, and so were any others: all that "
                  "the outside air cannot reach was taken as solid, even a cavity",
                  plain.error->place())}};
    }
  }
  if (plain.error) throw Error(*plain.error);
  return {soup.grid(),
          std::move(plain.region),
          std::move(plain.boundary),
          {fmt::format("{} faces form sheets without thickness inside the solid or on it, and were "
                       "left out",
                       plain.flat_faces)}};
}

}  // namespace orthounfold::detail
