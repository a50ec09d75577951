#pragma once

// A weave's strands, followed one by one. It shares no code with the wiring, the loom or fingers.

#include <array>
#include <cstddef>
#include <vector>

#include "orthounfold/weave/weaving.hpp"

namespace orthounfold::proptest {

struct BandStrands {
  std::array<int, 2> sums{};   ///< Of the slopes on the low rim, and on the high one.
  std::array<int, 2> spans{};  ///< The greatest partial sum on each rim, less the least.
  int lanes = 0;
  int loops = 0;     ///< Closed curves that never leave the band.
  int crossing = 0;  ///< Strands that run from one rim to the other.

  [[nodiscard]] int free_lanes() const { return lanes - spans[0] - spans[1]; }
};

struct Strands {
  std::vector<BandStrands> bands;
  bool balanced = true;    ///< If not, only the sums and the spans are known.
  std::size_t curves = 0;  ///< Those that cross a strip.
};

/// For small slopes and twists.
Strands follow_strands(const Weave& weave);

}  // namespace orthounfold::proptest
