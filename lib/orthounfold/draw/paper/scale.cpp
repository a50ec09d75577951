#include "orthounfold/draw/paper/scale.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {

double Ruling::operator()(Int128 length) const {
  return std::clamp(factor * static_cast<double>(length), least, most);
}

Scale::Scale(std::vector<Int128> knots, const Ruling& ruling)
    : knots_(std::move(knots)), places_{0} {
  sort_unique(knots_);
  for (std::size_t i = 1; i < knots_.size(); ++i)
    places_.push_back(places_.back() + ruling(knots_[i] - knots_[i - 1]));
}

double Scale::operator()(Int128 value) const {
  if (value <= low()) return 0;
  if (value >= high()) return length();
  const auto i =
      static_cast<std::size_t>(std::ranges::upper_bound(knots_, value) - knots_.begin() - 1);
  return std::lerp(
      places_[i], places_[i + 1],
      static_cast<double>(value - knots_[i]) / static_cast<double>(knots_[i + 1] - knots_[i]));
}

}  // namespace orthounfold::detail
