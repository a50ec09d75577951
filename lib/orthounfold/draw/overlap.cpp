#include "orthounfold/draw/overlap.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "orthounfold/verify/checks.hpp"

namespace orthounfold::detail {
namespace {

/// For each height, the piece so far that reaches farthest to the right.
class Reaches {
 public:
  explicit Reaches(const WideNet& net) : net_(net) {}

  /// The pieces must come from left to right.
  void add(Index index, std::vector<Overlap>& overlaps) {
    const Piece<Int128>& piece = net_.pieces[index];
    const auto last = split_at(piece.y + piece.height);
    Index below = no_index;
    for (auto at = split_at(piece.y); at != last;) {
      Index& owner = at->second;
      if (owner != no_index && right_of(owner) > piece.x) {
        const Rect<Int128> area{{piece.x, at->first},
                                {std::min(right_of(owner), right_of(index)), std::next(at)->first}};
        overlaps.insert(overlaps.end(), {{owner, area}, {index, area}});
      }
      if (owner == no_index || right_of(owner) < right_of(index)) owner = index;
      at = std::exchange(below, owner) == owner ? owners_.erase(at) : std::next(at);
    }
  }

 private:
  [[nodiscard]] Int128 right_of(Index index) const {
    return net_.pieces[index].x + net_.pieces[index].width;
  }

  std::map<Int128, Index>::iterator split_at(Int128 height) {
    const auto above = owners_.upper_bound(height);
    return owners_.try_emplace(above, height,
                               above == owners_.begin() ? no_index : std::prev(above)->second);
  }

  const WideNet& net_;
  std::map<Int128, Index> owners_;  // Each from its height up to the next.
};

struct PieceSide {
  /// The line on which it lies in the net, and how that line lies in space.
  std::tuple<Int128, Direction, std::array<Int128, 3>> line;
  Int128 start;
  Int128 end;
  Index piece;
};

/// The right or top sides of all pieces if `far`, and otherwise the left or bottom ones.
std::vector<PieceSide> sorted_sides(const WideNet& net, bool vertical, bool far) {
  std::vector<PieceSide> sides;
  sides.reserve(net.pieces.size());
  for (Index i = 0; i < net.pieces.size(); ++i) {
    const Piece<Int128>& piece = net.pieces[i];
    const Int128 s = far ? piece.width : 0;
    const Int128 t = far ? piece.height : 0;
    if (vertical) {
      sides.push_back(
          {{piece.x + s, piece.b, piece.point(s, -piece.y)}, piece.y, piece.y + piece.height, i});
    } else {
      sides.push_back(
          {{piece.y + t, piece.a, piece.point(-piece.x, t)}, piece.x, piece.x + piece.width, i});
    }
  }
  std::ranges::sort(sides, {},
                    [](const PieceSide& side) { return std::tie(side.line, side.start); });
  return sides;
}

}  // namespace

bool is_made_of_rectangles(const Net& net) {
  const auto fits = [](Int128 number) { return -max_wide <= number && number <= max_wide; };
  return std::ranges::all_of(widen(net).pieces, [&](const Piece<Int128>& piece) {
    return piece.width > 0 && piece.height > 0 && axis_of(piece.a) != axis_of(piece.b) &&
           std::ranges::all_of(piece.origin, fits) &&
           std::ranges::all_of(std::array{piece.x, piece.y, piece.width, piece.height}, fits);
  });
}

std::vector<Overlap> overlaps_in(const Net& net) {
  const WideNet wide = widen(net);
  std::vector<Index> order(wide.pieces.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Index i) { return wide.pieces[i].x; });
  Reaches reaches(wide);
  std::vector<Overlap> overlaps;
  for (std::size_t i = 0; i < order.size() && overlaps.size() < 2 * max_drawn_overlaps; ++i)
    reaches.add(order[i], overlaps);
  std::ranges::stable_sort(overlaps, {}, &Overlap::piece);
  return overlaps;
}

std::vector<Hinge> hinges_despite_overlap(const Solid* solid, const Net& net) {
  const WideNet wide = widen(net);
  std::vector<Hinge> hinges;
  for (const bool vertical : {true, false}) {
    const std::vector<PieceSide> firsts = sorted_sides(wide, vertical, true);
    const std::vector<PieceSide> seconds = sorted_sides(wide, vertical, false);
    auto second = seconds.begin();
    for (auto first = firsts.begin(); first != firsts.end() && second != seconds.end();) {
      if (first->line == second->line && first->start < second->end && second->start < first->end)
        hinges.push_back({first->piece, second->piece});
      ++(std::tie(first->line, first->end) < std::tie(second->line, second->end) ? first : second);
    }
  }
  ScaledGrid<Int128> grid;
  if (solid == nullptr || scale_grid(solid->grid(), wide.scale, grid)) return hinges;
  return keep_hinges(*solid, grid, wide, std::move(hinges)).pairs;
}

}  // namespace orthounfold::detail
