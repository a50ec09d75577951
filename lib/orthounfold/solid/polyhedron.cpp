#include "orthounfold/solid/polyhedron.hpp"

#include <utility>

#include "orthounfold/solid/region.hpp"

namespace orthounfold {

Polyhedron Polyhedron::from_boxes(std::span<const Box> boxes, int decimals) {
  return detail::Region::from_boxes(boxes, decimals).polyhedron();
}

Polyhedron Polyhedron::from_mesh(Mesh mesh) {
  return detail::Region::from_mesh(std::move(mesh)).polyhedron();
}

Polyhedron::Polyhedron(Solid solid) : solid_(std::move(solid)) {
  if (!solid_.is_sphere()) throw detail::why_no_sphere(solid_);
}

}  // namespace orthounfold
