#include "orthounfold/draw/paper/packing.hpp"

#include <algorithm>
#include <cmath>

namespace orthounfold::detail {

namespace {

/// The top and the bottom of a row over each point of its width, margins included.
struct Outline {
  std::vector<double> top;
  std::vector<double> bottom;
};

Outline outline_of(const Net& net, const Part& row, const Spacing& spacing) {
  const double clearance = spacing.around;
  const double row_margin = spacing.beside;
  const auto width = static_cast<std::size_t>(std::ceil(row.x.length() + 2 * row_margin));
  Outline outline{std::vector(width, HUGE_VAL), std::vector(width, -HUGE_VAL)};
  for (const Index piece : row.pieces) {
    const Rect<Int128> extent = extent_of(net, piece);
    const double left = row.x(extent.low[0]);
    const double right = row.x(extent.high[0]);
    const bool at_end = left == 0 || right == row.x.length();
    const double from = left == 0 ? 0 : left + row_margin - clearance;
    const double to = right + row_margin + (right == row.x.length() ? row_margin : clearance);
    const double pad = at_end ? clearance + 2 : clearance;
    for (auto x = static_cast<std::size_t>(from);
         x < std::min(width, static_cast<std::size_t>(to) + 1); ++x) {
      outline.top[x] = std::min(outline.top[x], row.y.length() - row.y(extent.high[1]) - pad);
      outline.bottom[x] = std::max(outline.bottom[x], row.y.length() - row.y(extent.low[1]) + pad);
    }
  }
  return outline;
}

}  // namespace

double pack(const Net& net, std::span<Part> rows, Xy page, const Spacing& spacing) {
  const auto width = static_cast<std::size_t>(page.x) + 2;
  std::vector<double> skyline(width, 0);
  std::size_t number = 0;
  std::size_t x = 0;
  double used = 0;
  for (Part& row : rows) {
    const Outline outline = outline_of(net, row, spacing);
    const std::size_t own = std::min(outline.top.size(), width);
    if (x + own > width) x = 0;
    const auto highest = [&] {
      double y = 0;
      for (std::size_t i = 0; i < own; ++i) y = std::max(y, skyline[x + i] - outline.top[i]);
      return y;
    };
    if (used > 0 && highest() + row.y.length() + spacing.around + 2 > page.y) {
      ++number;
      x = 0;
      used = 0;
      std::ranges::fill(skyline, 0);
    }
    row.page = number;
    row.corner = {static_cast<double>(x) + spacing.beside, highest()};
    for (std::size_t i = 0; i < own; ++i)
      skyline[x + i] = std::max(skyline[x + i], row.corner.y + outline.bottom[i]);
    used = std::max(used, row.corner.y + row.y.length() + spacing.around + 2);
    x += own;
  }
  return used;
}

}  // namespace orthounfold::detail
