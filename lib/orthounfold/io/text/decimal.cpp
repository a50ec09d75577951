#include "orthounfold/io/text/decimal.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr int kept_digits = 38;
constexpr std::int64_t max_exponent = 10'000'000;

/// Most numbers in most files are short, and have no exponent.
std::optional<Decimal> parse_short(std::string_view word) {
  const bool negative = word.starts_with('-');
  if (negative) word.remove_prefix(1);
  if (word.empty() || word.size() > 18 || word == ".") return std::nullopt;
  std::int64_t digits = 0;
  int exponent = 0;
  bool after_point = false;
  for (const char c : word) {
    if (c == '.' && !std::exchange(after_point, true)) continue;
    if (!is_digit(c)) return std::nullopt;
    digits = 10 * digits + (c - '0');
    if (after_point) --exponent;
  }
  if (digits == 0) return Decimal{};
  for (; digits % 10 == 0; digits /= 10) ++exponent;
  return Decimal{negative ? -digits : digits, exponent};
}

}  // namespace

std::optional<Decimal> Decimal::parse(std::string_view word) {
  if (const std::optional<Decimal> number = parse_short(word)) return number;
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
      if (c != '0' && length < kept_digits) {
        digits = digits * power_of_ten(kept_digits - static_cast<int>(length)) + 1;
        held -= kept_digits - std::exchange(length, kept_digits);
      }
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

Decimal Decimal::of(Int128 digits, int exponent) {
  if (digits == 0) return {};
  for (; digits % 10 == 0; digits /= 10) ++exponent;
  return {digits, exponent};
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

std::optional<std::string> whole_number_digits(std::string_view word) {
  const std::optional<Decimal> number = Decimal::parse(word);
  if (!number || number->digits < 0 || number->order() >= max_exponent) return std::nullopt;
  if (number->digits == 0) return "0";
  std::string digits(word.substr(0, word.find_first_of("eE")));
  std::erase_if(digits, [](char c) { return !is_digit(c); });
  digits.erase(0, digits.find_first_not_of('0'));
  const int length = number->order();
  if (length <= 0 || digits.find_first_not_of('0', length) != std::string::npos)
    return std::nullopt;
  digits.resize(length, '0');
  return digits;
}

}  // namespace orthounfold::detail
