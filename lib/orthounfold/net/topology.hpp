#pragma once

// Which pieces of a net touch in the plane, and which of those are hinged. All of it needs pieces
// of positive area, and numbers within `max_narrow` or `max_wide`.

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

struct Contacts {
  std::optional<Hinge> overlap;  ///< Two pieces that share an interior point.
  std::vector<Hinge> touching;   ///< Pairs that share a side of positive length in the net.
};

/// One sweep of the plane, which stops at the first overlap.
template <class Int>
Contacts find_contacts(const BasicNet<Int>& net);

inline constexpr std::size_t lookahead = 16;

template <class Int>
void prefetch(const Piece<Int>& piece) {
  __builtin_prefetch(&piece.origin);
  __builtin_prefetch(&piece.b);
}

/// Calls `visit(hinge, first, second)`. Neighbours in the net lie far apart in memory, so their
/// pieces are fetched ahead.
template <class Int, class Visit>
void for_each_pair(const BasicNet<Int>& net, std::span<const Hinge> hinges, Visit visit) {
  for (std::size_t i = 0; i < hinges.size(); ++i) {
    if (i + lookahead < hinges.size()) {
      prefetch(net.pieces[hinges[i + lookahead].first]);
      prefetch(net.pieces[hinges[i + lookahead].second]);
    }
    visit(hinges[i], net.pieces[hinges[i].first], net.pieces[hinges[i].second]);
  }
}

/// The side that two touching pieces share, from its lower left end.
template <class Int>
struct SharedSide {
  Int x;
  Int y;
  Int length;
  bool vertical;

  SharedSide(const Piece<Int>& first, const Piece<Int>& second)
      : x(std::max(first.x, second.x)),
        y(std::max(first.y, second.y)),
        length(first.x + first.width == second.x
                   ? std::min(first.y + first.height, second.y + second.height) - y
                   : std::min(first.x + first.width, second.x + second.width) - x),
        vertical(first.x + first.width == second.x) {}

  [[nodiscard]] std::array<Int, 3> start_on(const Piece<Int>& piece) const {
    return piece.point(x - piece.x, y - piece.y);
  }
  [[nodiscard]] Direction direction_on(const Piece<Int>& piece) const {
    return vertical ? piece.b : piece.a;
  }

  /// Whether the two sides are the same in space too.
  [[nodiscard]] bool agrees(const Piece<Int>& first, const Piece<Int>& second) const {
    return direction_on(first) == direction_on(second) && start_on(first) == start_on(second);
  }

  /// Along such a side, as seen from outside: 1 for a valley, -1 for a mountain, 0 if it is flat.
  [[nodiscard]] int bend(const Piece<Int>& first, const Piece<Int>& second) const {
    const Direction normal = cross(first.a, first.b);
    return sign_of(normal) * component(vertical ? second.a : second.b, axis_of(normal));
  }
};

/// Those pairs of touching pieces whose shared side is the same in space.
template <class Int>
std::vector<Hinge> agreeing(const BasicNet<Int>& net, std::vector<Hinge> touching) {
  std::size_t kept = 0;
  for_each_pair(net, touching, [&](Hinge pair, const Piece<Int>& first, const Piece<Int>& second) {
    if (SharedSide(first, second).agrees(first, second)) touching[kept++] = pair;
  });
  touching.resize(kept);
  return touching;
}

}  // namespace orthounfold::detail
