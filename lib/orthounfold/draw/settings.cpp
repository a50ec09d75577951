// From the words of options to settings.

#include <algorithm>
#include <array>

#include "orthounfold/core/names.hpp"
#include "orthounfold/draw/medium.hpp"
#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold {
namespace {

struct Paper {
  std::string_view name;
  std::array<double, 2> millimetres;
};

constexpr auto papers = std::to_array<Paper>({{"a3", {297, 420}},
                                              {"a4", {210, 297}},
                                              {"a5", {148, 210}},
                                              {"letter", {215.9, 279.4}},
                                              {"legal", {215.9, 355.6}}});

/// In a column, a net is scaled and divided as if for a page of this shape.
constexpr double column_aspect = 1.5;

std::ptrdiff_t place_among(std::string_view word, const std::vector<std::string>& words,
                           const std::string& kind) {
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) throw detail::unknown_name(word, words, kind, kind + "s");
  return found - words.begin();
}

}  // namespace

void DrawSettings::choose_view(std::string_view word) {
  view = static_cast<View>(place_among(word, {"net", "solid", "tree", "band"}, "view"));
}

void DrawSettings::choose_font(std::string_view word) {
  font = static_cast<Font>(place_among(word, {"sans", "serif"}, "font"));
}

void DrawSettings::choose_page(std::string_view word) {
  const std::string name = detail::lower_case(word);
  const auto length = [&](const std::string& text) {
    const std::optional<detail::Decimal> number = detail::Decimal::parse(detail::trim(text));
    if (number && number->digits > 0 && std::abs(number->order()) <= 30) return number->to_double();
    throw Error(ErrorKind::usage, "--page: " + detail::quote(word) +
                                      " is not a width and a height, as in 7x4; or give a width "
                                      "alone, or a3, a4, a5, letter or legal");
  };
  const auto* const paper = std::ranges::find(papers, name, &Paper::name);
  const std::size_t mark = name.find_first_of("x,");
  fit = paper == papers.end() && mark == std::string::npos ? Fit::column : Fit::page;
  width = paper != papers.end() ? paper->millimetres[0] : length(name.substr(0, mark));
  if (fit == Fit::column) {
    height = std::min(column_aspect * width, detail::most_side_mm);
  } else {
    height = paper != papers.end() ? paper->millimetres[1] : length(name.substr(mark + 1));
  }
}

}  // namespace orthounfold
