#pragma once

// The order in which a net grows.

#include <cstdint>

#include "orthounfold/core/random.hpp"
#include "orthounfold/grid/partial_net.hpp"
#include "orthounfold/grid/tuning.hpp"

namespace orthounfold::detail {

struct Stream {
  Stride gain;  ///< In priority, for a step in x and one in y.
  int flat = 0;
  bool compact = false;  ///< Instead: flat offers first, and then the oldest.
};

/// The length of a vector that steers.
inline constexpr int steering_length = 256;

/// A vector in the direction of (x, y), of about that length; +x for zero.
Stride with_length(std::int64_t x, std::int64_t y, int length);

/// Along `steering` plus a random vector that is at most `jitter` long.
Stream stream_along(Stride steering, int jitter, grid_tuning::Pull pull, Random& random);

}  // namespace orthounfold::detail
