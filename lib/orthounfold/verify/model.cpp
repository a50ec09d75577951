// In which model of cutting a valid net lies, and whether it touches itself. See
// docs/algorithms/cuts.md.

#include <algorithm>
#include <cstdlib>
#include <functional>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/corners.hpp"
#include "orthounfold/verify/checks.hpp"

namespace orthounfold::detail {
namespace {

/// Along a grid line, the weights of the corners add up to 1 or -1 on an edge, to 2 or -2 on a
/// contact edge, which is two edges of the surface, and to 0 elsewhere.
template <class Int>
BigInt length_of_edges(const Solid& solid, const ScaledGrid<Int>& grid) {
  Total length;
  for (int axis = 0; axis < 3; ++axis) {
    int sum = 0;
    Int last = 0;
    for (const Corner& corner : reorder(solid.corners(), {(axis + 1) % 3, (axis + 2) % 3, axis})) {
      const Int at = grid[axis][corner.at[2]];
      length.add(Int128{at - last} * std::abs(sum));
      sum += corner.weight;
      last = at;
    }
  }
  return length.value();
}

template <class Int>
BigInt length_of_folds(const BasicNet<Int>& net, const Hinges<Int>& hinges) {
  Total length;
  for_each_pair(net, hinges.pairs, [&](Hinge, const Piece<Int>& first, const Piece<Int>& second) {
    const SharedSide side(first, second);
    if (side.bend(first, second) != 0) length.add(side.length);
  });
  for (const Segment<Int>& slit : hinges.slits) length.add(-slit.length);
  return length.value();
}

// Give the corners of each piece the signs + - + -. At a point they add up to 2 or -2 exactly if
// two opposite quadrants are covered and the other two are free.
template <class Int>
bool has_pinch(const BasicNet<Int>& net) {
  struct SignedCorner {
    std::array<Int, 2> at;
    int sign;
  };
  std::vector<SignedCorner> corners;
  corners.reserve(4 * net.pieces.size());
  for (const Piece<Int>& piece : net.pieces) {
    const Int right = piece.x + piece.width;
    const Int top = piece.y + piece.height;
    corners.insert(
        corners.end(),
        {{{piece.x, piece.y}, 1}, {{right, piece.y}, -1}, {{right, top}, 1}, {{piece.x, top}, -1}});
  }
  std::ranges::sort(corners, {}, &SignedCorner::at);
  bool found = false;
  for_each_run(corners, std::mem_fn(&SignedCorner::at), [&](std::span<const SignedCorner> run) {
    found = found || (run.size() == 2 && run[0].sign == run[1].sign);
  });
  return found;
}

}  // namespace

// Each edge is folded or cut. So the cuts lie on edges exactly if they and the folds are together
// no longer than the edges.
template <class Int>
CutsOn cuts_on(const Solid& solid, const ScaledGrid<Int>& grid, const BasicNet<Int>& net,
               const Hinges<Int>& hinges, const Inspection& inspection, bool on_whole_numbers) {
  if (inspection.refinement > 1)
    return on_whole_numbers && solid.grid().decimals == 0 ? CutsOn::cubes : CutsOn::finer;
  const BigInt used = inspection.cut_length + length_of_folds(net, hinges);
  return used == length_of_edges(solid, grid) ? CutsOn::edges : CutsOn::grid;
}

template <class Int>
Touches touches(const BasicNet<Int>& net, const Hinges<Int>& hinges) {
  if (hinges.unhinged_pairs > 0 || !hinges.slits.empty()) return Touches::sides;
  // A monotone net would fall apart at such a point.
  return !hinges.monotone && has_pinch(net) ? Touches::corners : Touches::none;
}

template CutsOn cuts_on(const Solid&, const ScaledGrid<std::int64_t>&, const NarrowNet&,
                        const Hinges<std::int64_t>&, const Inspection&, bool);
template CutsOn cuts_on(const Solid&, const ScaledGrid<Int128>&, const WideNet&,
                        const Hinges<Int128>&, const Inspection&, bool);
template Touches touches(const NarrowNet&, const Hinges<std::int64_t>&);
template Touches touches(const WideNet&, const Hinges<Int128>&);

}  // namespace orthounfold::detail
