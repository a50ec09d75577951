// Questions about single faces of a soup, which come up only when something is amiss.

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include <fmt/format.h>

#include "orthounfold/solid/soup.hpp"

namespace orthounfold::detail {
namespace {

using Xy = std::array<Int128, 2>;

/// Positive if `point` lies to the left of the line from `a` to `b`.
Int128 turn(const Xy& a, const Xy& b, const Xy& point) {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

bool crosses_interior(const Xy& a, const Xy& b, const Xy& low, const Xy& high) {
  for (int i = 0; i < 2; ++i) {
    if (std::max(a[i], b[i]) <= low[i] || std::min(a[i], b[i]) >= high[i]) return false;
  }
  const auto [least, most] =
      std::minmax({turn(a, b, low), turn(a, b, high), turn(a, b, {low[0], high[1]}),
                   turn(a, b, {high[0], low[1]})});
  return least < 0 && most > 0;
}

using Vector = std::array<double, 3>;

double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

}  // namespace

GridBox Soup::bounds_of(Index face) const {
  GridBox bounds{};
  for (int axis = 0; axis < 3; ++axis) {
    const auto [low, high] =
        std::ranges::minmax(mesh_.face(face), {}, [&](Index i) { return points_[i][axis]; });
    bounds.low[axis] = points_[low][axis];
    bounds.high[axis] = points_[high][axis];
  }
  return bounds;
}

// Either an edge crosses the rectangle, or its centre lies in the face. Coordinates are doubled.
bool Soup::reaches_into(Index face, const GridBox& rectangle) const {
  const auto flat = [&](const GridPoint& at) {
    const Point point = grid_.point(at);
    return Xy{2 * Int128{point[(axes_[face] + 1) % 3]}, 2 * Int128{point[(axes_[face] + 2) % 3]}};
  };
  const Xy low = flat(rectangle.low);
  const Xy high = flat(rectangle.high);
  if (low[0] == high[0] || low[1] == high[1]) return false;
  const Xy centre{(low[0] + high[0]) / 2, (low[1] + high[1]) / 2};
  const std::span<const Index> polygon = mesh_.face(face);
  bool inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Xy a = flat(points_[polygon[i]]);
    const Xy b = flat(points_[polygon[(i + 1) % polygon.size()]]);
    if (crosses_interior(a, b, low, high)) return true;
    if ((a[1] > centre[1]) != (b[1] > centre[1]) && (turn(a, b, centre) > 0) == (b[1] > a[1]))
      inside = !inside;
  }
  return inside;
}

std::size_t Soup::drop_repeated_faces() {
  struct Seen {
    bool kept = false;  ///< Whether the last copy was, so that the next is not.
    bool reversed = false;
  };
  std::map<std::vector<GridPoint>, Seen> seen;
  std::size_t dropped = 0;
  for (Index face = 0; face < mesh_.face_count(); ++face) {
    if (axes_[face] == on_a_line) continue;
    std::vector<GridPoint> cycle;
    for (const Index point : mesh_.face(face)) cycle.push_back(points_[point]);
    std::ranges::rotate(cycle, std::ranges::min_element(cycle));
    const bool reversed = cycle.back() < cycle[1];
    if (reversed) std::reverse(cycle.begin() + 1, cycle.end());
    Seen& last = seen[cycle];
    if (last.kept) {
      axes_[face] = on_a_line;
      two_sided_ = two_sided_ || reversed != last.reversed;
      ++dropped;
    }
    last = {!last.kept, reversed};
  }
  return dropped;
}

// Floating point serves here, since this only words an error.
std::string Soup::remark_on_turn() const {
  constexpr double slack = 2e-3;
  std::vector<Vector> frame;
  for (Index face = 0; face < mesh_.face_count(); ++face) {
    const std::span<const Index> polygon = mesh_.face(face);
    Vector normal{};
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point p = grid_.point(points_[polygon[i]]);
      const Point q = grid_.point(points_[polygon[(i + 1) % polygon.size()]]);
      for (int axis = 0; axis < 3; ++axis) {
        normal[axis] += static_cast<double>(p[(axis + 1) % 3] - q[(axis + 1) % 3]) *
                        static_cast<double>(p[(axis + 2) % 3] + q[(axis + 2) % 3]);
      }
    }
    const double length = std::sqrt(dot(normal, normal));
    if (length == 0) continue;
    for (double& component : normal) component /= length;
    const auto cosine = [&](const Vector& known) { return std::abs(dot(known, normal)); };
    if (std::ranges::all_of(frame, [&](const Vector& known) { return cosine(known) < slack; })) {
      frame.push_back(normal);
    } else if (std::ranges::none_of(
                   frame, [&](const Vector& known) { return cosine(known) > 1 - slack * slack; })) {
      return "";
    }
  }
  double angle = 0;
  for (const Vector& normal : frame) {
    const double nearest =
        std::max({std::abs(normal[0]), std::abs(normal[1]), std::abs(normal[2])});
    angle = std::max(angle, std::acos(std::min(nearest, 1.0)));
  }
  if (frame.size() != 3 || angle < 2 * slack) return "";
  return fmt::format(
      "; the solid has right angles but is turned against the axes, by about {:.2g} degrees, so no "
      "tolerance will help: turn it back where it was made",
      angle * 180 / std::numbers::pi);
}

}  // namespace orthounfold::detail
