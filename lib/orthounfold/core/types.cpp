#include "orthounfold/core/types.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace orthounfold {

std::string decimal_text(Int128 numerator, Int128 denominator) {
  constexpr int exact_places = 40;
  constexpr std::size_t significant_digits = 17;
  const Int128 magnitude = numerator < 0 ? -numerator : numerator;
  std::string text = fmt::format("{}{}", numerator < 0 ? "-" : "", magnitude / denominator);
  Int128 rest = magnitude % denominator;
  if (rest == 0) return text;

  text += '.';
  const std::size_t first_place = text.size();
  for (int place = 0; place < exact_places && rest != 0; ++place) {
    rest *= 10;
    text += static_cast<char>('0' + rest / denominator);
    rest %= denominator;
  }
  if (rest != 0) {
    const std::size_t end = text.find_first_of("123456789") + significant_digits + 1;
    text.resize(std::clamp(end, first_place + 1, text.size()));
  }
  return text;
}

}  // namespace orthounfold
