#pragma once

#include <cstdint>

#include "orthounfold/core/error.hpp"
#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

// The standard library knows Int128 only in GNU mode, hence our own magnitude and gcd.

template <class Int>
constexpr Int magnitude(Int value) {
  return value < 0 ? -value : value;
}

template <class Int>
constexpr Int gcd(Int a, Int b) {
  while (b != 0) {
    const Int rest = a % b;
    a = b;
    b = rest;
  }
  return magnitude(a);
}

[[noreturn]] inline void throw_overflow() {
  throw Error(ErrorKind::limit, "a length is past the limit of 128-bit integers");
}

inline Int128 checked_sum(Int128 a, Int128 b) {
  Int128 sum = 0;
  if (__builtin_add_overflow(a, b, &sum)) throw_overflow();
  return sum;
}

inline Int128 checked_product(Int128 a, Int128 b) {
  Int128 product = 0;
  if (__builtin_mul_overflow(a, b, &product)) throw_overflow();
  return product;
}

/// Scrambles 64 bits; the finaliser of SplitMix64.
constexpr std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31);
}

}  // namespace orthounfold::detail
