#pragma once

// An array of voxels that is printed as text has rows of 0 and 1. Three to a row, they would pass
// for the coordinates of cubes.

#include <cstddef>
#include <optional>
#include <string_view>

namespace orthounfold::detail {

struct DenseText {
  std::size_t rows = 0;
  std::size_t width = 0;
  bool repeats_a_row = false;
};

/// Nothing unless the text has several rows of one width, with only 0 and 1 besides its comments.
/// The first line may be anything, such as the array's shape.
std::optional<DenseText> as_dense_text(std::string_view text);

}  // namespace orthounfold::detail
