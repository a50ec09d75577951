#include "orthounfold/draw/paper/net_rows.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::size_t max_intervals_per_part = 64;

/// The top and the bottom of a row over each point of its width, margins included.
struct Outline {
  std::vector<double> top;
  std::vector<double> bottom;
};

Outline outline_of(const Net& net, const Row& row, const Spacing& spacing) {
  const double clearance = spacing.around;
  const double row_margin = spacing.beside;
  const auto width = static_cast<std::size_t>(std::ceil(row.x.length() + 2 * row_margin));
  Outline outline{std::vector(width, HUGE_VAL), std::vector(width, -HUGE_VAL)};
  for (const Index piece : row.pieces) {
    const Extent extent = extent_of(net, piece);
    const double left = row.x(extent.x_low);
    const double right = row.x(extent.x_high);
    const bool at_end = left == 0 || right == row.x.length();
    const double from = left == 0 ? 0 : left + row_margin - clearance;
    const double to = right + row_margin + (right == row.x.length() ? row_margin : clearance);
    const double pad = at_end ? clearance + 2 : clearance;
    for (auto x = static_cast<std::size_t>(from);
         x < std::min(width, static_cast<std::size_t>(to) + 1); ++x) {
      outline.top[x] = std::min(outline.top[x], row.y.length() - row.y(extent.y_high) - pad);
      outline.bottom[x] = std::max(outline.bottom[x], row.y.length() - row.y(extent.y_low) + pad);
    }
  }
  return outline;
}

}  // namespace

Extent extent_of(const Net& net, std::size_t piece) {
  const Piece<Int128> own = piece_of(net, piece);
  return {own.x + std::min<Int128>(own.width, 0), own.x + std::max<Int128>(own.width, 0),
          own.y + std::min<Int128>(own.height, 0), own.y + std::max<Int128>(own.height, 0)};
}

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

RowBreaker::RowBreaker(const Net& net) : net_(net), order_(piece_count(net)) {
  std::iota(order_.begin(), order_.end(), Index{0});
  sort_by(order_, [&](Index piece) { return extent_of(net, piece).x_low; });
  std::vector<Int128> sides;
  Int128 bottom = extent_of(net, 0).y_low;
  Int128 top = bottom;
  for (const Index piece : order_) {
    const Extent extent = extent_of(net, piece);
    knots_.insert(knots_.end(), {extent.x_low, extent.x_high});
    sides.insert(sides.end(), {extent.x_high - extent.x_low, extent.y_high - extent.y_low});
    bottom = std::min(bottom, extent.y_low);
    top = std::max(top, extent.y_high);
  }
  knots_.push_back(knots_.front() +
                   1);  // So that there is an interval; dropped if there is another.
  if (std::ranges::max(knots_) > knots_.back()) knots_.pop_back();
  sort_unique(knots_);
  height_ = std::max<Int128>(top - bottom, 1);
  std::erase(sides, 0);
  if (sides.empty()) sides.push_back(1);
  std::ranges::sort(sides);
  shortest_ = sides.front();
  typical_ = sides[sides.size() * 3 / 4];

  crossing_.assign(knots_.size() + 1, 0);
  for (const Index piece : order_) {
    const Extent extent = extent_of(net, piece);
    if (extent.x_low == extent.x_high) continue;
    ++crossing_[std::ranges::upper_bound(knots_, extent.x_low) - knots_.begin()];
    --crossing_[std::ranges::lower_bound(knots_, extent.x_high) - knots_.begin()];
  }
  std::partial_sum(crossing_.begin(), crossing_.end(), crossing_.begin());
}

Row RowBreaker::row_of(const std::vector<Index>& pieces, Int128 low, Int128 high,
                       const Ruling& ruling) const {
  Row row;
  std::vector<Int128> xs{low, high};
  std::vector<Int128> ys;
  for (const Index piece : pieces) {
    const Extent extent = extent_of(net_, piece);
    if (extent.x_low >= high && high < knots_.back()) break;
    row.pieces.push_back(piece);
    xs.insert(xs.end(), {std::max(extent.x_low, low), std::min(extent.x_high, high)});
    ys.insert(ys.end(), {extent.y_low, extent.y_high});
  }
  if (ys.empty()) ys.push_back(0);
  row.x = {std::move(xs), ruling};
  row.y = {std::move(ys), ruling};
  return row;
}

/// Of the knots in the last third of a row. A break at the end of a piece leaves no sliver of it.
std::size_t RowBreaker::best_break(std::size_t first, std::size_t last) const {
  if (last + 1 == knots_.size()) return last;
  std::size_t best = last;
  for (std::size_t knot = last; knot > last - (last - first) / 3; --knot) {
    if (crossing_[knot] < crossing_[best]) best = knot;
  }
  return best;
}

std::vector<Row> RowBreaker::rows(const Ruling& ruling, Xy room, std::size_t most) const {
  std::vector<Row> rows;
  std::vector<Index> open;
  auto next = order_.begin();
  for (Int128 low = knots_.front(); low < knots_.back() && rows.size() < most;) {
    const auto first =
        static_cast<std::size_t>(std::ranges::upper_bound(knots_, low) - knots_.begin() - 1);
    std::size_t last = first;
    for (double length = 0; last + 1 < knots_.size() && last - first < max_intervals_per_part;
         ++last) {
      length += ruling(knots_[last + 1] - std::max(low, knots_[last]));
      if (length > room.x * (1 + 1e-9)) break;
    }
    // The last row is not left as a scrap.
    const std::size_t rest = knots_.size() - 1 - last;
    if (rest > 0 && 4 * rest < last - first) last = first + (last - first + rest) / 2;
    for (; next != order_.end() && extent_of(net_, *next).x_low <= knots_[last]; ++next)
      open.push_back(*next);

    // At true scale one interval may be longer than a row.
    const Int128 part =
        last == first ? std::max<Int128>(static_cast<Int128>(room.x / ruling.factor), 1) : 0;
    Row row;
    for (;; last = first + (last - first) * 3 / 4) {
      row = row_of(
          open, low,
          part > 0 ? std::min(low + part, knots_[first + 1]) : knots_[best_break(first, last)],
          ruling);
      if (row.y.length() <= room.y || last - first <= 6) break;
    }
    low = row.x.high();
    std::erase_if(open, [&](Index piece) {
      const Extent extent = extent_of(net_, piece);
      return extent.x_high <= low && extent.x_low < low;
    });
    if (!row.pieces.empty()) {
      rows.push_back(std::move(row));
    } else if (next != order_.end() && open.empty()) {
      low = extent_of(net_, *next).x_low;  // A gap, in a net that falls apart.
    }
  }
  return rows;
}

double pack(const Net& net, std::span<Row> rows, Xy page, const Spacing& spacing) {
  const auto width = static_cast<std::size_t>(page.x) + 2;
  std::vector<double> skyline(width, 0);
  std::size_t number = 0;
  std::size_t x = 0;
  double used = 0;
  for (Row& row : rows) {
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
