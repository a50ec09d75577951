#pragma once

#include "orthounfold/solid/solid.hpp"

namespace orthounfold {

/// A Solid whose surface is a 2-manifold homeomorphic to a sphere: no handle and no contact. The
/// factories and the constructor throw Error for anything else. The members are those of Solid.
class Polyhedron {
 public:
  static Polyhedron from_boxes(std::span<const Box> boxes, int decimals = 0);
  static Polyhedron from_mesh(Mesh mesh);
  explicit Polyhedron(Solid solid);

  [[nodiscard]] const Solid& solid() const { return solid_; }
  operator const Solid&() const { return solid_; }

  [[nodiscard]] const Grid& grid() const { return solid_.grid(); }
  [[nodiscard]] const std::vector<Corner>& corners() const { return solid_.corners(); }
  [[nodiscard]] const std::vector<Face>& faces() const { return solid_.faces(); }
  [[nodiscard]] std::size_t vertex_count() const { return solid_.vertex_count(); }
  [[nodiscard]] Mesh to_mesh() const { return solid_.to_mesh(); }
  [[nodiscard]] std::vector<Box> to_boxes() const { return solid_.to_boxes(); }

  friend bool operator==(const Polyhedron& a, const Polyhedron& b) { return a.solid_ == b.solid_; }

 private:
  Solid solid_;
};

}  // namespace orthounfold
