// The solid alone, with its edges, in an axonometric view.

#include <algorithm>
#include <map>
#include <utility>

#include "orthounfold/draw/camera.hpp"
#include "orthounfold/draw/paper/outline.hpp"
#include "orthounfold/draw/views.hpp"

namespace orthounfold::detail {
namespace {

constexpr double bare_side = 220;
constexpr Pen edge_pen{{0.12, 0.12, 0.12}, 0.5};

/// The faces that the eye can see, and then their edges.
std::vector<Item> items_of(const Solid& solid, const Camera& camera) {
  const Grid& grid = solid.grid();
  const auto place = [&](const GridPoint& at) {
    Vector point{};
    for (std::size_t axis = 0; axis < 3; ++axis)
      point[axis] = static_cast<double>(grid.planes[axis][at[axis]] - grid.planes[axis].front());
    return point;
  };
  std::vector<Item> items;
  std::map<std::pair<int, Rank>, std::vector<Lip>> sides;  // By plane.
  for (const Face& face : solid.faces()) {
    if (!camera.sees(face.normal)) continue;
    const int axis = axis_of(face.normal);
    items.push_back({place(face.low),
                     place(face.high),
                     axis,
                     {band_color(static_cast<Index>(face.normal)).shaded(face_light[axis])}});
    const auto corner = [&](const GridPoint& u, const GridPoint& v) {
      return Flat{u[(axis + 1) % 3], v[(axis + 2) % 3]};
    };
    const std::array corners{corner(face.low, face.low), corner(face.high, face.low),
                             corner(face.high, face.high), corner(face.low, face.high)};
    for (std::size_t i = 0; i < 4; ++i)
      sides[{axis, face.low[axis]}].push_back({corners[i], corners[(i + 1) % 4]});
  }
  // Where two rectangles of one face meet, their sides make a slit. The edges are the outlines.
  for (const auto& [plane, lips] : sides) {
    const auto in_space = [&, axis = plane.first, rank = plane.second](const Flat& flat) {
      GridPoint at{};
      at[axis] = rank;
      at[(axis + 1) % 3] = static_cast<Rank>(flat[0]);
      at[(axis + 2) % 3] = static_cast<Rank>(flat[1]);
      return place(at);
    };
    for (const std::vector<Flat>& path : join_lips(lips).outlines) {
      for (std::size_t i = 0; i < path.size(); ++i) {
        const auto [low, high] = std::minmax(path[i], path[(i + 1) % path.size()]);
        items.push_back({in_space(low), in_space(high), -1, edge_pen});
      }
    }
  }
  return items;
}

}  // namespace

Pages solid_pages(const Solid& solid, const SolidView& view, const Medium& medium) {
  if (solid.faces().size() > max_solid_pieces)
    throw Error(ErrorKind::limit, fmt::format("{} faces are too many to draw (the limit is {})",
                                              solid.faces().size(), max_solid_pieces));
  const Camera camera(view);
  std::vector<Item> items = items_of(solid, camera);
  const Framing framing(items, camera, bare_side);
  Canvas canvas(framing.size(), medium.font);
  paint_items(canvas, std::move(items), camera, framing);
  return framed(canvas, {}, medium);
}

}  // namespace orthounfold::detail
