#include "orthounfold/solid/region.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/grid.hpp"
#include "orthounfold/solid/shells.hpp"
#include "orthounfold/solid/union.hpp"
#include "orthounfold/solid/voxels.hpp"

namespace orthounfold::detail {
namespace {

std::optional<Error> contact_error(const Grid& grid, const std::vector<Edge>& edges,
                                   const std::vector<GridPoint>& corners) {
  if (!edges.empty()) {
    return Error(ErrorKind::non_manifold_edge, "the surface is not a manifold: four faces meet",
                 fmt::format("the edge from {} to {}", grid.describe(edges.front().from),
                             grid.describe(edges.front().to)));
  }
  if (corners.empty()) return std::nullopt;
  return Error(ErrorKind::non_manifold_vertex, "the surface is not a manifold: two sheets touch",
               "the vertex " + grid.describe(corners.front()));
}

}  // namespace

Error why_no_sphere(const Solid& solid) {
  if (auto error = contact_error(solid.grid(), solid.contact_edges(), solid.contact_corners()))
    return *error;
  return {
      ErrorKind::genus,
      fmt::format("the surface has genus {}, not 0: a loop round a handle starts", solid.genus()),
      solid.grid().describe(point_on_handle(solid.faces()))};
}

Region::Region(Grid grid, Corners corners, std::vector<Face> boundary)
    : grid_(std::move(grid)), corners_(std::move(corners)), faces_(std::move(boundary)) {
  if (corners_.empty()) throw Error(ErrorKind::empty, "the input encloses no volume");
  begin_stage("checking the surface");
  corners_.shrink_to_fit();
  tighten(grid_, corners_, faces_);
  if (faces_.empty()) faces_ = boundary_faces(corners_);
  survey_ = survey_of(faces_);
}

Region Region::from_boxes(std::span<const Box> boxes, int decimals) {
  begin_stage("joining the boxes");
  std::vector<Point> ends;
  ends.reserve(2 * boxes.size());
  for (const Box& box : boxes) ends.insert(ends.end(), {box.low, box.high});
  RankedPoints ranked = rank_points(ends, decimals);
  release(ends);

  Terms terms;
  terms.corners.reserve(8 * boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const GridBox box{ranked.points[2 * i], ranked.points[2 * i + 1]};
    if (!std::ranges::equal(box.low, box.high, std::less())) {
      throw Error(ErrorKind::empty, fmt::format("box {} has no volume", i + 1),
                  ranked.grid.describe(box.low) + " to " + ranked.grid.describe(box.high));
    }
    add_box(terms.corners, box);
    terms.close_term();
  }
  return {std::move(ranked.grid), union_of(terms)};
}

Region Region::from_voxels(std::span<const std::uint8_t> voxels, const GridPoint& sides) {
  begin_stage("joining the voxels", sides[0]);
  Corners corners = corners_of_voxels(voxels, sides);
  return {unit_grid(voxels.empty() ? GridPoint{} : sides), std::move(corners)};
}

Region Region::from_mesh(Mesh mesh, std::vector<std::string>* notes) {
  begin_stage("joining the faces");
  Enclosure enclosure =
      enclosure_of(std::move(mesh), notes != nullptr ? InnerWalls::leave_out : InnerWalls::refuse);
  if (notes != nullptr) notes->insert(notes->end(), enclosure.notes.begin(), enclosure.notes.end());
  return {std::move(enclosure.grid), std::move(enclosure.region), std::move(enclosure.boundary)};
}

bool Region::is_sphere() const {
  return is_solid() && survey_.euler == 2 && survey_.contact_edges.empty() &&
         survey_.contact_corners.empty();
}

Error Region::why_no_solid() const {
  const auto place = [&](Index face) { return grid_.describe(faces_[face].low); };
  if (cavities() > 0)
    return {ErrorKind::cavity, "the solid has an inner cavity", place(survey_.cavities.front())};
  return {ErrorKind::disconnected,
          fmt::format("the input has {} separate surfaces; two of them begin", parts()),
          place(survey_.parts[0]) + " and " + place(survey_.parts[1])};
}

Error Region::why_no_polyhedron() const {
  if (auto error = contact_error(grid_, survey_.contact_edges, survey_.contact_corners))
    return *error;
  return is_solid() ? why_no_sphere(Region(*this).solid()) : why_no_solid();
}

Solid Region::solid() && {
  if (!is_solid()) throw why_no_solid();
  Solid solid;
  solid.grid_ = std::move(grid_);
  solid.corners_ = std::move(corners_);
  solid.faces_ = std::move(faces_);
  solid.contact_edges_ = std::move(survey_.contact_edges);
  solid.contact_corners_ = std::move(survey_.contact_corners);
  solid.vertex_count_ = survey_.true_vertices;
  solid.genus_ = static_cast<std::size_t>((2 - survey_.euler) / 2);
  return solid;
}

Polyhedron Region::polyhedron() && {
  if (!is_sphere()) throw why_no_polyhedron();
  return Polyhedron(std::move(*this).solid());
}

}  // namespace orthounfold::detail
