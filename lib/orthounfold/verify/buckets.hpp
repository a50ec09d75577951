#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <mutex>
#include <new>
#include <span>
#include <vector>

namespace orthounfold::detail {

/// Large blocks of raw memory, which the verifier's steps hand on to each other: the page faults of
/// fresh memory would cost more than the work done in it. Safe to share between threads.
class Slabs {
 public:
  using Slab = std::unique_ptr<std::byte[]>;  // NOLINT(modernize-avoid-c-arrays): left untouched.

  explicit Slabs(std::size_t pieces)
      : bytes_(std::clamp<std::size_t>(64 * pieces, 1 << 13, 1 << 23)) {}

  [[nodiscard]] std::size_t bytes() const { return bytes_; }

  Slab take() {
    const std::scoped_lock lock(mutex_);
    if (spare_.empty()) {
      spare_.reserve(++made_);
      return Slab(new std::byte[bytes_]);
    }
    Slab slab = std::move(spare_.back());
    spare_.pop_back();
    return slab;
  }

  void give_back(Slab slab) noexcept {
    const std::scoped_lock lock(mutex_);
    spare_.push_back(std::move(slab));
  }

 private:
  std::size_t bytes_;
  std::mutex mutex_;
  std::size_t made_ = 0;
  std::vector<Slab> spare_;  // Has room for all that were made.
};

/// Many lists that grow side by side, without copying or slack: chains of blocks cut from slabs.
template <class Item>
class Buckets {
 public:
  Buckets(std::size_t count, Slabs& source) : lists_(count), source_(source) {}
  Buckets(const Buckets&) = delete;
  Buckets& operator=(const Buckets&) = delete;
  ~Buckets() {
    for (Slabs::Slab& slab : slabs_) source_.give_back(std::move(slab));
  }

  [[nodiscard]] std::size_t size() const { return lists_.size(); }

  [[gnu::always_inline]] void add(std::size_t bucket, const Item& item) {
    List& list = lists_[bucket];
    if (list.next == list.end) grow(list);
    __builtin_prefetch(list.next + std::min<std::ptrdiff_t>(8, list.end - list.next), 1);
    *list.next++ = item;
  }

  void append(std::size_t bucket, std::vector<Item>& to) const {
    const List& list = lists_[bucket];
    for (const Item* block : list.blocks)
      to.insert(to.end(), block, block + block_size == list.end ? list.next : block + block_size);
  }

 private:
  static constexpr std::size_t block_size =
      127;  // Odd, so that the lists' ends share no cache set.

  struct List {
    Item* next = nullptr;
    Item* end = nullptr;
    std::vector<Item*> blocks;
  };

  [[gnu::noinline]] void grow(List& list) {
    constexpr std::size_t block_bytes = block_size * sizeof(Item);
    if (unused_.size() < block_bytes)
      unused_ = {slabs_.emplace_back(source_.take()).get(), source_.bytes()};
    list.next = list.blocks.emplace_back(new (unused_.data()) Item[block_size]);
    list.end = list.next + block_size;
    unused_ = unused_.subspan(block_bytes);
  }

  std::vector<List> lists_;
  Slabs& source_;
  std::vector<Slabs::Slab> slabs_;
  std::span<std::byte> unused_;
};

}  // namespace orthounfold::detail
