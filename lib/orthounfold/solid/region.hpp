#pragma once

#include <span>
#include <string>
#include <vector>

#include "orthounfold/core/big_int.hpp"
#include "orthounfold/solid/polyhedron.hpp"
#include "orthounfold/solid/surface.hpp"

namespace orthounfold::detail {

/// Any union of boxes that has volume: what an input holds before it is known to be a Solid.
class Region {
 public:
  /// `boundary` is that of the corners, or empty.
  Region(Grid grid, Corners corners, std::vector<Face> boundary = {});
  static Region from_boxes(std::span<const Box> boxes, int decimals = 0);

  /// See `corners_of_voxels`.
  static Region from_voxels(std::span<const std::uint8_t> voxels, const GridPoint& sides);

  /// Adds to `notes` what it had to assume. Without them it refuses walls inside the solid.
  static Region from_mesh(Mesh mesh, std::vector<std::string>* notes = nullptr);

  [[nodiscard]] std::size_t parts() const { return survey_.parts.size(); }
  [[nodiscard]] std::size_t cavities() const { return survey_.cavities.size(); }
  [[nodiscard]] bool is_solid() const { return parts() == 1 && cavities() == 0; }
  [[nodiscard]] bool is_sphere() const;

  /// Why it is no Solid, or no Polyhedron. It must be none.
  [[nodiscard]] Error why_no_solid() const;
  [[nodiscard]] Error why_no_polyhedron() const;

  /// These throw the errors above.
  [[nodiscard]] Solid solid() &&;
  [[nodiscard]] Polyhedron polyhedron() &&;

  /// In the input's units, as a decimal.
  [[nodiscard]] std::string volume_text() const;

  /// The part with the `number`-th most volume, from 1. Of equal parts the leftmost comes first.
  [[nodiscard]] Region part(std::size_t number) const;

  /// With every cavity filled, and whatever lies in one.
  [[nodiscard]] Region filled() const;

 private:
  /// The faces across x, which come first and alone determine the region.
  [[nodiscard]] std::span<const Face> x_faces() const;
  [[nodiscard]] BigInt signed_volume(const Face& x_face) const;

  Grid grid_;
  Corners corners_;
  std::vector<Face> faces_;
  Survey survey_;
};

/// The region with every cavity filled, and whatever lies in one. `faces` are its boundary.
Corners with_cavities_filled(Corners corners, const std::vector<Face>& faces);

/// Why a solid is no Polyhedron. It must be none.
Error why_no_sphere(const Solid& solid);

}  // namespace orthounfold::detail
