#pragma once

// How far long work has come, for whoever watches the thread that does it. Nothing that the library
// computes depends on this.

#include <atomic>
#include <cstdint>

namespace orthounfold::detail {

/// Written by the working thread and read by any other.
struct Gauge {
  std::atomic<const char*> stage{nullptr};  ///< A string literal.
  std::atomic<std::uint64_t> done{0};
  std::atomic<std::uint64_t> total{0};  ///< Zero if it is not known.
  std::atomic<bool> is_search{false};   ///< Its length cannot be foreseen, so logs show it too.

  /// Called by the working thread at each report. It may throw, to end the work.
  void (*checkpoint)() = nullptr;
};

/// The calling thread's gauge; null unless someone watches.
inline thread_local Gauge* gauge = nullptr;

inline void begin_stage(const char* stage, std::uint64_t total = 0) {
  if (gauge == nullptr) return;
  gauge->done = 0;
  gauge->total = total;
  gauge->is_search = false;
  gauge->stage = stage;
  if (gauge->checkpoint != nullptr) gauge->checkpoint();
}

inline void begin_search(const char* stage, std::uint64_t total) {
  begin_stage(stage, total);
  if (gauge != nullptr) gauge->is_search = true;
}

inline void report_done(std::uint64_t done) {
  if (gauge == nullptr) return;
  gauge->done.store(done, std::memory_order_relaxed);
  if (gauge->checkpoint != nullptr) gauge->checkpoint();
}

}  // namespace orthounfold::detail
