#include "orthounfold/solid/corners.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/error.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/sort_points.hpp"

namespace orthounfold::detail {
namespace {

void merge_equal_points(Corners& corners) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < corners.size();) {
    Corner sum{corners[i].at, 0};
    for (; i < corners.size() && order_of(corners[i].at) == order_of(sum.at); ++i) {
      sum.weight += corners[i].weight;
    }
    if (sum.weight != 0) corners[kept++] = sum;
  }
  corners.resize(kept);
}

/// Under the parity rule a sum need only be bounded modulo 2, so it is computed modulo 2.
std::int32_t reduce(std::int32_t value, Inside rule) {
  return rule == Inside::odd ? value & 1 : value;
}

/// The line of a sweep along u. It holds the value on each v-interval, and since when.
class SweepLine {
 public:
  SweepLine(std::vector<Patch>& finished, Inside rule) : finished_(finished), rule_(rule) {}

  void add(Rank u, Rank v_low, Rank v_high, std::int32_t change) {
    u_ = u;
    const auto first = split(v_low);
    const auto last = split(v_high);
    for (auto interval = first; interval != last; ++interval) {
      close(interval);
      interval->second.value = reduce(interval->second.value + change, rule_);
    }
    join_with_previous(last);
    join_with_previous(first);
  }

 private:
  struct Level {
    std::int32_t value;
    Rank since;
  };
  using Intervals = std::map<Rank, Level>;

  void close(Intervals::iterator interval) {
    Level& level = interval->second;
    if (level.value != 0 && level.since < u_) {
      finished_.push_back(
          {level.since, u_, interval->first, std::next(interval)->first, level.value});
    }
    level.since = u_;
  }

  Intervals::iterator split(Rank v) {
    const auto after = intervals_.upper_bound(v);
    const auto holder = std::prev(after);
    if (holder->first == v) return holder;
    close(holder);
    return intervals_.emplace_hint(after, v, holder->second);
  }

  void join_with_previous(Intervals::iterator interval) {
    if (interval == intervals_.begin()) return;
    const auto previous = std::prev(interval);
    if (previous->second.value != interval->second.value) return;
    close(previous);
    close(interval);
    intervals_.erase(interval);
  }

  Intervals intervals_{{0, {0, 0}}};
  std::vector<Patch>& finished_;
  Inside rule_;
  Rank u_ = 0;
};

/// A sum turned so that its first coordinate is the axis with the least to sweep.
struct Turned {
  Corners corners;
  std::array<int, 3> back;  ///< The reordering that undoes the turn.
};

Turned turn_for_sweep(Corners corners, Inside rule) {
  const auto cycle = [](int first) { return std::array{first, (first + 1) % 3, (first + 2) % 3}; };
  int best = 2;
  std::uint64_t least = section_total(corners, rule);
  for (int axis = 0; axis < 2 && least > 2 * corners.size(); ++axis) {
    const std::uint64_t total = section_total(reorder(corners, cycle(axis + 1)), rule);
    if (total < least) {
      least = total;
      best = axis;
    }
  }
  return {reorder(std::move(corners), cycle(best)), cycle((3 - best) % 3)};
}

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

/// Stops short once it has more than `most`.
std::vector<Patch> patches_up_to(std::span<const Corner> plane, Inside rule, std::size_t most) {
  if (plane.size() == 4 && rule != Inside::odd)  // A bounded sum of four corners is one rectangle.
    return {{plane[0].at[1], plane[3].at[1], plane[0].at[2], plane[3].at[2], plane[0].weight}};
  std::vector<Patch> found;
  found.reserve(plane.size() / 2);
  SweepLine line(found, rule);
  std::int32_t change = 0;  // Returns to zero at the end of each line, since the sum is bounded.
  for (std::size_t i = 0; i + 1 < plane.size() && found.size() <= most; ++i) {
    change = reduce(change + plane[i].weight, rule);
    if (change != 0) line.add(plane[i].at[1], plane[i].at[2], plane[i + 1].at[2], change);
  }
  return found;
}

/// Calls `visit(plane, patches)` with the cross-section that begins at each plane. False if it gave
/// up, because those have had more than `steps_per_corner` patches for each corner passed.
template <class Visit>
bool sweep_sections(const Corners& corners, Inside rule, std::size_t steps_per_corner,
                    Visit visit) {
  bool within = true;
  std::size_t steps = 1024 * steps_per_corner;
  Corners section;
  for_each_run(
      corners, [](const Corner& corner) { return corner.at[0]; },
      [&](std::span<const Corner> plane) {
        if (!within) return;
        steps = steps_per_corner == unlimited ? unlimited : steps + steps_per_corner * plane.size();
        advance_section(section, plane);
        std::erase_if(section,
                      [&](const Corner& corner) { return reduce(corner.weight, rule) == 0; });
        std::vector<Patch> found = patches_up_to(section, rule, steps);
        within = found.size() <= steps;
        steps -= found.size();
        if (within) visit(plane.front().at[0], std::move(found));
      });
  return within;
}

std::optional<Corners> swept_region(Corners corners, Inside rule, std::size_t steps_per_corner,
                                    std::size_t room) {
  const std::size_t most = corners.size() + room;
  normalize(corners);
  Turned turned = turn_for_sweep(std::move(corners), rule);
  Corners result;
  Corners before;
  const auto visit = [&](Rank plane, const std::vector<Patch>& section) {
    Corners now;
    now.reserve(4 * section.size());
    for (const Patch& patch : section) {
      if (rule == Inside::positive && patch.value < 0) continue;
      now.insert(now.end(), {{{0, patch.u_low, patch.v_low}, 1},
                             {{0, patch.u_low, patch.v_high}, -1},
                             {{0, patch.u_high, patch.v_low}, -1},
                             {{0, patch.u_high, patch.v_high}, 1}});
    }
    normalize(now);
    for (Corner& corner : before) corner.weight = -corner.weight;
    advance_section(before, now);
    if (result.size() + before.size() > most) {
      throw Error(ErrorKind::limit,
                  fmt::format("the boxes or shells cross each other so often that joining them is "
                              "past the limit of {} new corners",
                              max_added_corners));
    }
    for (const Corner& change : before) {
      result.push_back({{plane, change.at[1], change.at[2]}, change.weight});
    }
    before = std::move(now);
  };
  if (!sweep_sections(turned.corners, rule, steps_per_corner, visit)) return std::nullopt;
  return reorder(std::move(result), turned.back);
}

}  // namespace

void normalize(Corners& corners) {
  sort_points(corners, &Corner::at);
  merge_equal_points(corners);
}

Corners reorder(Corners corners, const std::array<int, 3>& axes) {
  for (Corner& corner : corners) {
    corner.at = {corner.at[axes[0]], corner.at[axes[1]], corner.at[axes[2]]};
  }
  normalize(corners);
  return corners;
}

void add_box(Corners& corners, const GridBox& box) {
  for (unsigned octant = 0; octant < 8; ++octant) {
    Corner corner{box.low, 1};
    for (unsigned axis = 0; axis < 3; ++axis) {
      if ((octant >> axis & 1U) == 0) continue;
      corner.at[axis] = box.high[axis];
      corner.weight = -corner.weight;
    }
    corners.push_back(corner);
  }
}

std::vector<Patch> patches(std::span<const Corner> plane, Inside rule) {
  return patches_up_to(plane, rule, unlimited);
}

void advance_section(Corners& section, std::span<const Corner> plane) {
  const auto old_size = static_cast<std::ptrdiff_t>(section.size());
  for (const Corner& corner : plane) {
    section.push_back({{0, corner.at[1], corner.at[2]}, corner.weight});
  }
  std::inplace_merge(
      section.begin(), section.begin() + old_size, section.end(),
      [](const Corner& a, const Corner& b) { return order_of(a.at) < order_of(b.at); });
  merge_equal_points(section);
}

std::uint64_t section_total(const Corners& corners, Inside rule) {
  std::uint64_t total = 0;
  std::int32_t edge = 0;
  for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
    edge = reduce(edge + corners[i].weight, rule);
    if (edge != 0) total += corners[i + 1].at[2] - corners[i].at[2];
  }
  return total;
}

Corners region(Corners corners, Inside rule, std::size_t room) {
  return *swept_region(std::move(corners), rule, unlimited, room);
}

std::optional<Corners> region_within(Corners corners, std::size_t steps_per_corner) {
  return swept_region(std::move(corners), Inside::positive, steps_per_corner, max_added_corners);
}

std::vector<GridBox> boxes_of(const Corners& region) {
  const Turned turned = turn_for_sweep(region, Inside::nonzero);
  const auto turn_back = [&](const GridPoint& at) {
    return GridPoint{at[turned.back[0]], at[turned.back[1]], at[turned.back[2]]};
  };
  struct OpenBox {
    Patch patch;
    Rank floor;
  };
  const auto key = [](const Patch& patch) {
    return std::array{patch.u_low, patch.v_low, patch.u_high, patch.v_high};
  };
  std::vector<GridBox> boxes;
  std::vector<OpenBox> open;
  // A box stays open for as long as its patch is in the cross-section. The last one is empty.
  const auto visit = [&](Rank plane, std::vector<Patch> section) {
    sort_by(section, key);
    std::vector<OpenBox> next;
    next.reserve(section.size());
    for (const Patch& patch : section) next.push_back({patch, plane});
    auto same = next.begin();
    for (const auto& [patch, floor] : open) {
      while (same != next.end() && key(same->patch) < key(patch)) ++same;
      if (same != next.end() && key(same->patch) == key(patch)) {
        same->floor = floor;
      } else {
        boxes.push_back({turn_back({floor, patch.u_low, patch.v_low}),
                         turn_back({plane, patch.u_high, patch.v_high})});
      }
    }
    open = std::move(next);
  };
  sweep_sections(turned.corners, Inside::nonzero, unlimited, visit);
  return boxes;
}

}  // namespace orthounfold::detail
