#pragma once

// The library works on the calling thread alone, unless that thread allows it more.

#include <cstddef>
#include <functional>
#include <span>
#include <utility>

namespace orthounfold::detail {

/// How many threads may share one large job of the calling thread.
inline thread_local std::size_t thread_budget = 1;

/// Sets that for as long as it lives.
class ThreadBudget {
 public:
  explicit ThreadBudget(std::size_t threads) : before_(std::exchange(thread_budget, threads)) {}
  ThreadBudget(const ThreadBudget&) = delete;
  ThreadBudget& operator=(const ThreadBudget&) = delete;
  ThreadBudget(ThreadBudget&&) = delete;
  ThreadBudget& operator=(ThreadBudget&&) = delete;
  ~ThreadBudget() { thread_budget = before_; }

 private:
  std::size_t before_;
};

/// Those on which this process may run.
std::size_t available_cores();

/// The threads worth using on a job of this many items.
std::size_t threads_for(std::size_t items);

/// Calls `work(0)` to `work(tasks - 1)`: in order, or side by side if the job has enough `items`.
/// Tasks share what is left of the budget. The first task to throw, by number, decides the error.
void run_tasks(std::size_t tasks, std::size_t items, const std::function<void(std::size_t)>& work);

/// A job divided evenly among the threads that it is worth.
class Shares {
 public:
  explicit Shares(std::size_t items) : items_(items), count_(threads_for(items)) {}

  [[nodiscard]] std::size_t count() const { return count_; }

  /// Calls `work` with the number of each share.
  void run(const std::function<void(std::size_t)>& work) const { run_tasks(count_, items_, work); }

  /// Where a share of `size` things begins. It ends where the next begins.
  [[nodiscard]] std::size_t start(std::size_t share, std::size_t size) const {
    return size * share / count_;
  }

  template <class Items>
  [[nodiscard]] auto part(std::size_t share, Items& all) const {
    const std::size_t first = start(share, all.size());
    return std::span(all).subspan(first, start(share + 1, all.size()) - first);
  }

 private:
  std::size_t items_;
  std::size_t count_;
};

/// State that one thread writes to often keeps a cache line to itself.
inline constexpr std::size_t cache_line = 64;

}  // namespace orthounfold::detail
