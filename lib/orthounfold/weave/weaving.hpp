#pragma once

// Nets of solids of any genus, from one closed curve that is given by integers. See
// docs/algorithms/weave.md.

#include <cstdint>
#include <vector>

#include "orthounfold/bands/bands.hpp"
#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold {

/// A set of disjoint closed curves on the surface. It gives a net if it is a single one.
struct Weave {
  Slicing slicing;

  /// For each strip: as many strands cross it in its leftmost column. Heading +1 round a band, they
  /// cross towards +y if the slope is positive. On each band, the slopes of the ports on its low
  /// rim and those on its high rim must have the same sum, the band's *flux*.
  std::vector<BigInt> slopes;

  /// For each band: how many more strands run round it than its slopes need.
  std::vector<BigInt> twists;
};

/// All slopes and twists are zero: one loop round each band.
Weave blank_weave(Slicing slicing);

/// One curve by Dehn twists, which always exists. K can be exponential in the bands. Takes time in
/// proportion to the total length of its hoops, at most one for each band, times that of its
/// numbers. Throws a limit error if that is past 2^29 machine words.
Weave hoops(Slicing slicing);

/// One curve with few lanes, by a randomised search, in near-linear time on most solids. The result
/// depends on the arguments alone. If the search gets stuck three times, it is that of `hoops`;
/// the unfolder `weave` reports that, but this function cannot.
Weave search_weave(Slicing slicing, const SearchOptions& options = {});

/// Exact at any size. `caps` and `max_visits` are zero, since a weave has no tree. Throws
/// `bad_route`, naming the band, if the weave is not balanced or a twist is negative.
Counts count_weave(const Weave& weave);

struct WovenNet {
  Weave weave;
  Counts counts;
  Net net;
  std::vector<std::size_t> first_piece;  ///< As in Layout, by band.
};

/// Lays the weave out. Throws what `count_weave` does; a limit error, before it allocates any of
/// the net, if the predicted number of pieces is past `max_pieces`; and `bad_route` for more than
/// one curve.
WovenNet unfold_weave(Weave weave, std::uint64_t max_pieces = default_max_pieces);

}  // namespace orthounfold
