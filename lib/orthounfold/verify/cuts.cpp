// The cut figures of a valid net.
//
// Every point of a side belongs to two pieces, whose boundaries run through it in opposite
// directions. So the sides that run in a positive direction cover all sides once, and less the
// hinges they are the cuts. Count +1 where each begins and -1 where it ends: what is left marks
// the ends of the maximal cuts.

#include <algorithm>

#include "orthounfold/verify/checks.hpp"
#include "orthounfold/verify/signed_points.hpp"

namespace orthounfold::detail {
namespace {

/// The most values strictly inside one interval between planes. Both lists ascend.
template <class Int>
std::size_t most_between(const std::vector<Int>& values, const std::vector<Int>& planes) {
  std::size_t most = 0;
  auto value = values.begin();
  for (const Int plane : planes) {
    std::size_t inside = 0;
    for (; value != values.end() && *value <= plane; ++value) inside += *value < plane ? 1 : 0;
    most = std::max(most, inside);
  }
  return most;
}

template <class Int>
std::array<std::vector<Hinge>, 3> by_axis(const BasicNet<Int>& net,
                                          const std::vector<Hinge>& hinges) {
  std::array<std::vector<Hinge>, 3> along;
  for_each_pair(net, hinges, [&](Hinge hinge, const Piece<Int>& first, const Piece<Int>& second) {
    along[axis_of(SharedSide(first, second).direction_on(first))].push_back(hinge);
  });
  return along;
}

/// The ends of the cuts along one axis, given the hinges along it.
template <class Int>
SignedPoints<Int> cut_ends(int axis, const BasicNet<Int>& net, const std::vector<Hinge>& hinges) {
  SignedPoints<Int> ends(2 * (net.pieces.size() + hinges.size()));
  const auto add = [&](const Piece<Int>& piece, Int s, Int t, bool vertical, Int length, int sign) {
    sign *= sign_of(vertical ? piece.b : piece.a);
    ends.add(0, piece.point(s, t), sign);
    ends.add(0, vertical ? piece.point(s, t + length) : piece.point(s + length, t), -sign);
  };
  for (const Piece<Int>& piece : net.pieces) {
    if (axis_of(piece.a) == axis)
      add(piece, 0, sign_of(piece.a) > 0 ? 0 : piece.height, false, piece.width, 1);
    if (axis_of(piece.b) == axis)
      add(piece, sign_of(piece.b) > 0 ? piece.width : 0, 0, true, piece.height, 1);
  }
  for_each_pair(net, hinges, [&](Hinge, const Piece<Int>& first, const Piece<Int>& second) {
    const SharedSide side(first, second);
    add(first, side.x - first.x, side.y - first.y, side.vertical, side.length, -1);
  });
  return ends;
}

}  // namespace

template <class Int>
CutFigures measure_cuts(const BasicNet<Int>& net, std::vector<Hinge> hinges,
                        const ScaledGrid<Int>& grid) {
  const std::array<std::vector<Hinge>, 3> hinges_along = by_axis(net, hinges);
  release(hinges);
  CutFigures figures;
  ScaledGrid<Int> cut_planes;
  for (int axis = 0; axis < 3; ++axis) {
    Int128 starts = 0;
    Int128 stops = 0;
    cut_ends(axis, net, hinges_along[axis])
        .for_each_sum([&](std::uint8_t, const std::array<Int, 3>& at, std::int64_t sum) {
          Int128& total = sum > 0 ? starts : stops;
          total = checked_sum(total, at[axis] - grid[axis].front());
          if (sum < 0) return;
          ++figures.cuts;
          for (const int across : {(axis + 1) % 3, (axis + 2) % 3}) {
            cut_planes[across].push_back(at[across]);
          }
        });
    figures.length = checked_sum(figures.length, stops - starts);
    for (std::vector<Int>& planes : cut_planes) sort_unique(planes);
  }
  for (int axis = 0; axis < 3; ++axis) {
    figures.planes = std::max(figures.planes, most_between(cut_planes[axis], grid[axis]));
  }
  return figures;
}

template CutFigures measure_cuts(const NarrowNet&, std::vector<Hinge>,
                                 const ScaledGrid<std::int64_t>&);
template CutFigures measure_cuts(const WideNet&, std::vector<Hinge>, const ScaledGrid<Int128>&);

}  // namespace orthounfold::detail
