#include "orthounfold/core/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace orthounfold::detail {

std::size_t available_cores() {
#ifdef __linux__
  if (cpu_set_t allowed; ::sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return static_cast<std::size_t>(CPU_COUNT(&allowed));
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

std::size_t threads_for(std::size_t items) {
  constexpr std::size_t min_items_per_thread = 30'000;
  return std::clamp<std::size_t>(items / min_items_per_thread, 1, thread_budget);
}

void run_tasks(std::size_t tasks, std::size_t items, const std::function<void(std::size_t)>& work) {
  const std::size_t threads = std::min(tasks, threads_for(items));
  if (threads <= 1) {
    for (std::size_t task = 0; task < tasks; ++task) work(task);
    return;
  }
  std::vector<std::exception_ptr> errors(tasks);
  std::atomic<std::size_t> next = 0;
  const auto take_tasks = [&, share = thread_budget / threads] {
    const ThreadBudget budget(share);
    for (std::size_t task = next++; task < tasks; task = next++) {
      try {
        work(task);
      } catch (...) {
        errors[task] = std::current_exception();
      }
    }
  };
  {
    std::vector<std::jthread> helpers;
    helpers.reserve(threads);
    try {
      while (helpers.size() + 1 < threads) helpers.emplace_back(take_tasks);
    } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): fewer threads will do.
    }
    take_tasks();
  }
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

}  // namespace orthounfold::detail
