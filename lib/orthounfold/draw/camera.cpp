// Hidden faces are removed by painting from back to front. Rectangles can hide each other in a
// cycle, so the order comes from a partition of space by their own planes.

#include "orthounfold/draw/camera.hpp"

#include <algorithm>

namespace orthounfold::detail {
namespace {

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

}  // namespace

bool Camera::hides(const Item& item, const Vector& point) const {
  if (item.normal_axis < 0) return false;
  const double distance =
      (item.low[item.normal_axis] - point[item.normal_axis]) / eye_[item.normal_axis];
  return distance > 0 && std::ranges::all_of(std::array{1, 2}, [&](int step) {
           const int axis = (item.normal_axis + step) % 3;
           const double at = point[axis] + distance * eye_[axis];
           return item.low[axis] <= at && at <= item.high[axis];
         });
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

Framing::Framing(const std::vector<Item>& items, const Camera& camera, double side) : side_(side) {
  Xy high{-HUGE_VAL, -HUGE_VAL};
  for (const Item& item : items) {
    for (const Xy& point : outline(item, camera)) {
      low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
  }
  factor_ = side / std::max(high.x - low_.x, high.y - low_.y);
  extent_ = {(high.x - low_.x) * factor_, (high.y - low_.y) * factor_};
}

void paint_items(Canvas& canvas, std::vector<Item> items, const Camera& camera,
                 const Framing& framing) {
  for (const Item& item : back_to_front(std::move(items), camera)) {
    std::vector<Xy> points = outline(item, camera);
    for (Xy& point : points) point = framing.on_page(point);
    if (item.normal_axis < 0) {
      canvas.line(points, item.pen);
    } else {
      canvas.fill(points, item.pen.color);
    }
  }
}

}  // namespace orthounfold::detail
