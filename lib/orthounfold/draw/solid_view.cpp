// Hidden faces are removed by painting from back to front. Rectangles can hide each other in a
// cycle, so the order comes from a partition of space by their own planes.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/io/crease_pattern.hpp"

namespace orthounfold {
namespace {

using namespace detail;
using Vector = std::array<double, 3>;

constexpr std::size_t max_pieces = 20'000;
constexpr double side = 300;
constexpr double margin = 14;
constexpr Pen cut_pen{black, 0.45};
constexpr Pen fold_pen{{0.5, 0.5, 0.5}, 0.3};

/// A rectangle or a segment.
struct Item {
  Vector low;
  Vector high;
  int normal_axis;  ///< -1 for a segment.
  Pen pen;
};

class Camera {
 public:
  explicit Camera(const SolidView& view) {
    constexpr double degree = std::numbers::pi / 180;
    const double azimuth = (242 + 90.0 * view.quarter_turns) * degree;
    const double elevation = (view.from_below ? -38 : 38) * degree;
    const auto [east, north] = std::pair(std::cos(azimuth), std::sin(azimuth));
    eye_ = {east * std::cos(elevation), north * std::cos(elevation), std::sin(elevation)};
    right_ = {-north, east, 0};
    down_ = {east * std::sin(elevation), north * std::sin(elevation), -std::cos(elevation)};
  }

  /// The side of a plane across `axis` on which the eye is.
  [[nodiscard]] int side_of_eye(int axis) const { return eye_[axis] > 0 ? 1 : -1; }
  [[nodiscard]] bool sees(Direction normal) const {
    return sign_of(normal) == side_of_eye(axis_of(normal));
  }

  [[nodiscard]] Xy project(const Vector& point) const {
    const auto along = [&](const Vector& v) {
      return point[0] * v[0] + point[1] * v[1] + point[2] * v[2];
    };
    return {along(right_), along(down_)};
  }

 private:
  Vector eye_{};
  Vector right_{};
  Vector down_{};
};

std::vector<Item> items_of(const Unfolding& unfolding, const Camera& camera) {
  const std::array<Int128, 3> origin = piece_of(unfolding.net, 0).origin;
  const auto spanning = [&](const std::array<Int128, 3>& a, const std::array<Int128, 3>& b,
                            int normal_axis, Pen pen) {
    Item item{{}, {}, normal_axis, pen};
    for (int axis = 0; axis < 3; ++axis) {
      item.low[axis] = static_cast<double>(std::min(a[axis], b[axis]) - origin[axis]);
      item.high[axis] = static_cast<double>(std::max(a[axis], b[axis]) - origin[axis]);
    }
    return item;
  };
  constexpr Vector light{0.8, 0.9, 1};
  std::vector<Item> items;
  for (std::size_t i = 0; i < piece_count(unfolding.net); ++i) {
    const Piece<Int128> piece = piece_of(unfolding.net, i);
    const Direction normal = cross(piece.a, piece.b);
    if (!camera.sees(normal)) continue;
    items.push_back(spanning(piece.origin, piece.point(piece.width, piece.height), axis_of(normal),
                             {piece_color(unfolding, i).shaded(light[axis_of(normal)])}));
  }
  const CreasePattern pattern = crease_pattern(unfolding.net);
  for (const CreasePattern::Edge& edge : pattern.edges) {
    const Piece<Int128> piece = piece_of(unfolding.net, edge.piece);
    const bool cut = edge.crease == CreasePattern::Crease::cut;
    if (edge.crease == CreasePattern::Crease::flat ||
        (cut && !camera.sees(cross(piece.a, piece.b))))
      continue;
    items.push_back(spanning(pattern.vertices[edge.from].folded, pattern.vertices[edge.to].folded,
                             -1, cut ? cut_pen : fold_pen));
  }
  return items;
}

/// Splits items by a plane into those behind it, the rectangles in it, and those in front. A
/// segment in the plane counts as in front, so that it is drawn on top of its face.
std::array<std::vector<Item>, 3> split(const std::vector<Item>& items, int axis, double level,
                                       int eye_side) {
  std::array<std::vector<Item>, 3> parts;
  std::vector<Item>& below = parts[eye_side > 0 ? 0 : 2];
  std::vector<Item>& above = parts[eye_side > 0 ? 2 : 0];
  for (const Item& item : items) {
    if (item.low[axis] == level && item.high[axis] == level)
      parts[item.normal_axis == axis ? 1 : 2].push_back(item);
    if (item.low[axis] < level)
      below.emplace_back(item).high[axis] = std::min(item.high[axis], level);
    if (item.high[axis] > level)
      above.emplace_back(item).low[axis] = std::max(item.low[axis], level);
  }
  return parts;
}

std::vector<Item> back_to_front(std::vector<Item> items, const Camera& camera) {
  struct Task {
    std::vector<Item> items;
    bool ordered;
  };
  std::vector<Item> ordered;
  std::vector<Task> tasks{{std::move(items), false}};
  while (!tasks.empty()) {
    const Task task = std::move(tasks.back());
    tasks.pop_back();
    // The rectangles come first, band by band, so the middle one divides them fairly.
    const auto rectangles =
        std::ranges::count_if(task.items, [](const Item& item) { return item.normal_axis >= 0; });
    if (task.ordered || rectangles == 0) {
      ordered.insert(ordered.end(), task.items.begin(), task.items.end());
      continue;
    }
    const Item& pivot = task.items[static_cast<std::size_t>(rectangles / 2)];
    const int axis = pivot.normal_axis;
    auto parts = split(task.items, axis, pivot.low[axis], camera.side_of_eye(axis));
    for (std::size_t i = 3; i-- > 0;) tasks.push_back({std::move(parts[i]), i == 1});
  }
  return ordered;
}

std::vector<Xy> outline(const Item& item, const Camera& camera) {
  if (item.normal_axis < 0) return {camera.project(item.low), camera.project(item.high)};
  const int u = (item.normal_axis + 1) % 3;
  Vector second = item.low;
  Vector fourth = item.high;
  std::swap(second[u], fourth[u]);
  return {camera.project(item.low), camera.project(second), camera.project(item.high),
          camera.project(fourth)};
}

void paint_axes(Canvas& canvas, const Camera& camera, Xy origin) {
  for (int axis = 0; axis < 3; ++axis) {
    Vector unit{};
    unit[axis] = 1;
    const Xy step = camera.project(unit);
    canvas.line(origin, {origin.x + 12 * step.x, origin.y + 12 * step.y}, {grey, 0.5});
    canvas.text({origin.x + 19 * step.x, origin.y + 19 * step.y},
                {name_of(static_cast<Axis>(axis))}, Align::centre, grey);
  }
}

}  // namespace

void draw_solid(const Unfolding& unfolding, const std::filesystem::path& path,
                const SolidView& view) {
  if (piece_count(unfolding.net) > max_pieces) {
    throw Error(ErrorKind::limit, fmt::format("the cuts of {} pieces are too dense to read (the "
                                              "limit is {}); try `--algorithm linear`, "
                                              "a smaller solid, or `--view tree`",
                                              piece_count(unfolding.net), max_pieces));
  }
  const Camera camera(view);
  const std::vector<Item> items = back_to_front(items_of(unfolding, camera), camera);
  Xy low{HUGE_VAL, HUGE_VAL};
  Xy high{-HUGE_VAL, -HUGE_VAL};
  for (const Item& item : items) {
    for (const Xy& point : outline(item, camera)) {
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
  }
  const double factor = side / std::max(high.x - low.x, high.y - low.y);
  const Xy size{side + 2 * margin, (high.y - low.y) * factor + 2 * margin + 30};
  const double left = (size.x - (high.x - low.x) * factor) / 2;

  save({size,
        [&](Canvas& canvas) {
          for (const Item& item : items) {
            std::vector<Xy> points = outline(item, camera);
            for (Xy& point : points)
              point = {left + (point.x - low.x) * factor, margin + (point.y - low.y) * factor};
            if (item.normal_axis < 0) {
              canvas.line(points, item.pen);
            } else {
              canvas.fill(points, item.pen.color);
            }
          }
          paint_axes(canvas, camera, {30, size.y - 20});
          canvas.legend({size.x - 100, size.y - 12}, {{cut_pen, "cut"}, {fold_pen, "fold"}});
        }},
       path);
}

}  // namespace orthounfold
