#pragma once

// From where the failing pieces of an invalid net can be seen.

#include <vector>

#include "orthounfold/draw/camera.hpp"
#include "orthounfold/draw/subject.hpp"

namespace orthounfold::detail {

/// Lengths are in the net's units, from the first piece's corner. So they lose little by rounding.
Item item_of(const Net& net, const std::array<Int128, 3>& from, const std::array<Int128, 3>& to,
             int normal_axis, Pen pen);

/// In those lengths. The subject must have its solid.
std::vector<Item> faces_in_sight(const Subject& subject, const Camera& camera, Pen pen);

/// The failing pieces whose middles the solid hides.
std::vector<Index> hidden_failures(const Subject& subject, const SolidView& view);

/// Of the eight views, the first that hides the fewest of them.
SolidView view_of_failure(const Subject& subject);

}  // namespace orthounfold::detail
