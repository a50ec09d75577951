#pragma once

#include <optional>
#include <span>
#include <string>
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

  /// Room to work in, which one call leaves ready for the next.
  using VertexSums = std::vector<std::array<std::int32_t, 3>>;

  /// Throws if the faces have a boundary.
  [[nodiscard]] Winding check_closed(std::span<const Index> shell, VertexSums& at_vertex) const;

  /// The winding number round a closed shell. With mixed winding only its parity has a meaning.
  [[nodiscard]] Corners winding_number(std::span<const Index> shell) const;

  /// Whether the shell's area is that of its region's boundary, so that none of it is hidden.
  [[nodiscard]] bool has_area_of(std::span<const Index> shell,
                                 std::span<const Face> boundary) const;

  /// The axis of a face's normal, or `on_a_line`.
  [[nodiscard]] int axis_of(Index face) const { return axes_[face]; }
  static constexpr int on_a_line = -1;

  [[nodiscard]] GridBox bounds_of(Index face) const;

  /// Whether a face shares area with a rectangle in its plane.
  [[nodiscard]] bool reaches_into(Index face, const GridBox& rectangle) const;

  /// Disjoint rectangles that cover what the faces across an axis cover, as flat boxes. Nothing if
  /// that has a slanted edge.
  [[nodiscard]] std::optional<std::vector<GridBox>> rectangles_across(int axis) const;

  /// Leaves out every second copy of a face, however it is wound. Returns how many.
  std::size_t drop_repeated_faces();

  /// Whether one of those was wound the other way, so that winding means nothing.
  [[nodiscard]] bool is_two_sided() const { return two_sided_; }

 private:
  struct OpenEnds {
    std::array<Corners, 3> along;  ///< Each axis.
    bool has_diagonals;
  };

  /// One end of a slanted edge. The ends on one line cancel where the edges do.
  struct DiagonalEnd {
    Point heading;
    Corner end;
  };

  /// One for each heading and point at which the weights do not cancel.
  [[nodiscard]] static std::vector<DiagonalEnd> summed(std::vector<DiagonalEnd> ends);

  /// Positive if the face is wound counter-clockwise round its axis.
  [[nodiscard]] Int128 twice_area(Index face) const;

  [[nodiscard]] OpenEnds open_ends(std::span<const Index> shell, VertexSums& at_vertex) const;
  template <class Visit>
  void for_each_edge(Index face, Visit visit) const;
  [[nodiscard]] Point heading(const GridPoint& from, const GridPoint& to) const;
  [[nodiscard]] std::uint64_t boundary_hash(Index face) const;
  [[nodiscard]] int normal_axis(Index face) const;

  /// For the end of a message, if the faces are those of an orthogonal solid that is turned.
  [[nodiscard]] std::string remark_on_turn() const;

  Mesh mesh_;  // Without its points.
  Grid grid_;
  std::vector<GridPoint> points_;
  std::vector<std::int8_t> axes_;
  bool two_sided_ = false;
};

}  // namespace orthounfold::detail
