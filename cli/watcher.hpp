#pragma once

// Two threads beside the work: one shows its stage, and one cleans up after an interrupt.

#include <cstddef>
#include <optional>
#include <string>

#include "orthounfold/core/parallel.hpp"

namespace orthounfold::cli {

/// Call it before any other thread starts.
void start_watcher();

/// While this lives, the calling thread's stages are shown after a second: in place on a terminal,
/// and elsewhere a line now and then for the weave's search alone. Large jobs may use `threads`.
class LongWork {
 public:
  /// Nothing or "0" for all cores.
  explicit LongWork(const std::optional<std::string>& threads = "1");
  LongWork(const LongWork&) = delete;
  LongWork& operator=(const LongWork&) = delete;
  LongWork(LongWork&&) = delete;
  LongWork& operator=(LongWork&&) = delete;
  ~LongWork();

 private:
  detail::ThreadBudget budget_;
};

}  // namespace orthounfold::cli
