#pragma once

// Which of several rows of one run counts. The order of the rows plays no part, so a table may be
// sorted, or joined with another.

#include "study/sweep/table.hpp"

namespace orthounfold::sweep {

/// For two rows of one run: whether the first counts, and is not merely a copy of the second.
bool outranks(const Row& row, const Row& other);

/// Whether a run with the limits of `wanted` could tell more than an earlier row of it, and would
/// then take its place.
bool goes_beyond(const Row& wanted, const Row& earlier);

/// Leaves one row of each run, and says what it has dropped.
void drop_replaced(Document& document);

}  // namespace orthounfold::sweep
