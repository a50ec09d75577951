#pragma once

#include "study/sweep/table.hpp"

namespace orthounfold::sweep {

/// Undoes what a spreadsheet did to the numbers in these rows, and returns the decimal mark it
/// used.
char make_numbers_plain(Table& rows, const std::vector<std::string>& header);

}  // namespace orthounfold::sweep
