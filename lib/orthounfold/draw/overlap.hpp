#pragma once

// What a picture needs to know of a net whose pieces overlap. The verifier stops at the first pair.

#include <vector>

#include "orthounfold/core/rect.hpp"
#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/solid.hpp"

namespace orthounfold::detail {

/// Whether all pieces have a positive area, and numbers within `max_wide`. The rest needs that.
bool is_made_of_rectangles(const Net& net);

/// A part of the plane that lies in this piece and in another.
struct Overlap {
  Index piece;
  Rect<Int128> area;
};

inline constexpr std::size_t max_drawn_overlaps = 100'000;

/// Together they cover all points that lie in several pieces, or from the left as many as
/// `max_drawn_overlaps` do. Each area is listed for two pieces, and the list is in their order.
std::vector<Overlap> overlaps_in(const Net& net);

/// The pairs of pieces that share a side both in the net and in space. With a solid, which the net
/// must cover, those along its contact edges are left out. O(p log p) time.
std::vector<Hinge> hinges_despite_overlap(const Solid* solid, const Net& net);

}  // namespace orthounfold::detail
