#pragma once

namespace orthounfold::cli {

/// From now on freed memory is kept and used again, whatever its size. Otherwise a large array is
/// mapped afresh in each run and a small one is not, which bends a curve of times.
void keep_memory_warm();

}  // namespace orthounfold::cli
