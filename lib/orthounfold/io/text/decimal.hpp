#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// The number `digits * 10^exponent`, without trailing zeros in `digits`.
struct Decimal {
  Int128 digits = 0;
  int exponent = 0;

  /// Accepts a sign, a point and an exponent, and nothing else. Keeps 38 significant digits,
  /// and the last of them is not zero if any were dropped, so a long fraction never looks whole.
  static std::optional<Decimal> parse(std::string_view word);

  static Decimal of(Int128 digits, int exponent = 0);

  /// The shortest decimal that reads back as `value`, which must be finite.
  static Decimal shortest(double value);

  [[nodiscard]] int significant_digits() const;

  /// The number is below `10^order()` in magnitude.
  [[nodiscard]] int order() const { return significant_digits() + exponent; }

  /// In units of `10^-decimals`, cut off towards zero. Needs `order() + decimals <= 38`.
  [[nodiscard]] Int128 scaled(int decimals) const;

  [[nodiscard]] std::string text() const;
  [[nodiscard]] double to_double() const;

  friend auto operator<=>(const Decimal&, const Decimal&) = default;  // Not by value.
};

/// All digits of a whole number that is not negative, however it is spelled: "12" for 1.20e1.
std::optional<std::string> whole_number_digits(std::string_view word);

}  // namespace orthounfold::detail
