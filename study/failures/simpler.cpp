#include "study/failures/simpler.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::study {
namespace {

using Take = std::function<bool(const Boxes&)>;

std::vector<Coordinate> planes_of(const Boxes& boxes, int axis) {
  std::vector<Coordinate> planes;
  for (const Box& box : boxes) planes.insert(planes.end(), {box.low[axis], box.high[axis]});
  detail::sort_unique(planes);
  return planes;
}

bool offer_fewer_boxes(const Boxes& boxes, const Take& take) {
  const std::ptrdiff_t size = std::ssize(boxes);
  if (const Boxes recut = Solid::from_boxes(boxes).to_boxes();
      std::ssize(recut) < size && take(recut))
    return true;
  for (std::ptrdiff_t chunk = size / 2; chunk > 0; chunk /= 2) {
    for (std::ptrdiff_t first = 0; first + chunk <= size; first += chunk) {
      Boxes fewer = boxes;
      fewer.erase(fewer.begin() + first, fewer.begin() + first + chunk);
      if (take(fewer)) return true;
    }
  }
  return false;
}

/// The boxes on a unit grid, and then with each interval of that grid closed up.
bool offer_fewer_planes(const Boxes& boxes, int axis, const Take& take) {
  const std::vector<Coordinate> planes = planes_of(boxes, axis);
  const bool on_unit_grid = planes.front() == 0 && planes.back() == std::ssize(planes) - 1;
  for (Coordinate removed = std::ssize(planes) - (on_unit_grid ? 1 : 0); removed > 0; --removed) {
    Boxes closed = boxes;
    for (Box& box : closed) {
      for (Coordinate* end : {&box.low[axis], &box.high[axis]}) {
        const Coordinate rank = std::ranges::lower_bound(planes, *end) - planes.begin();
        *end = rank < removed ? rank : rank - 1;
      }
    }
    std::erase_if(closed, [&](const Box& box) { return box.low[axis] == box.high[axis]; });
    if (take(closed)) return true;
  }
  return false;
}

/// Two boxes that touch, replaced by the box round both.
bool offer_boxes_joined(const Boxes& boxes, const Take& take) {
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const auto& [a, b] = std::tie(boxes[i], boxes[j]);
      if (!std::ranges::equal(a.low, b.high, std::less_equal()) ||
          !std::ranges::equal(b.low, a.high, std::less_equal()))
        continue;
      Boxes joined = boxes;
      std::ranges::transform(a.low, b.low, joined[j].low.begin(), std::ranges::min);
      std::ranges::transform(a.high, b.high, joined[j].high.begin(), std::ranges::max);
      joined.erase(joined.begin() + static_cast<std::ptrdiff_t>(i));
      if (take(joined)) return true;
    }
  }
  return false;
}

bool offer_a_box_trimmed(const Boxes& boxes, int axis, const Take& take) {
  const std::vector<Coordinate> planes = planes_of(boxes, axis);
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const auto second = std::ranges::upper_bound(planes, boxes[i].low[axis]);
    const auto last = std::ranges::lower_bound(planes, boxes[i].high[axis]);
    if (second == last) continue;
    Boxes trimmed = boxes;
    trimmed[i].low[axis] = *second;
    if (take(trimmed)) return true;
    trimmed[i] = boxes[i];
    trimmed[i].high[axis] = *(last - 1);
    if (take(trimmed)) return true;
  }
  return false;
}

}  // namespace

bool offer_simpler(const Boxes& boxes, const Take& take) {
  constexpr std::array axes{0, 1, 2};
  return offer_fewer_boxes(boxes, take) ||
         std::ranges::any_of(axes,
                             [&](int axis) { return offer_fewer_planes(boxes, axis, take); }) ||
         offer_boxes_joined(boxes, take) || std::ranges::any_of(axes, [&](int axis) {
           return offer_a_box_trimmed(boxes, axis, take);
         });
}

std::optional<Solid> solid_from(const Boxes& boxes, int decimals) {
  if (boxes.empty()) return std::nullopt;
  detail::Region region = detail::Region::from_boxes(boxes, decimals);
  if (!region.is_solid()) return std::nullopt;
  return std::move(region).solid();
}

}  // namespace orthounfold::study
