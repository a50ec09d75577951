#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "orthounfold/core/error.hpp"

namespace orthounfold::detail {

/// A binary file as a stream of numbers. Reading past its end is an error.
class Bytes {
 public:
  Bytes(std::string_view file, std::size_t start, std::endian order)
      : file_(file), at_(start), order_(order) {}

  std::string_view take(std::size_t count) {
    if (count > left()) fail("the file ends early");
    at_ += count;
    return file_.substr(at_ - count, count);
  }

  std::uint64_t bits(std::size_t bytes) {
    const std::string_view word = take(bytes);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes; ++i)
      value = value << 8 |
              static_cast<unsigned char>(word[order_ == std::endian::big ? i : bytes - 1 - i]);
    return value;
  }

  std::int64_t integer(std::size_t bytes = 4) {
    const std::size_t spare = 64 - 8 * bytes;
    return static_cast<std::int64_t>(bits(bytes) << spare) >> spare;
  }

  double real(std::size_t bytes = 4) {
    const std::uint64_t word = bits(bytes);
    if (bytes == 2) return half_float(word);
    return bytes == 4 ? static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(word)))
                      : std::bit_cast<double>(word);
  }

  /// Whether only padding is left: zeros, blanks or an end-of-file mark.
  [[nodiscard]] bool at_end() const {
    return file_.find_first_not_of(std::string_view("\0 \t\r\n\x1A", 6), at_) ==
           std::string_view::npos;
  }

  [[nodiscard]] std::size_t offset() const { return at_; }
  [[nodiscard]] std::size_t left() const { return file_.size() - at_; }
  [[nodiscard]] std::string place() const { return "byte " + std::to_string(at_); }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }

 private:
  /// IEEE 754's binary16: a sign, five bits of exponent and ten of fraction.
  static double half_float(std::uint64_t word) {
    const auto exponent = static_cast<int>(word >> 10 & 31U);
    const auto fraction = static_cast<double>(word & 1023U);
    double value =
        exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(1024 + fraction, exponent - 25);
    if (exponent == 31) value = fraction == 0 ? HUGE_VAL : std::nan("");
    return word >> 15 == 0 ? value : -value;
  }

  std::string_view file_;
  std::size_t at_;
  std::endian order_;
};

}  // namespace orthounfold::detail
