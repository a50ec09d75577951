#include "orthounfold/draw/paper/scale_choice.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "orthounfold/draw/medium.hpp"

namespace orthounfold::detail {
namespace {

constexpr double legible_side = 3;  // The shortest that can be told from a line.

/// In a model the shortest side is at least the first, unless a typical one would pass the second.
constexpr double foldable_side = 10 * points_per_mm;
constexpr double longest_typical_side = 50 * points_per_mm;

double real(Int128 length) { return static_cast<double>(length); }

}  // namespace

std::vector<Part> ScaleChoice::rows(const Ruling& ruling) const {
  if (breaker_.length(ruling) <= room_.x * (1 + 1e-9)) {
    if (Part all = breaker_.whole(ruling); all.y.length() <= room_.y) return {std::move(all)};
  }
  return breaker_.rows(ruling, {room_.x, room_.y / 6}, max_rows);
}

double ScaleChoice::tallest_row(const Ruling& ruling) const {
  double height = 0;
  for (const Part& row : rows(ruling)) height = std::max(height, row.y.length());
  return height;
}

double ScaleChoice::fitting(double share_of_height) const {
  return std::min(room_.x / real(breaker_.width()),
                  share_of_height * room_.y / real(breaker_.height()));
}

// A net that spreads in both directions may be smaller and taller, to stay in one piece.
std::optional<Ruling> ScaleChoice::whole() const {
  const double shortest = real(breaker_.shortest());
  if (fitting(0.5) * shortest >= 1.5 * legible_side) return Ruling{fitting(fills_ ? 0.99 : 0.5)};
  if (breaker_.width() <= 3 * breaker_.height() && fitting(0.99) * shortest >= legible_side)
    return Ruling{fitting(0.99)};
  return std::nullopt;
}

Ruling ScaleChoice::widened() const {
  return {14 / real(breaker_.typical()), 1.5 * legible_side, 24};
}

Ruling ScaleChoice::legible(bool true_scale) const {
  const Ruling ruling{legible_side / real(breaker_.shortest())};
  const double longest = std::max(2 * breaker_.length(widened()), 4 * room_.x);
  if (breaker_.length(ruling) <= longest) return ruling;
  return true_scale ? ruling.times(longest / breaker_.length(ruling)) : widened();
}

Ruling ScaleChoice::for_rows(bool true_scale) const {
  if (const std::optional<Ruling> all = whole()) return *all;
  Ruling ruling = legible(true_scale);
  if (ruling.is_true() && !true_scale && tallest_row(ruling) > room_.y) ruling = widened();
  for (double height = 0; (height = tallest_row(ruling)) > room_.y;)
    ruling = ruling.times(0.95 * room_.y / height);

  const std::size_t pages = page_count(ruling);
  for (double zoom = 1.6; zoom > 1.02 && pages < 8; zoom = std::sqrt(zoom)) {
    if (page_count(ruling.times(zoom)) == pages && tallest_row(ruling.times(zoom)) <= room_.y)
      ruling = ruling.times(zoom);
  }
  return ruling;
}

Ruling ScaleChoice::for_parts(bool true_scale) const {
  if (const std::optional<Ruling> all = whole()) return *all;
  const Ruling ruling = legible(true_scale);
  return ruling.is_true() ? Ruling{std::max(ruling.factor, fitting(0.99))} : ruling;
}

Ruling ScaleChoice::for_a_model() const {
  const double foldable = std::min(foldable_side / real(breaker_.shortest()),
                                   longest_typical_side / real(breaker_.typical()));
  return {std::max(fitting(0.99), foldable)};
}

std::size_t ScaleChoice::page_count(const Ruling& ruling) const {
  std::vector<Part> all = rows(ruling);
  pack(net_, all, page_, spacing_);
  return all.back().page + 1;
}

}  // namespace orthounfold::detail
