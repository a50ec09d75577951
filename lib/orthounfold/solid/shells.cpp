#include "orthounfold/solid/shells.hpp"

#include <algorithm>
#include <utility>

#include "orthounfold/solid/soup.hpp"

namespace orthounfold::detail {
namespace {

struct Shell {
  Corners region;
  GridBox bounds;
  int orientation;  ///< +1 if wound outward, -1 if inward, 0 if mixed.
};

void add(Corners& sum, const Corners& term, std::int32_t sign) {
  for (const Corner& corner : term) sum.push_back({corner.at, sign * corner.weight});
}

/// Boxes on a grid with room between the planes, where plane r lies at 4r + 1, each grown by
/// `margin`. A margin of 1 takes in just the closure's immediate surroundings.
Corners spread(const std::vector<GridBox>& boxes, Rank margin) {
  Corners corners;
  for (GridBox box : boxes) {
    for (Rank& low : box.low) low = 4 * low + 1 - margin;
    for (Rank& high : box.high) high = 4 * high + 1 + margin;
    add_box(corners, box);
  }
  return region(std::move(corners), Inside::positive);
}

Corners difference(Corners region_a, const Corners& region_b) {
  add(region_a, region_b, -1);
  return region(std::move(region_a), Inside::positive);
}

bool strictly_inside(const GridBox& inner, const GridBox& outer) {
  return std::ranges::equal(outer.low, inner.low, std::less()) &&
         std::ranges::equal(inner.high, outer.high, std::less());
}

bool is_cavity_of(const Shell& inner, const Shell& outer) {
  if (inner.orientation * outer.orientation > 0) return false;
  return strictly_inside(inner.bounds, outer.bounds) &&
         difference(spread(boxes_of(inner.region), 1), spread(boxes_of(outer.region), 0)).empty();
}

std::vector<Shell> shells_of(const Soup& soup) {
  std::vector<Shell> shells;
  for (const std::vector<Index>& faces : soup.shells()) {
    const bool mixed = soup.check_closed(faces) == Soup::Winding::mixed;
    Corners winding = soup.winding_number(faces);
    if (winding.empty()) continue;
    const int sign = winding.front().weight > 0 ? 1 : -1;
    Shell shell{
        region(std::move(winding), mixed ? Inside::odd : Inside::nonzero), {}, mixed ? 0 : sign};
    if (shell.region.empty()) continue;
    shell.bounds = {shell.region.front().at, shell.region.front().at};
    for (const Corner& corner : shell.region) {
      for (int axis = 0; axis < 3; ++axis) {
        shell.bounds.low[axis] = std::min(shell.bounds.low[axis], corner.at[axis]);
        shell.bounds.high[axis] = std::max(shell.bounds.high[axis], corner.at[axis]);
      }
    }
    shells.push_back(std::move(shell));
  }
  return shells;
}

Corners union_of(std::vector<Shell> shells) {
  if (shells.size() == 1) return std::move(shells.front().region);

  // Only a shell three intervals thick can hold another, which spares meshes of many small cubes.
  std::vector<const Shell*> hosts;
  for (const Shell& shell : shells) {
    if (std::ranges::equal(shell.bounds.low, shell.bounds.high,
                           [](Rank low, Rank high) { return high - low >= 3; })) {
      hosts.push_back(&shell);
    }
  }
  Corners sum;
  for (const Shell& shell : shells) {
    const bool cavity =
        std::ranges::any_of(hosts, [&](const Shell* host) { return is_cavity_of(shell, *host); });
    add(sum, shell.region, cavity ? -1 : 1);
  }
  return region(std::move(sum), Inside::positive);
}

/// A face outside the solid is a sheet without thickness, or belongs to shells that overlap and
/// could not be told apart. Dropping it would unfold a different solid.
void check_nothing_lost(const Soup& soup, const Corners& solid) {
  if (soup.has_area_of(solid)) return;
  std::vector<GridBox> points;
  for (const GridPoint& at : soup.face_points()) points.push_back({at, at});
  const Corners lost = difference(spread(points, 1), spread(boxes_of(solid), 1));
  if (lost.empty()) return;
  const GridPoint& at = lost.front().at;
  throw Error(ErrorKind::ambiguous_inside,
              "some faces bound no volume (a sheet without thickness, or overlapping shells that "
              "are interleaved and wound differently)",
              soup.grid().describe({at[0] / 4, at[1] / 4, at[2] / 4}));
}

}  // namespace

Enclosure enclosure_of(Mesh mesh) {
  const Soup soup(std::move(mesh));
  Corners solid = union_of(shells_of(soup));
  if (!solid.empty()) check_nothing_lost(soup, solid);
  return {soup.grid(), std::move(solid)};
}

}  // namespace orthounfold::detail
