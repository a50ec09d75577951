#pragma once

// Setting the parts of a net onto pages.

#include <span>

#include "orthounfold/draw/paper/parts.hpp"

namespace orthounfold::detail {

/// The room that a row needs round itself, for its numbers or its tabs.
struct Spacing {
  double beside = 13;  ///< At its two ends.
  double around = 4;

  /// The largest row that fits a page.
  [[nodiscard]] Xy within(Xy page) const {
    return {page.x - 2 * beside, page.y - 2 * (around + 2)};
  }
};

/// Sets the rows in lines, each as high as the outline of those above lets it. Returns the height
/// used on the last page.
double pack(const Net& net, std::span<Part> rows, Xy page, const Spacing& spacing);

}  // namespace orthounfold::detail
