#pragma once

// How much room text takes in a figure, in inches. The numbers are those of the wider font, rounded
// up.

#include <string_view>

namespace orthounfold::plot {

inline constexpr double line_height = 0.115;

constexpr double text_width(std::string_view text) {
  const auto is_among = [](char letter, std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
  };
  double width = 0;
  for (const char letter : text) {
    if (is_among(letter, "fijlrt .,:;-()/^{}")) {
      width += 0.034;
    } else if (is_among(letter, "mwMW+=")) {
      width += 0.085;
    } else {
      width += letter >= 'A' && letter <= 'Z' ? 0.068 : 0.055;
    }
  }
  return width;
}

}  // namespace orthounfold::plot
