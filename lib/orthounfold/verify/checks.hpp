#pragma once

// The verifier's steps. Each is compiled for both integer types, and each needs the one before it
// to have passed.

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/verify/verify.hpp"

namespace orthounfold::detail {

/// The vertex grid in the units of a net.
template <class Int>
using ScaledGrid = std::array<std::vector<Int>, 3>;

/// Fills `scaled`, and checks that the pieces tile the surface once, outside up.
template <class Int>
std::optional<Failure> check_cover(const Polyhedron& solid, const BasicNet<Int>& net,
                                   ScaledGrid<Int>& scaled);

struct Contacts {
  std::optional<Failure> overlap;
  std::vector<Hinge> touching;  ///< Pairs that share a side of positive length in the net.
};

/// One sweep of the plane, which stops at the first overlap.
template <class Int>
Contacts find_contacts(const BasicNet<Int>& net);

template <class Int>
CutFigures measure_cuts(const BasicNet<Int>& net, std::vector<Hinge> hinges,
                        const ScaledGrid<Int>& grid);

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
};

/// A point of the surface, in the solid's units.
template <class Int>
std::string describe(const std::array<Int, 3>& point, Int scale) {
  return "(" + decimal_text(point[0], scale) + ", " + decimal_text(point[1], scale) + ", " +
         decimal_text(point[2], scale) + ")";
}

}  // namespace orthounfold::detail
