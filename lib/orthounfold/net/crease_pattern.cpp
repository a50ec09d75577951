#include "orthounfold/net/crease_pattern.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/error.hpp"
#include "orthounfold/net/topology.hpp"

namespace orthounfold::detail {
namespace {

using WidePiece = Piece<Int128>;

Int128 distance_to(const WidePiece& piece, Int128 x, Int128 y) {
  const Int128 straight = x - piece.x + y - piece.y;
  const bool outbound = y == piece.y || x == piece.x + piece.width;
  return outbound ? straight : 2 * (piece.width + piece.height) - straight;
}

std::array<Int128, 4> corners_of(const WidePiece& piece) {
  const Int128 half = piece.width + piece.height;
  return {0, piece.width, half, half + piece.width};
}

/// A hinge's ends on one of its pieces, in the first piece's counter-clockwise order: up its right
/// side, or back along its top.
std::array<Int128, 2> ends_on(const WidePiece& piece, const SharedSide<Int128>& side) {
  const Int128 start = distance_to(piece, side.x, side.y);
  if (side.vertical) return {start, distance_to(piece, side.x, side.y + side.length)};
  return {distance_to(piece, side.x + side.length, side.y), start};
}

/// Calls `visit(piece, distance)` for each end of a hinge that is no corner of its piece.
template <class Visit>
void for_each_junction(const Net& net, std::span<const Hinge> hinges, Visit visit) {
  for (const Hinge& hinge : hinges) {
    const std::array pieces{piece_of(net, hinge.first), piece_of(net, hinge.second)};
    const SharedSide side(pieces[0], pieces[1]);
    for (std::size_t i = 0; i < 2; ++i) {
      for (const Int128 end : ends_on(pieces[i], side)) {
        if (std::ranges::count(corners_of(pieces[i]), end) == 0)
          visit(i == 0 ? hinge.first : hinge.second, end);
      }
    }
  }
}

}  // namespace

void check_pattern_size(std::uint64_t pieces) {
  if (pieces <= max_pattern_pieces) return;
  throw Error(ErrorKind::limit, fmt::format("{} pieces are past the limit of {} for exports and "
                                            "pictures; a .json file has no such limit",
                                            pieces, max_pattern_pieces));
}

CreasePattern::CreasePattern(const Net& net, std::span<const Hinge> hinges) : net_(net) {
  check_pattern_size(piece_count(net));
  place_marks(hinges);
  leaving_.assign(distances_.size(), Crease::cut);
  DisjointSets glued(distances_.size());
  for (const Hinge& hinge : hinges) {
    const WidePiece first = piece_of(net, hinge.first);
    const WidePiece second = piece_of(net, hinge.second);
    const SharedSide side(first, second);
    const std::array<Int128, 2> near = ends_on(first, side);
    const std::array<Int128, 2> far = ends_on(second, side);
    const Index start = mark_at(hinge.first, near[0]);
    const Index far_end = mark_at(hinge.second, far[1]);
    glued.unite(start, mark_at(hinge.second, far[0]));
    glued.unite(mark_at(hinge.first, near[1]), far_end);
    leaving_[start] =
        std::array{Crease::mountain, Crease::flat, Crease::valley}[side.bend(first, second) + 1];
    leaving_[far_end] = Crease::none;
  }
  vertex_of_.reserve(distances_.size());
  for (Index mark = 0, vertices = 0; mark < distances_.size(); ++mark) {
    const Index first = glued.find(mark);
    vertex_of_.push_back(first == mark ? vertices++ : vertex_of_[first]);
  }
}

void CreasePattern::place_marks(std::span<const Hinge> hinges) {
  const auto pieces = static_cast<Index>(piece_count(net_));
  std::vector<Index> ends(pieces, 4);
  for_each_junction(net_, hinges, [&](Index piece, Int128) { ++ends[piece]; });
  first_.assign(pieces + 1, 0);
  std::partial_sum(ends.begin(), ends.end(), first_.begin() + 1);
  distances_.resize(first_.back());
  for (Index piece = 0; piece < pieces; ++piece) {
    std::ranges::copy(corners_of(piece_of(net_, piece)), distances_.begin() + first_[piece]);
    ends[piece] = first_[piece] + 4;
  }
  for_each_junction(net_, hinges, [&](Index piece, Int128 at) { distances_[ends[piece]++] = at; });

  Index kept = 0;
  for (Index piece = 0; piece < pieces; ++piece) {
    const std::span own(distances_.begin() + first_[piece], distances_.begin() + ends[piece]);
    std::ranges::sort(own);
    first_[piece] = kept;
    for (const Int128 at : own) {
      if (kept == first_[piece] || distances_[kept - 1] != at) distances_[kept++] = at;
    }
  }
  first_.back() = kept;
  distances_.resize(kept);
}

Index CreasePattern::mark_at(Index piece, Int128 distance) const {
  const auto begin = distances_.begin();
  return static_cast<Index>(
      std::lower_bound(begin + first_[piece], begin + first_[piece + 1], distance) - begin);
}

CreasePattern::Vertex CreasePattern::at(Index piece, Index mark) const {
  const WidePiece own = piece_of(net_, piece);
  const Int128 distance = distances_[mark];
  const Int128 half = own.width + own.height;
  const Int128 back = 2 * half - distance;
  const Int128 s =
      distance <= half ? std::min(distance, own.width) : std::max<Int128>(back - own.height, 0);
  const Int128 t = std::min(distance, back) - s;
  return {{own.x + s, own.y + t}, own.point(s, t)};
}

}  // namespace orthounfold::detail
