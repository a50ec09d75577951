#pragma once

#include "study/sweep/table.hpp"

namespace orthounfold::sweep {

/// Sets the `variant` and the `remark` of each row. They come from the whole table, and so stay the
/// same in whatever is shown of it.
void name_rows(Table& table);

}  // namespace orthounfold::sweep
