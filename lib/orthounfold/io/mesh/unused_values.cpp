#include "orthounfold/io/mesh/unused_values.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {

void UnusedValues::add(const std::string& value, std::size_t times) {
  constexpr std::size_t max_counted = 256;
  if (counts_.size() < max_counted || counts_.contains(value)) counts_[value] += times;
}

// Zero and negative numbers come first, and then what is most frequent.
std::string UnusedValues::advice(const std::string& column) const {
  constexpr std::size_t max_shown = 3;
  std::vector<std::pair<std::string, std::size_t>> values(counts_.begin(), counts_.end());
  std::ranges::stable_sort(values, std::greater(), [](const auto& value) {
    const std::optional<Decimal> number = Decimal::parse(value.first);
    return std::pair(number && number->digits <= 0, value.second);
  });
  std::vector<std::string> options;
  for (std::size_t i = 0; i < std::min(values.size(), max_shown); ++i)
    options.push_back(
        "--empty " +
        shell_word(printable(column + (column.empty() ? "" : "=") + values[i].first), "="));
  return fmt::format("if a value means empty space, use {}", fmt::join(options, " or "));
}

void UnusedValues::note(bool dense, std::vector<std::string>& notes) const {
  if (!vary()) return;
  notes.emplace_back("the array has several values, which were all taken as filled");
  if (dense) notes.back() += "; no entry is empty, so the solid is the whole box; " + advice("");
}

bool is_same_value(std::string_view a, std::string_view b) {
  const std::optional<Decimal> number = Decimal::parse(a);
  return number ? number == Decimal::parse(b) : is_word(a, lower_case(b));
}

}  // namespace orthounfold::detail
