#include "orthounfold/io/crease_pattern.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/verify/checks.hpp"

namespace orthounfold::detail {
namespace {

using Crease = CreasePattern::Crease;
using WidePiece = Piece<Int128>;

/// A point on a piece's outline, by its distance counter-clockwise from the lower left corner.
struct Mark {
  Index piece;
  Int128 distance;
  friend auto operator<=>(const Mark&, const Mark&) = default;
};

Int128 distance_to(const WidePiece& piece, Int128 x, Int128 y) {
  const Int128 straight = x - piece.x + y - piece.y;
  const bool outbound = y == piece.y || x == piece.x + piece.width;
  return outbound ? straight : 2 * (piece.width + piece.height) - straight;
}

CreasePattern::Vertex vertex_at(const WidePiece& piece, Int128 distance) {
  const Int128 half = piece.width + piece.height;
  const Int128 back = 2 * half - distance;
  const Int128 s =
      distance <= half ? std::min(distance, piece.width) : std::max<Int128>(back - piece.height, 0);
  const Int128 t = std::min(distance, back) - s;
  return {{piece.x + s, piece.y + t}, piece.point(s, t)};
}

/// A hinge's two ends on its first piece, then the same points on its second.
std::array<Mark, 4> marks_of(const Net& net, const Hinge& hinge) {
  const WidePiece first = piece_of(net, hinge.first);
  const WidePiece second = piece_of(net, hinge.second);
  const SharedSide side(first, second);
  const Int128 x = side.x + (side.vertical ? 0 : side.length);
  const Int128 y = side.y + (side.vertical ? side.length : 0);
  std::array<Mark, 4> marks{{{hinge.first, distance_to(first, side.x, side.y)},
                             {hinge.first, distance_to(first, x, y)},
                             {hinge.second, distance_to(second, side.x, side.y)},
                             {hinge.second, distance_to(second, x, y)}}};
  // Put them in the first piece's counter-clockwise order: up its right side, or back along its
  // top.
  if (!side.vertical) marks = {marks[1], marks[0], marks[3], marks[2]};
  return marks;
}

Crease crease_of(const WidePiece& first, const WidePiece& second) {
  const Direction onward = SharedSide(first, second).vertical ? second.a : second.b;
  const Direction normal = cross(first.a, first.b);
  if (axis_of(onward) != axis_of(normal)) return Crease::flat;
  return onward == normal ? Crease::valley : Crease::mountain;
}

}  // namespace

CreasePattern crease_pattern(const Net& net) {
  if (piece_count(net) > max_pattern_pieces) {
    throw Error(ErrorKind::limit, fmt::format("{} pieces are past the limit of {} for exports and "
                                              "pictures; a .json file has no such limit",
                                              piece_count(net), max_pattern_pieces));
  }
  const std::vector<Hinge> hinges = find_hinges(net);
  std::vector<Mark> marks;
  for (Index i = 0; i < piece_count(net); ++i) {
    const WidePiece piece = piece_of(net, i);
    const Int128 half = piece.width + piece.height;
    marks.insert(marks.end(), {{i, 0}, {i, piece.width}, {i, half}, {i, half + piece.width}});
  }
  for (const Hinge& hinge : hinges) {
    for (const Mark& mark : marks_of(net, hinge)) marks.push_back(mark);
  }
  std::ranges::sort(marks);
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
  const auto place_of = [&](const Mark& mark) {
    return static_cast<Index>(std::ranges::lower_bound(marks, mark) - marks.begin());
  };

  // The edge that leaves each mark. The second piece of a hinge leaves that edge to the first.
  std::vector<std::optional<Crease>> leaving(marks.size(), Crease::cut);
  DisjointSets glued(marks.size());
  for (const Hinge& hinge : hinges) {
    const std::array<Mark, 4> ends = marks_of(net, hinge);
    glued.unite(place_of(ends[0]), place_of(ends[2]));
    glued.unite(place_of(ends[1]), place_of(ends[3]));
    leaving[place_of(ends[0])] = crease_of(piece_of(net, hinge.first), piece_of(net, hinge.second));
    leaving[place_of(ends[3])] = std::nullopt;
  }

  CreasePattern pattern;
  pattern.scale = scale_of(net);
  std::vector<Index>& vertex_of = pattern.faces.indices;
  for (Index i = 0; i < marks.size(); ++i) {
    const Index first = glued.find(i);
    vertex_of.push_back(first == i ? static_cast<Index>(pattern.vertices.size())
                                   : vertex_of[first]);
    if (first == i)
      pattern.vertices.push_back(vertex_at(piece_of(net, marks[i].piece), marks[i].distance));
  }
  for (Index i = 0, begin = 0; i < marks.size(); ++i) {
    const bool last = i + 1 == marks.size() || marks[i + 1].piece != marks[i].piece;
    if (const std::optional<Crease> crease = leaving[i]) {
      pattern.edges.push_back(
          {vertex_of[i], vertex_of[last ? begin : i + 1], marks[i].piece, *crease});
    }
    if (last) pattern.faces.face_ends.push_back(begin = i + 1);
  }
  return pattern;
}

}  // namespace orthounfold::detail
