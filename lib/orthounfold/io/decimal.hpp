#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// The number `digits * 10^exponent`, without trailing zeros in `digits`.
struct Decimal {
  Int128 digits = 0;
  int exponent = 0;

  /// Accepts a sign, a point and an exponent, and nothing else. Keeps 38 significant digits.
  static std::optional<Decimal> parse(std::string_view word);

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

/// Carries exact decimals through doubles, in which CGAL's readers deliver coordinates. A number of
/// up to 15 digits carries itself. Any other is kept here, and a stand-in far outside the range of
/// coordinates travels in its place.
class Numerals {
 public:
  /// Throws, naming `place()`, unless the word is a number within the limit on coordinates.
  template <class Place>
  Decimal carrier_of(std::string_view word, Place place) {
    const std::optional<Decimal> number = Decimal::parse(word);
    if (!number || !in_range(*number)) refuse(word, place());
    return carrier_of(*number);
  }

  Decimal carrier_of(Decimal number);

  [[nodiscard]] Decimal value_of(double carrier) const;

  /// Throws the error for a word that is no coordinate.
  [[noreturn]] static void refuse(std::string_view word, const std::string& place);
  static bool in_range(Decimal number);

 private:
  std::vector<Decimal> kept_;
  std::map<Decimal, std::size_t> places_;
};

}  // namespace orthounfold::detail
