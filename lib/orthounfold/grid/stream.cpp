#include "orthounfold/grid/stream.hpp"

#include <algorithm>

namespace orthounfold::detail {

// The longer side plus 3/8 of the shorter is within 7% of the Euclidean length.
Stride with_length(std::int64_t x, std::int64_t y, int length) {
  const auto [shorter, longer] = std::minmax({magnitude(x), magnitude(y)});
  if (longer == 0) return {length, 0};
  const std::int64_t eighths = 8 * longer + 3 * shorter;
  return {static_cast<std::int32_t>(8 * x * length / eighths),
          static_cast<std::int32_t>(8 * y * length / eighths)};
}

Stream stream_along(Stride steering, int jitter, grid_tuning::Pull pull, Random& random) {
  while (true) {
    const int x = random.between(-jitter, jitter);
    const int y = random.between(-jitter, jitter);
    if (x * x + y * y <= jitter * jitter)
      return {with_length(steering.x + x, steering.y + y, pull.along), pull.flat};
  }
}

}  // namespace orthounfold::detail
