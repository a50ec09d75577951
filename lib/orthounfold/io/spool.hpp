#pragma once

#include <cstddef>
#include <deque>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>

namespace orthounfold::detail {

/// Text that is written once and then read once. It is kept in blocks, so it grows without being
/// copied and is freed as it is read, while the reader's own arrays grow.
class Spool {
 public:
  Spool() = default;
  explicit Spool(std::string first) { blocks_.front() = std::move(first); }

  Spool& operator+=(std::string_view text) {
    if (blocks_.back().size() >= block_size)
      blocks_.emplace_back().reserve(block_size + block_slack);
    blocks_.back() += text;
    return *this;
  }
  Spool& operator+=(char c) { return *this += std::string_view(&c, 1); }

  class Reader;

 private:
  static constexpr std::size_t block_size = std::size_t{1} << 22;
  static constexpr std::size_t block_slack = 256;

  std::deque<std::string> blocks_{1};
};

/// Can seek only to the start, and only from within the first block, as a look at a header needs.
class Spool::Reader : public std::streambuf {
 public:
  explicit Reader(Spool spool) : blocks_(std::move(spool.blocks_)) { show_block(); }

 protected:
  int_type underflow() override {
    while (gptr() == egptr() && blocks_.size() > 1) {
      blocks_.pop_front();
      in_first_block_ = false;
      show_block();
    }
    return gptr() == egptr() ? traits_type::eof() : traits_type::to_int_type(*gptr());
  }

  pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode /*mode*/) override {
    if (offset != 0 || from != std::ios::beg || !in_first_block_) return off_type{-1};
    show_block();
    return 0;
  }

  pos_type seekpos(pos_type place, std::ios::openmode mode) override {
    return seekoff(place, std::ios::beg, mode);
  }

 private:
  void show_block() {
    std::string& block = blocks_.front();
    setg(block.data(), block.data(), block.data() + block.size());
  }

  std::deque<std::string> blocks_;
  bool in_first_block_ = true;
};

}  // namespace orthounfold::detail
