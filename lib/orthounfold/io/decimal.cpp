#include "orthounfold/io/decimal.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr int kept_digits = 38;
constexpr std::int64_t max_exponent = 1'000'000;
constexpr int stand_in_exponent = 20;
constexpr double stand_in_unit = 1e20;

}  // namespace

std::optional<Decimal> Decimal::parse(std::string_view word) {
  std::int64_t exponent = 0;
  if (const std::size_t mark = std::min(word.find('e'), word.find('E'));
      mark != std::string_view::npos) {
    const std::optional<std::int64_t> written = parse_integer(word.substr(mark + 1));
    if (!written) return std::nullopt;
    exponent = std::clamp(*written, -max_exponent, max_exponent);
    word = word.substr(0, mark);
  }
  const bool negative = word.starts_with('-');
  if (negative || word.starts_with('+')) word.remove_prefix(1);
  if (word.empty() || word == ".") return std::nullopt;

  // Zeros are held back until a later digit shows that they do not trail.
  Int128 digits = 0;
  std::int64_t length = 0;
  std::int64_t held = 0;
  bool after_point = false;
  for (const char c : word) {
    if (c == '.' && !std::exchange(after_point, true)) continue;
    if (c < '0' || c > '9') return std::nullopt;
    if (after_point) --exponent;
    if (c == '0' || length + held >= kept_digits) {
      held += length > 0 ? 1 : 0;
      continue;
    }
    digits = digits * power_of_ten(static_cast<int>(held) + 1) + (c - '0');
    length += std::exchange(held, 0) + 1;
  }
  if (digits == 0) return Decimal{};
  return Decimal{negative ? -digits : digits,
                 static_cast<int>(std::clamp(exponent + held, -max_exponent, max_exponent))};
}

Decimal Decimal::shortest(double value) {
  return parse(fmt::format("{}", value)).value_or(Decimal{});
}

int Decimal::significant_digits() const {
  int count = 0;
  for (Int128 power = 1; count < kept_digits && power <= magnitude(digits); power *= 10) ++count;
  return count;
}

Int128 Decimal::scaled(int decimals) const {
  const int shift = exponent + decimals;
  if (digits == 0 || shift < -kept_digits) return 0;
  return shift >= 0 ? digits * power_of_ten(shift) : digits / power_of_ten(-shift);
}

std::string Decimal::text() const {
  return exponent == 0 ? fmt::format("{}", digits) : fmt::format("{}e{}", digits, exponent);
}

double Decimal::to_double() const {
  const std::string written = text();
  double value = 0;
  std::from_chars(written.data(), written.data() + written.size(), value);
  return value;
}

bool Numerals::in_range(Decimal number) {
  return number.order() <= 18 || (magnitude(number.digits) == 1 && number.exponent == 18);
}

void Numerals::refuse(std::string_view word, const std::string& place) {
  if (Decimal::parse(word)) {
    throw Error(ErrorKind::limit,
                fmt::format("the coordinate {} is past the limit of 10^18", quote(word)), place);
  }
  const char* hint =
      word.find(',') == std::string_view::npos ? "" : " (write decimals with a point)";
  throw Error(ErrorKind::syntax,
              fmt::format("the coordinate {} is not a number{}", quote(word), hint), place);
}

Decimal Numerals::carrier_of(Decimal number) {
  if (number.significant_digits() <= 15 && number.exponent > -200) return number;
  const auto [entry, added] = places_.try_emplace(number, kept_.size());
  if (added) kept_.push_back(number);
  return {static_cast<Int128>(entry->second + 1), stand_in_exponent};
}

Decimal Numerals::value_of(double carrier) const {
  if (carrier < stand_in_unit / 2) return Decimal::shortest(carrier);
  return kept_.at(static_cast<std::size_t>(std::llround(carrier / stand_in_unit)) - 1);
}

}  // namespace orthounfold::detail
