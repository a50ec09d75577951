#pragma once

// Two threads beside the work: one shows its stage, and one cleans up after an interrupt.

namespace orthounfold::cli {

/// Call it before any other thread starts.
void start_watcher();

/// While this lives, the calling thread's stages are shown after a second: in place on a terminal,
/// and elsewhere a line now and then for a search alone.
class LongWork {
 public:
  LongWork();
  LongWork(const LongWork&) = delete;
  LongWork& operator=(const LongWork&) = delete;
  LongWork(LongWork&&) = delete;
  LongWork& operator=(LongWork&&) = delete;
  ~LongWork();
};

/// The stage in which an exception ended the last LongWork, or null.
const char* interrupted_stage();

}  // namespace orthounfold::cli
