#pragma once

// The recursive path with retracing that epsilon and delta share: sections 3.2, 4.1 and 4.2.

#include <optional>
#include <string>

#include "orthounfold/route/route.hpp"

namespace orthounfold::detail {

/// What makes a child heavy: `&Node::weight` or `&Node::caps`. Null if no child is.
using Measure = Index Node::*;

/// The child with more than half of its parent's measure, or `no_index`.
Index heavy_child(const BandTree& tree, Index node, Measure measure);

/// Routes the spiral so that each band's heavy child is visited last, and so only once. Linear.
Route retrace(const BandTree& tree, Measure measure);

/// Checks the paper's properties (i) to (iii), with their constants: a band has at most
/// `4 * visits * (children + 2)` lanes, and a child has at most four times its parent's visits
/// (twice without a measure), a heavy child just as many. With a measure m, also `visits(b) *
/// m(b)^2 <= m(root)^2`.
std::optional<std::string> broken_retrace_bound(const BandTree& tree, const Route& route,
                                                Measure measure);

}  // namespace orthounfold::detail
