#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace orthounfold::study {

/// Calls `work` with each number from `first` up to `end`, and starts no more once one has thrown.
/// With `threads` 0 it uses all cores.
void share_out(std::uint64_t first, std::uint64_t end, std::size_t threads,
               const std::function<void(std::uint64_t)>& work);

}  // namespace orthounfold::study
