#include "orthounfold/io/mesh/list_cubes.hpp"

#include <algorithm>
#include <tuple>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

constexpr int steps_per_slack = 1000;

Int128 nearest_multiple(Int128 value, Int128 step) {
  return (magnitude(value) + step / 2) / step * step * (value < 0 ? -1 : 1);
}

/// Onto a grid through the shortest number near the least plane. Says whether any has moved.
bool round_to_grid(std::vector<Int128>& planes, Int128 size) {
  const Int128 least = std::ranges::min(planes);
  if (std::ranges::all_of(planes, [&](Int128 plane) { return (plane - least) % size == 0; }))
    return false;
  Int128 unit = power_of_ten(fixed_decimals);
  while (magnitude(nearest_multiple(least, unit) - least) > size / steps_per_slack) unit /= 10;
  for (Int128& plane : planes)
    plane = nearest_multiple(least, unit) + nearest_multiple(plane - least, size);
  return true;
}

}  // namespace

Int128 fixed(const Decimal& number) {
  const Int128 value = number.scaled(fixed_decimals);
  if (number.exponent >= -fixed_decimals) return value;
  return number.digits < 0 ? -(-value | 1) : value | 1;
}

void Cubes::add(const ExactPoint& corner) {
  corners_.push_back({values_[0].place_of(corner[0]), values_[1].place_of(corner[1]),
                      values_[2].place_of(corner[2])});
}

void Cubes::drop(const std::vector<bool>& is_empty) {
  Cubes kept;
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    const auto& [x, y, z] = corners_[i];
    if (!is_empty[i]) kept.add({values_[0].all()[x], values_[1].all()[y], values_[2].all()[z]});
  }
  *this = std::move(kept);
}

std::size_t Cubes::drop_repeated() {
  const std::vector<Int128> heights = planes(2);
  std::ranges::sort(corners_, {}, [&](const GridPoint& at) {
    return std::tuple(at[0], at[1], heights[at[2]], at[2]);
  });
  const auto repeated = std::ranges::unique(corners_);
  corners_.erase(repeated.begin(), repeated.end());
  return repeated.size();
}

bool Cubes::fill_their_bounds() const {
  Int128 places = 1;
  for (const Values& values : values_) places *= std::ssize(values.all());
  return places > 0 && places <= std::ssize(corners_);
}

std::vector<Int128> Cubes::planes(std::size_t axis) const {
  std::vector<Int128> all(values_[axis].all().size());
  std::ranges::transform(values_[axis].all(), all.begin(), fixed);
  return all;
}

std::array<Int128, 3> Cubes::pitches(Int128 size) const {
  std::array<Int128, 3> least{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    std::vector<Int128> all = planes(axis);
    sort_unique(all);
    const Int128 noise = std::min(size, all.back() - all.front()) / 100'000;
    for (std::size_t i = 1; i < all.size(); ++i) {
      const Int128 gap = all[i] - all[i - 1];
      if (gap > noise && (least[axis] == 0 || gap < least[axis])) least[axis] = gap;
    }
  }
  return least;
}

bool Cubes::are_on_grid(const std::array<Int128, 3>& steps) const {
  return std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
    const std::vector<Int128> all = planes(axis);
    const Int128 least = std::ranges::min(all);
    const Int128 size = steps[axis];
    return size == 0 || std::ranges::all_of(all, [&](Int128 plane) {
             return magnitude(nearest_multiple(plane - least, size) - (plane - least)) <=
                    size / steps_per_slack;
           });
  });
}

// The longest side gives the pitch more exactly than one gap does.
std::optional<Int128> Cubes::size_for(Int128 pitch) const {
  Int128 side = 0;
  for (std::size_t axis = 0; axis < 3; ++axis)
    side = std::max(side, std::ranges::max(planes(axis)) - std::ranges::min(planes(axis)));
  pitch = side / (nearest_multiple(side, pitch) / pitch);
  for (Int128 unit = power_of_ten(2 * fixed_decimals - 1); unit >= 10; unit /= 10) {
    const Int128 size = nearest_multiple(pitch, unit);
    if (size > 0 && magnitude(size - pitch) <= pitch / steps_per_slack && are_on_grid(size))
      return size;
  }
  return std::nullopt;
}

void Cubes::add_boxes(RawMesh& raw, Int128 size, bool rounds) const {
  std::array all{planes(0), planes(1), planes(2)};
  if (rounds && std::ranges::count_if(
                    all, [&](std::vector<Int128>& own) { return round_to_grid(own, size); }) > 0)
    raw.notes.emplace_back("the points were rounded to their grid");
  for (std::size_t first = 0, last = 0; first < corners_.size(); first = ++last) {
    const GridPoint& start = corners_[first];
    while (last + 1 < corners_.size() && corners_[last + 1][0] == start[0] &&
           corners_[last + 1][1] == start[1] &&
           all[2][corners_[last + 1][2]] == all[2][corners_[last][2]] + size)
      ++last;
    ExactPoint low;
    ExactPoint high;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = Decimal::of(all[axis][start[axis]], -fixed_decimals);
      high[axis] = Decimal::of(all[axis][corners_[last][axis]] + size, -fixed_decimals);
      if (!is_coordinate(high[axis])) throw coordinate_error(high[axis].text(), "");
    }
    raw.add_box(low, high);
  }
}

}  // namespace orthounfold::detail
