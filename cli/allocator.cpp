// The program spends up to a third of its time in page faults on a few huge arrays. So those are
// mapped apart from the heap, which also returns them when freed, and ask for huge pages.

#include "cli/allocator.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)

#include <malloc.h>
#include <sys/mman.h>

namespace {

constexpr std::size_t huge_page = std::size_t{1} << 21;

// NOLINTBEGIN(concurrency-mt-unsafe): runs before main.
[[maybe_unused]] const int threshold_is_set =
    ::mallopt(M_MMAP_THRESHOLD, static_cast<int>(huge_page));
// NOLINTEND(concurrency-mt-unsafe)

}  // namespace

void* operator new(std::size_t size) {
  const bool huge = size >= huge_page && size < SIZE_MAX / 2;
  if (huge) size = (size + huge_page - 1) / huge_page * huge_page;
  void* const block =
      huge ? std::aligned_alloc(huge_page, size) : std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (huge) ::madvise(block, size, MADV_HUGEPAGE);
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

void orthounfold::cli::keep_memory_warm() {
  // NOLINTBEGIN(concurrency-mt-unsafe): no other thread allocates.
  ::mallopt(M_MMAP_MAX, 0);
  ::mallopt(M_TRIM_THRESHOLD, -1);
  // NOLINTEND(concurrency-mt-unsafe)
}

#else

void orthounfold::cli::keep_memory_warm() {}

#endif
