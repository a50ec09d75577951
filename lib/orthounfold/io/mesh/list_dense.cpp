#include "orthounfold/io/mesh/list_dense.hpp"

#include <algorithm>
#include <set>
#include <string>

#include "orthounfold/io/text/decimal.hpp"

namespace orthounfold::detail {
namespace {

/// The digits of a line of zeros and ones, or nothing for any other line.
std::optional<std::string> digits_on(std::string_view line) {
  constexpr std::string_view gaps = " \t,;|[](){}";
  std::string digits;
  for (std::size_t at = 0; (at = line.find_first_not_of(gaps, at)) != std::string_view::npos;) {
    const std::string_view word = line.substr(at, line.find_first_of(gaps, at) - at);
    if (word.starts_with('#') || word.starts_with("//")) break;
    const std::optional<Decimal> number = Decimal::parse(word);
    if (number != Decimal{} && number != Decimal::of(1)) return std::nullopt;
    digits += number == Decimal{} ? '0' : '1';
    at += word.size();
  }
  return digits;
}

}  // namespace

std::optional<DenseText> as_dense_text(std::string_view text) {
  DenseText dense;
  std::set<std::string> seen;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find('\n', begin), text.size());
    const std::optional<std::string> row = digits_on(text.substr(begin, end - begin));
    if (!row && begin > 0) return std::nullopt;
    if (!row || row->empty()) continue;
    if (dense.rows > 0 && dense.width != row->size()) return std::nullopt;
    dense.width = row->size();
    ++dense.rows;
    dense.repeats_a_row = dense.repeats_a_row || !seen.insert(*row).second;
  }
  if (dense.rows < 2) return std::nullopt;
  return dense;
}

}  // namespace orthounfold::detail
