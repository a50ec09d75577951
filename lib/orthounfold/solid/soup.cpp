#include "orthounfold/solid/soup.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/grid.hpp"
#include "orthounfold/solid/surface.hpp"

namespace orthounfold::detail {
namespace {

__extension__ using Unsigned = unsigned __int128;

constexpr int on_a_line = Soup::on_a_line;
constexpr int diagonal = 3;

/// The axis of an edge of positive length, or `diagonal`.
int axis_between(const GridPoint& from, const GridPoint& to) {
  int found = on_a_line;
  for (int axis = 0; axis < 3; ++axis) {
    if (from[axis] != to[axis]) found = found == on_a_line ? axis : diagonal;
  }
  return found;
}

void check_indices(const Mesh& mesh) {
  if (!std::ranges::is_sorted(mesh.face_ends) ||
      (!mesh.face_ends.empty() && mesh.face_ends.back() > mesh.indices.size())) {
    throw Error(ErrorKind::usage, "the mesh's face_ends do not fit its indices");
  }
  for (std::size_t face = 0; face < mesh.face_count(); ++face) {
    for (const Index index : mesh.face(face)) {
      if (index < mesh.points.size()) continue;
      throw Error(ErrorKind::syntax, fmt::format("the vertex index {} is out of range", index),
                  fmt::format("face {}", face + 1));
    }
  }
}

}  // namespace

Soup::Soup(Mesh mesh) : mesh_(std::move(mesh)) {
  check_indices(mesh_);
  RankedPoints ranked = rank_points(mesh_.points, mesh_.decimals);
  release(mesh_.points);
  grid_ = std::move(ranked.grid);
  points_ = std::move(ranked.points);
  axes_.reserve(mesh_.face_count());
  for (Index face = 0; face < mesh_.face_count(); ++face) {
    axes_.push_back(static_cast<std::int8_t>(normal_axis(face)));
  }
}

template <class Visit>
void Soup::for_each_edge(Index face, Visit visit) const {
  const std::span<const Index> polygon = mesh_.face(face);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const GridPoint& from = points_[polygon[i]];
    const GridPoint& to = points_[polygon[i + 1 == polygon.size() ? 0 : i + 1]];
    if (order_of(from) != order_of(to)) visit(from, to);
  }
}

int Soup::normal_axis(Index face) const {
  std::array<bool, 3> varies{};
  for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
    for (int axis = 0; axis < 3; ++axis) varies[axis] = varies[axis] || from[axis] != to[axis];
  });
  const auto dimensions = std::ranges::count(varies, true);
  if (dimensions < 2) return on_a_line;
  if (dimensions == 2) return static_cast<int>(std::ranges::find(varies, false) - varies.begin());

  std::string corners;
  const std::span<const Index> polygon = mesh_.face(face);
  for (const Index index : polygon.first(std::min<std::size_t>(polygon.size(), 4))) {
    corners += (corners.empty() ? "" : ", ") + grid_.describe(points_[index]);
  }
  const std::string turn = remark_on_turn();
  throw Error(ErrorKind::not_orthogonal, fmt::format("face {} is not axis-parallel", face + 1),
              corners)
      .followed_by(turn.empty() ? "; if that is only noise, raise --tolerance" : turn);
}

/// The shortest integer vector along an edge, the same from either end.
Point Soup::heading(const GridPoint& from, const GridPoint& to) const {
  Point step{};
  if (const int axis = axis_between(from, to); axis != diagonal) {
    step[axis] = 1;
    return step;
  }
  const Point low = grid_.point(std::min(from, to));
  const Point high = grid_.point(std::max(from, to));
  for (int axis = 0; axis < 3; ++axis) step[axis] = high[axis] - low[axis];
  const Coordinate divisor = std::gcd(std::gcd(step[0], step[1]), step[2]);
  for (Coordinate& component : step) component /= divisor;
  return step;
}

/// The XOR of these over a set of faces is zero if the set is closed. It only proposes shells;
/// check_closed decides, exactly.
std::uint64_t Soup::boundary_hash(Index face) const {
  std::uint64_t hash = 0;
  for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
    std::uint64_t line = 1;
    for (const Coordinate step : heading(from, to))
      line = mix(line + static_cast<std::uint64_t>(step));
    for (const GridPoint& end : {from, to}) {
      hash ^= mix(mix(line + end[0]) + static_cast<std::uint64_t>(order_of(end)));
    }
  });
  return hash;
}

std::vector<std::vector<Index>> Soup::shells() const {
  std::vector<std::vector<Index>> found;
  std::vector<Index> last_face_at(points_.size(), no_index);
  std::vector<std::uint64_t> hashes(mesh_.face_count(), 0);
  DisjointSets parts(mesh_.face_count());
  std::vector<Index> run;

  const auto split_run = [&] {
    for (const Index face : run) {
      if (const Index part = parts.find(face); part != face) hashes[part] ^= hashes[face];
    }
    // Parts that do not close are joined by T-junctions or repeated vertices, and stay together.
    const auto shell_of = [&](Index face) {
      const Index part = parts.find(face);
      return hashes[part] == 0 ? part : no_index;
    };
    if (!std::ranges::is_sorted(run, {}, shell_of)) std::ranges::stable_sort(run, {}, shell_of);
    for_each_run(run, shell_of, [&](std::span<const Index> shell) {
      found.emplace_back(shell.begin(), shell.end());
    });
    run.clear();
  };

  std::uint64_t boundary = 0;
  for (Index face = 0; face < mesh_.face_count(); ++face) {
    if (axes_[face] == on_a_line) continue;
    run.push_back(face);
    for (const Index point : mesh_.face(face)) {
      const Index other = std::exchange(last_face_at[point], face);
      if (other != no_index && other >= run.front()) parts.unite(face, other);
    }
    hashes[face] = boundary_hash(face);
    boundary ^= hashes[face];
    if (boundary == 0) split_run();
  }
  split_run();
  return found;
}

// Most ends cancel at a shared vertex. Only the rest need sorting, to meet others at their place.
Soup::OpenEnds Soup::open_ends(std::span<const Index> shell, VertexSums& at_vertex) const {
  at_vertex.resize(points_.size());
  bool has_diagonals = false;
  for (const Index face : shell) {
    Index from = mesh_.face(face).back();
    for (const Index to : mesh_.face(face)) {
      const int axis = axis_between(points_[from], points_[to]);
      has_diagonals = has_diagonals || axis == diagonal;
      if (axis != diagonal && axis != on_a_line) {
        ++at_vertex[from][axis];
        --at_vertex[to][axis];
      }
      from = to;
    }
  }
  std::array<Corners, 3> left_over;
  for (const Index face : shell) {
    for (const Index vertex : mesh_.face(face)) {
      for (int axis = 0; axis < 3; ++axis) {
        if (at_vertex[vertex][axis] != 0)
          left_over[axis].push_back({points_[vertex], std::exchange(at_vertex[vertex][axis], 0)});
      }
    }
  }
  return {std::move(left_over), has_diagonals};
}

// Each edge counts +1 at its start and -1 at its end, apart for each heading. Edges cancel exactly
// when these sums do, wherever T-junctions divide them.
Soup::Winding Soup::check_closed(std::span<const Index> shell, VertexSums& at_vertex) const {
  Winding winding = Winding::consistent;
  const auto judge = [&](const GridPoint& at, std::int32_t sum) {
    if (sum % 2 != 0) {
      throw Error(ErrorKind::open_surface,
                  "the surface is open: an edge with a face missing or repeated ends",
                  grid_.describe(at));
    }
    if (sum != 0) winding = Winding::mixed;
  };
  auto [left_over, has_diagonals] = open_ends(shell, at_vertex);
  for (Corners& ends : left_over) {
    normalize(ends);
    for (const Corner& end : ends) judge(end.at, end.weight);
    release(ends);
  }

  std::vector<DiagonalEnd> diagonals;
  for (const Index face : shell.first(has_diagonals ? shell.size() : 0)) {
    for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
      if (axis_between(from, to) != diagonal) return;
      const Point step = heading(from, to);
      diagonals.insert(diagonals.end(), {{step, {from, 1}}, {step, {to, -1}}});
    });
  }
  for (const auto& [step, end] : summed(std::move(diagonals))) judge(end.at, end.weight);
  return winding;
}

std::vector<Soup::DiagonalEnd> Soup::summed(std::vector<DiagonalEnd> ends) {
  const auto key = [](const DiagonalEnd& entry) {
    return std::tuple(order_of(entry.end.at), entry.heading);
  };
  sort_by(ends, key);
  std::vector<DiagonalEnd> sums;
  for_each_run(ends, key, [&](std::span<const DiagonalEnd> run) {
    DiagonalEnd sum = run.front();
    for (const DiagonalEnd& entry : run.subspan(1)) sum.end.weight += entry.end.weight;
    if (sum.end.weight != 0) sums.push_back(sum);
  });
  return sums;
}

// With all faces wound one way, the diagonals between them cancel. What they cover in a plane is
// then the sum of their edges along one axis.
std::optional<std::vector<GridBox>> Soup::rectangles_across(int axis) const {
  const int u = (axis + 1) % 3;
  Corners corners;
  std::vector<DiagonalEnd> diagonals;
  for (Index face = 0; face < mesh_.face_count(); ++face) {
    if (axes_[face] != axis) continue;
    const std::int32_t sign = twice_area(face) < 0 ? -1 : 1;
    for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
      const int along = axis_between(from, to);
      if (along == u) corners.insert(corners.end(), {{from, sign}, {to, -sign}});
      if (along != diagonal) return;
      const Point step = heading(from, to);
      diagonals.insert(diagonals.end(), {{step, {from, sign}}, {step, {to, -sign}}});
    });
  }
  if (!summed(std::move(diagonals)).empty()) return std::nullopt;
  std::vector<Face> covered;
  add_faces_across(covered, std::move(corners), axis);
  std::vector<GridBox> rectangles;
  rectangles.reserve(covered.size());
  for (const Face& face : covered) rectangles.push_back({face.low, face.high});
  return rectangles;
}

// The number jumps only across x-faces, and those are the sums of their edges along y.
Corners Soup::winding_number(std::span<const Index> shell) const {
  Corners corners;
  for (const Index face : shell) {
    if (axes_[face] != 0) continue;
    for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
      if (axis_between(from, to) == 1) corners.insert(corners.end(), {{from, -1}, {to, 1}});
    });
  }
  normalize(corners);
  return corners;
}

// The area fits 128 bits, though the sums on the way need not.
Int128 Soup::twice_area(Index face) const {
  const int u = (axes_[face] + 1) % 3;
  const int v = (axes_[face] + 2) % 3;
  Unsigned twice = 0;
  for_each_edge(face, [&](const GridPoint& from, const GridPoint& to) {
    const Point p = grid_.point(from);
    const Point q = grid_.point(to);
    twice += static_cast<Unsigned>(Int128{p[u]} * q[v] - Int128{p[v]} * q[u]);
  });
  return static_cast<Int128>(twice);
}

// The totals are compared with their carries.
bool Soup::has_area_of(std::span<const Index> shell, std::span<const Face> boundary) const {
  Unsigned difference = 0;
  std::int64_t carries = 0;
  for (const Index face : shell) {
    const auto area = static_cast<Unsigned>(twice_area(face));
    const Unsigned twice = std::min(area, -area);
    carries += __builtin_add_overflow(difference, twice, &difference) ? 1 : 0;
  }
  for (const Face& face : boundary) {
    const Point low = grid_.point(face.low);
    const Point high = grid_.point(face.high);
    Unsigned twice = 2;
    for (int axis = 0; axis < 3; ++axis) {
      if (axis != orthounfold::axis_of(face.normal))
        twice *= static_cast<Unsigned>(high[axis] - low[axis]);
    }
    carries -= __builtin_sub_overflow(difference, twice, &difference) ? 1 : 0;
  }
  return difference == 0 && carries == 0;
}

}  // namespace orthounfold::detail
