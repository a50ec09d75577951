#pragma once

#include <span>
#include <vector>

#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {

/// A mesh whose faces are known to be axis-parallel, with its points as ranks.
class Soup {
 public:
  /// How the faces of a closed shell are wound.
  enum class Winding { consistent, mixed };

  /// Throws if an index is out of range or a face is not axis-parallel.
  explicit Soup(Mesh mesh);

  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// Groups the faces into shells. Files list one shell after another, or at least keep their
  /// vertices apart, so a shell is a run of faces that closes, or a part of such a run that closes
  /// and shares no vertex with the rest. Faces that lie on a line are left out.
  [[nodiscard]] std::vector<std::vector<Index>> shells() const;

  /// Throws if the faces have a boundary.
  [[nodiscard]] Winding check_closed(std::span<const Index> shell) const;

  /// The winding number round a closed shell. With mixed winding only its parity has a meaning.
  [[nodiscard]] Corners winding_number(std::span<const Index> shell) const;

  /// Whether the faces' total area is that of the region's boundary, so that none is hidden.
  [[nodiscard]] bool has_area_of(const Corners& region) const;

  /// The points of all faces that do not lie on a line.
  [[nodiscard]] std::vector<GridPoint> face_points() const;

 private:
  template <class Visit>
  void for_each_edge(Index face, Visit visit) const;
  [[nodiscard]] Point heading(const GridPoint& from, const GridPoint& to) const;
  [[nodiscard]] std::uint64_t boundary_hash(Index face) const;
  [[nodiscard]] int normal_axis(Index face) const;

  Mesh mesh_;  // Without its points.
  Grid grid_;
  std::vector<GridPoint> points_;
  std::vector<std::int8_t> axes_;  // The normal axis of each face, or -1 if it lies on a line.
};

}  // namespace orthounfold::detail
