#include "study/share_out.hpp"

#include <algorithm>
#include <atomic>
#include <limits>

#include "orthounfold/core/parallel.hpp"

namespace orthounfold::study {

void share_out(std::uint64_t first, std::uint64_t end, std::size_t threads,
               const std::function<void(std::uint64_t)>& work) {
  if (threads == 0) threads = detail::available_cores();
  const detail::ThreadBudget budget(threads);
  std::atomic<std::uint64_t> next = first;
  detail::run_tasks(std::min<std::uint64_t>(threads, end - first),
                    std::numeric_limits<std::size_t>::max(), [&](std::size_t) {
                      try {
                        for (std::uint64_t i = 0; (i = next++) < end;) work(i);
                      } catch (...) {
                        next = end;
                        throw;
                      }
                    });
}

}  // namespace orthounfold::study
