#pragma once

// Whether runs came to the same status and exact figures.

#include <string>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::sweep {

/// A line for each cell that differs.
std::vector<std::string> differences(const Row& row, const Row& expected);

/// The same for each row of `reference`, and a line if `table` lacks it.
std::vector<std::string> differences(const Table& table, const Table& reference);

}  // namespace orthounfold::sweep
