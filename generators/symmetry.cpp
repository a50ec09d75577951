#include "generators/symmetry.hpp"

#include <array>

#include "orthounfold/generators.hpp"

namespace orthounfold {
namespace {

using Axes = std::array<std::size_t, 3>;

/// The cells in order, from the corner of their box. Equal for two shapes only if they are one.
std::array<int, 16> image_of(std::span<const Cell> shape, const Spread& spread, const Axes& axes,
                             unsigned mirrors) {
  std::array<int, 16> codes{};
  for (std::size_t i = 0; i < shape.size(); ++i) {
    for (const std::size_t axis : axes) {
      const int at = shape[i][axis];
      codes[i] = 16 * codes[i] +
                 ((mirrors >> axis) % 2 == 1 ? spread.high[axis] - at : at - spread.low[axis]);
    }
  }
  std::ranges::sort(codes);
  return codes;
}

}  // namespace

// Only the symmetries that keep the shape upright are tried: they swap axes of equal rank and
// mirror those without a lean. All that map it onto itself are among them.
int class_size_if_first(std::span<const Cell> shape, const Spread& spread) {
  unsigned may_mirror = 0;
  for (std::size_t axis = 0; axis < 3; ++axis)
    may_mirror |= spread.lean(axis) == 0 ? 1U << axis : 0;
  if (may_mirror == 0 && spread.rank(0) != spread.rank(1) && spread.rank(1) != spread.rank(2))
    return symmetry_count;

  Axes axes{0, 1, 2};
  const auto own = image_of(shape, spread, axes, 0);
  int keeping = 0;
  do {
    if (spread.rank(axes[0]) != spread.rank(0) || spread.rank(axes[1]) != spread.rank(1)) continue;
    for (unsigned mirrors = 0; mirrors < 8; ++mirrors) {
      if ((mirrors & ~may_mirror) != 0) continue;
      const auto image = image_of(shape, spread, axes, mirrors);
      if (image < own) return 0;
      keeping += image == own ? 1 : 0;
    }
  } while (std::ranges::next_permutation(axes).found);
  return symmetry_count / keeping;
}

}  // namespace orthounfold
