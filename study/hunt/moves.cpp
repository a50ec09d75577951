#include "study/hunt/moves.hpp"

#include <algorithm>
#include <utility>

#include "study/hunt/tuning.hpp"

namespace orthounfold::hunt {
namespace {

CellSet set_of(const Polycube& cubes) {
  CellSet set;
  for (const Cell& cube : cubes) set.insert(cube);
  return set;
}

std::ptrdiff_t neighbours_of(const Cell& cube, const CellSet& cubes) {
  return std::ranges::count_if(cell_steps,
                               [&](const Cell& step) { return cubes.contains(moved(cube, step)); });
}

bool is_tip(const Cell& cube, const CellSet& cubes) { return neighbours_of(cube, cubes) <= 1; }

/// Takes the part of `first` out of the set, in order of the distance from it.
Polycube take_part(const Cell& first, CellSet& cubes) {
  Polycube part{first};
  cubes.erase(first);
  for (std::size_t next = 0; next < part.size(); ++next) {
    for (const Cell& step : cell_steps) {
      const Cell neighbour = moved(part[next], step);
      if (!cubes.contains(neighbour)) continue;
      cubes.erase(neighbour);
      part.push_back(neighbour);
    }
  }
  return part;
}

/// The largest part, without what is furthest from a random cube if it has more than `most`.
Polycube largest_part(CellSet cubes, std::size_t most, Random& random) {
  Polycube members = cubes.members();
  random.shuffle(members);
  Polycube largest;
  for (const Cell& first : members) {
    if (!cubes.contains(first)) continue;
    if (Polycube part = take_part(first, cubes); part.size() > largest.size())
      largest = std::move(part);
  }
  largest.resize(std::min(largest.size(), most));
  return largest;
}

Polycube at_origin(Polycube cubes) {
  Cell least = cubes.front();
  for (const Cell& cube : cubes)
    std::ranges::transform(least, cube, least.begin(), std::ranges::min);
  for (Cell& cube : cubes) cube = moved(cube, least, -1);
  return cubes;
}

Polycube fitted(CellSet rest, Wanted wanted, bool thin, Random& random) {
  const Polycube part = largest_part(std::move(rest), wanted.cubes, random);
  CellSet cubes = set_of(part);
  while (cubes.size() < wanted.cubes) {
    const bool goes_on = cubes.size() > part.size() && random.below(100) < tuning::newest_percent;
    const Cell from = goes_on ? cubes.history().back() : random.pick(cubes.history());
    const Cell cube = moved(from, random.pick(cell_steps));
    if (cubes.contains(cube)) continue;
    const bool suits = (!thin || is_tip(cube, cubes)) &&
                       (wanted.kind == Unfolder::Accepts::any_solid || cubes.can_toggle(cube));
    if (suits || random.one_in(tuning::careless_odds)) cubes.insert(cube);
  }
  return at_origin(cubes.history());
}

/// Mirrored at random, and with one of its cubes beside one of the trunk's.
Polycube set_on(const Polycube& trunk, Polycube limb, Random& random) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (random.one_in(2)) continue;
    for (Cell& cube : limb) cube[axis] = -cube[axis];
  }
  const Cell host = random.pick(trunk);
  const Cell place = moved(host, random.pick(cell_steps));
  const Cell shift = moved(place, random.pick(limb), -1);
  for (Cell& cube : limb) cube = moved(cube, shift);
  return limb;
}

/// Whether the two share no cube, and just one face.
bool meet_once(const CellSet& trunk, const Polycube& limb) {
  std::ptrdiff_t faces = 0;
  for (const Cell& cube : limb) {
    faces += neighbours_of(cube, trunk);
    if (faces > 1 || trunk.contains(cube)) return false;
  }
  return true;
}

}  // namespace

Polycube rod(std::size_t cubes) {
  Polycube row(cubes);
  for (int i = 0; i < std::ssize(row); ++i) row[i] = {i, 0, 0};
  return row;
}

Polycube mutated(Polycube cubes, Wanted wanted, Random& random) {
  const bool thin = random.below(100) < tuning::thin_percent;
  CellSet rest = set_of(cubes);
  for (int i = random.between(1, tuning::most_removed); i > 0 && cubes.size() > 1; --i) {
    for (int look = 0; look < tuning::looks_for_a_tip; ++look) {
      std::swap(cubes[random.below(cubes.size())], cubes.back());
      if (!thin || is_tip(cubes.back(), rest)) break;
    }
    rest.erase(cubes.back());
    cubes.pop_back();
  }
  return fitted(std::move(rest), wanted, thin, random);
}

Polycube joined(const Polycube& trunk, const Polycube& limb, Wanted wanted, Random& random) {
  const bool thin = random.below(100) < tuning::thin_percent;
  CellSet both = set_of(trunk);
  Polycube placed = set_on(trunk, limb, random);
  for (int look = 1; thin && look < tuning::looks_for_a_place && !meet_once(both, placed); ++look)
    placed = set_on(trunk, limb, random);
  for (const Cell& cube : placed) both.insert(cube);
  return fitted(std::move(both), wanted, thin, random);
}

}  // namespace orthounfold::hunt
