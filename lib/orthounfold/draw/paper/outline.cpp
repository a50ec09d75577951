#include "orthounfold/draw/paper/outline.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace orthounfold::detail {
namespace {

/// From each point, to those that the stretches from there lead to.
using Stretches = std::multimap<Flat, Flat>;

/// Sweeps each line. A stretch with a lip in one direction is outline; one with both is a slit,
/// and is listed from both of its ends.
void sort_into(std::span<const Lip> lips, Stretches& outline, Stretches& slits) {
  // By axis, line and place: how many more ascending and descending lips there are from here on.
  std::map<std::tuple<std::size_t, Int128, Int128>, std::array<int, 2>> changes;
  for (const Lip& lip : lips) {
    const std::size_t axis = lip.axis();
    const auto [low, high] = std::minmax(lip.from[axis], lip.to[axis]);
    ++changes[{axis, lip.from[1 - axis], low}][lip.ascends() ? 0 : 1];
    --changes[{axis, lip.from[1 - axis], high}][lip.ascends() ? 0 : 1];
  }
  std::array<int, 2> open{};
  Flat before{};
  for (const auto& [key, change] : changes) {
    const auto [axis, line, place] = key;
    const Flat here = axis == 0 ? Flat{place, line} : Flat{line, place};
    Stretches& kind = open[0] > 0 && open[1] > 0 ? slits : outline;
    if (open[0] > 0) kind.emplace(before, here);
    if (open[1] > 0) kind.emplace(here, before);
    open = {open[0] + change[0], open[1] + change[1]};
    before = here;
  }
}

bool in_line(const Flat& a, const Flat& b, const Flat& c) {
  return (a[0] == b[0] && b[0] == c[0]) || (a[1] == b[1] && b[1] == c[1]);
}

/// Uses up stretches, in both directions, until none goes on.
std::vector<Flat> follow_from(Flat start, Stretches& stretches) {
  std::vector<Flat> path{start};
  for (auto next = stretches.find(start); next != stretches.end();
       next = stretches.find(path.back())) {
    const auto [from, to] = *next;
    stretches.erase(next);
    const auto [first, last] = stretches.equal_range(to);
    if (const auto back = std::find(first, last, Stretches::value_type(to, from)); back != last)
      stretches.erase(back);
    if (path.size() > 1 && in_line(path[path.size() - 2], path.back(), to)) path.pop_back();
    path.push_back(to);
  }
  return path;
}

}  // namespace

CutPaths join_lips(std::span<const Lip> lips) {
  Stretches outline;
  Stretches slits;
  sort_into(lips, outline, slits);
  CutPaths paths;
  // As many stretches of the outline reach each point as leave it, so each path ends at its start.
  while (!outline.empty())
    paths.outlines.emplace_back(follow_from(outline.begin()->first, outline)).pop_back();

  // A path that begins at a loose end of a slit is as long as it can be.
  std::vector<Flat> starts;
  for (const auto& [from, to] : slits) starts.push_back(from);
  for (const bool only_ends : {true, false}) {
    for (const Flat& start : starts) {
      if (const std::size_t ways = slits.count(start); only_ends ? ways % 2 == 1 : ways > 0)
        paths.slits.push_back(follow_from(start, slits));
    }
  }
  return paths;
}

}  // namespace orthounfold::detail
