#include "orthounfold/core/big_int.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <iterator>
#include <vector>

#include <gmp.h>

#include "orthounfold/core/types.hpp"

namespace orthounfold {

double log2_of(const BigInt& value) {
  const std::size_t dropped = std::max<std::size_t>(msb(value), 62) - 62;
  const BigInt head = value >> dropped;
  return std::log2(head.convert_to<double>()) + static_cast<double>(dropped);
}

// Boost's own conversion is quadratic: seconds for the 2^1000000 visits of a long zigzag.
std::string to_text(const BigInt& value) {
  std::vector<std::uint8_t> bytes;
  export_bits(value, std::back_inserter(bytes), 8);
  mpz_t number;
  mpz_init(number);
  mpz_import(number, bytes.size(), 1, 1, 0, 0, bytes.data());
  if (value < 0) mpz_neg(number, number);
  std::string text(mpz_sizeinbase(number, 10) + 2, '\0');
  mpz_get_str(text.data(), 10, number);
  mpz_clear(number);
  text.resize(std::strlen(text.c_str()));
  return text;
}

std::string ratio_text(const BigInt& numerator, const BigInt& denominator) {
  const auto divisor = denominator.convert_to<Int128>();
  if ((numerator >> 126) == 0) return decimal_text(numerator.convert_to<Int128>(), divisor);
  const BigInt rest = numerator % denominator;
  return to_text(numerator / denominator) +
         decimal_text(rest.convert_to<Int128>(), divisor).substr(1);
}

}  // namespace orthounfold
