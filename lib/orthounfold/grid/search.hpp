#pragma once

// A net that is cut only along the vertex grid, by a randomised search. See
// docs/algorithms/grid.md.

#include <optional>
#include <vector>

#include "orthounfold/cells/cells.hpp"
#include "orthounfold/unfolder/method.hpp"

namespace orthounfold::detail {

struct GridSearch {
  std::optional<Net> net;  ///< With one piece for each cell.
  std::uint64_t steps = 0;
  std::uint64_t starts = 0;

  /// Without a net: the fewest cells that a start left loose, and one of them that borders the
  /// rest.
  std::size_t loose = 0;
  SurfaceCell loose_cell;
};

enum class Lookup : std::uint8_t { fastest, r_tree };

/// The solid must have at most `max_cells`. The result depends on the solid and the options alone.
GridSearch search_grid(const Solid& solid, const SearchOptions& options,
                       Lookup lookup = Lookup::fastest, bool apart = false);

/// Where it gives up, `is_tree` decides which other algorithm it advises.
Method grid_method(bool (*is_tree)(const Solid&));

}  // namespace orthounfold::detail
