#pragma once

#include <string>

#include <boost/multiprecision/cpp_int.hpp>

namespace orthounfold {

using BigInt = boost::multiprecision::cpp_int;

/// For plots. Needs `value > 0`.
double log2_of(const BigInt& value);

/// All decimal digits, in subquadratic time.
std::string to_text(const BigInt& value);

/// Like `decimal_text`, for a numerator of any size that is not negative.
std::string ratio_text(const BigInt& numerator, const BigInt& denominator);

}  // namespace orthounfold
