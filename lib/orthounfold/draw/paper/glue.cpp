#include "orthounfold/draw/paper/glue.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <utility>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

Direction reversed(Direction direction) {
  return direction_of(axis_of(direction), -sign_of(direction));
}

/// A lip as it lies on a line in space, from `low` up to `high`.
struct PlacedLip {
  GluedCut::Side side;
  Int128 low;
  Int128 high;
  bool rises;  ///< Whether it runs from `low` to `high`.
  Direction normal;
  Direction inward;

  /// Its share of a shorter stretch of the line.
  [[nodiscard]] GluedCut::Side between(Int128 from, Int128 to) const {
    const auto at = [&](Int128 place) {
      Flat point = side.lip.from;
      const Int128 distance = rises ? place - low : high - place;
      point[side.lip.axis()] += side.lip.ascends() ? distance : -distance;
      return point;
    };
    return {rises ? Lip{at(from), at(to)} : Lip{at(to), at(from)}, side.part, side.depth};
  }

  /// Nothing unless the other continues the surface beyond this lip.
  [[nodiscard]] std::optional<int> bend_to(const PlacedLip& other) const {
    if (other.inward == reversed(normal) && other.normal == reversed(inward)) return -1;
    if (other.inward == reversed(inward) && other.normal == normal) return 0;
    if (other.inward == normal && other.normal == inward) return 1;
    return std::nullopt;
  }
};

/// A line is named by its axis and its two other coordinates.
using LipsByLine = std::map<std::pair<int, std::array<Int128, 3>>, std::vector<PlacedLip>>;

LipsByLine lips_by_line(const Division& division, const CreasePattern& pattern) {
  LipsByLine lines;
  pattern.for_each_edge([&](const CreasePattern::Edge& edge) {
    if (edge.crease != CreasePattern::Crease::cut) return;
    const Piece<Int128> piece = piece_of(division.net, edge.piece);
    CreasePattern::Vertex from = pattern.at(edge.piece, edge.from);
    const CreasePattern::Vertex to = pattern.at(edge.piece, edge.to);
    const Lip lip{from.flat, to.flat};
    const bool level = lip.axis() == 0;
    const int axis = axis_of(level ? piece.a : piece.b);
    const Direction across = level ? piece.b : piece.a;
    const Int128 start = std::exchange(from.folded[axis], 0);
    const Int128 end = to.folded[axis];
    lines[{axis, from.folded}].push_back(
        {{lip, division.part_of[edge.piece], level ? piece.height : piece.width},
         std::min(start, end),
         std::max(start, end),
         start < end,
         cross(piece.a, piece.b),
         level == lip.ascends() ? across : reversed(across)});
  });
  return lines;
}

/// The first side rises along the line and the second falls, so `next` follows the first lip and
/// comes before the second.
bool extend(GluedCut& cut, const GluedCut& next) {
  const auto goes_on = [](const GluedCut::Side& a, const GluedCut::Side& b) {
    return a.part == b.part && a.lip.to == b.lip.from && a.lip.axis() == b.lip.axis() &&
           a.lip.ascends() == b.lip.ascends();
  };
  if (cut.bend != next.bend || !goes_on(cut.sides[0], next.sides[0]) ||
      !goes_on(next.sides[1], cut.sides[1]))
    return false;
  cut.sides[0].lip.to = next.sides[0].lip.to;
  cut.sides[1].lip.from = next.sides[1].lip.from;
  for (std::size_t i = 0; i < 2; ++i)
    cut.sides[i].depth = std::min(cut.sides[i].depth, next.sides[i].depth);
  return true;
}

/// Of the lips over one stretch. At a contact there are four, and the mountain is the right one.
GluedCut pair_up(const PlacedLip& lip, const std::vector<const PlacedLip*>& all, Int128 from,
                 Int128 to) {
  for (const int bend : {-1, 0, 1}) {
    for (const PlacedLip* other : all) {
      if (lip.bend_to(*other) == bend)
        return {{lip.between(from, to), other->between(from, to)}, bend};
    }
  }
  throw std::logic_error("a cut has only one lip");
}

void glue_line(const std::vector<PlacedLip>& lips, std::vector<GluedCut>& cuts) {
  std::vector<Int128> places;
  for (const PlacedLip& lip : lips) places.insert(places.end(), {lip.low, lip.high});
  sort_unique(places);
  std::vector<std::vector<const PlacedLip*>> over(places.size() - 1);
  for (const PlacedLip& lip : lips) {
    for (auto at = std::ranges::lower_bound(places, lip.low); *at < lip.high; ++at)
      over[at - places.begin()].push_back(&lip);
  }
  std::vector<std::size_t> open;  // The cuts that reach the present place.
  for (std::size_t i = 0; i < over.size(); ++i) {
    const std::vector<std::size_t> before = std::exchange(open, {});
    for (const PlacedLip* lip : over[i]) {
      if (!lip->rises) continue;
      const GluedCut next = pair_up(*lip, over[i], places[i], places[i + 1]);
      const auto longer =
          std::ranges::find_if(before, [&](std::size_t cut) { return extend(cuts[cut], next); });
      open.push_back(longer == before.end() ? cuts.size() : *longer);
      if (longer == before.end()) cuts.push_back(next);
    }
  }
}

}  // namespace

std::vector<GluedCut> glued_cuts(const Division& division, const CreasePattern& pattern) {
  std::vector<GluedCut> cuts;
  for (const auto& [line, lips] : lips_by_line(division, pattern)) glue_line(lips, cuts);
  return cuts;
}

}  // namespace orthounfold::detail
