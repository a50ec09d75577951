#include "orthounfold/draw/paper/parts.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::size_t max_intervals_per_part = 64;

}  // namespace

Rect<Int128> extent_of(const Net& net, std::size_t piece) {
  const Piece<Int128> own = piece_of(net, piece);
  return {{own.x + std::min<Int128>(own.width, 0), own.y + std::min<Int128>(own.height, 0)},
          {own.x + std::max<Int128>(own.width, 0), own.y + std::max<Int128>(own.height, 0)}};
}

RowBreaker::RowBreaker(const Net& net) : net_(net), order_(piece_count(net)) {
  std::iota(order_.begin(), order_.end(), Index{0});
  sort_by(order_, [&](Index piece) { return extent_of(net, piece).low[0]; });
  std::vector<Int128> sides;
  Int128 bottom = extent_of(net, 0).low[1];
  Int128 top = bottom;
  for (const Index piece : order_) {
    const Rect<Int128> extent = extent_of(net, piece);
    knots_.insert(knots_.end(), {extent.low[0], extent.high[0]});
    sides.insert(sides.end(), {extent.high[0] - extent.low[0], extent.high[1] - extent.low[1]});
    bottom = std::min(bottom, extent.low[1]);
    top = std::max(top, extent.high[1]);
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
    const Rect<Int128> extent = extent_of(net, piece);
    if (extent.low[0] == extent.high[0]) continue;
    ++crossing_[std::ranges::upper_bound(knots_, extent.low[0]) - knots_.begin()];
    --crossing_[std::ranges::lower_bound(knots_, extent.high[0]) - knots_.begin()];
  }
  std::partial_sum(crossing_.begin(), crossing_.end(), crossing_.begin());
}

Part RowBreaker::row_of(const std::vector<Index>& pieces, Int128 low, Int128 high,
                        const Ruling& ruling) const {
  Part row;
  std::vector<Int128> xs{low, high};
  std::vector<Int128> ys;
  for (const Index piece : pieces) {
    const Rect<Int128> extent = extent_of(net_, piece);
    if (extent.low[0] >= high && high < knots_.back()) break;
    row.pieces.push_back(piece);
    xs.insert(xs.end(), {std::max(extent.low[0], low), std::min(extent.high[0], high)});
    ys.insert(ys.end(), {extent.low[1], extent.high[1]});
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

std::vector<Part> RowBreaker::rows(const Ruling& ruling, Xy room, std::size_t most) const {
  std::vector<Part> rows;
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
    for (; next != order_.end() && extent_of(net_, *next).low[0] <= knots_[last]; ++next)
      open.push_back(*next);

    // At true scale one interval may be longer than a row.
    const Int128 part =
        last == first ? std::max<Int128>(static_cast<Int128>(room.x / ruling.factor), 1) : 0;
    Part row;
    for (;; last = first + (last - first) * 3 / 4) {
      row = row_of(
          open, low,
          part > 0 ? std::min(low + part, knots_[first + 1]) : knots_[best_break(first, last)],
          ruling);
      if (row.y.length() <= room.y || last - first <= 6) break;
    }
    low = row.x.high();
    std::erase_if(open, [&](Index piece) {
      const Rect<Int128> extent = extent_of(net_, piece);
      return extent.high[0] <= low && extent.low[0] < low;
    });
    if (!row.pieces.empty()) {
      rows.push_back(std::move(row));
    } else if (next != order_.end() && open.empty()) {
      low = extent_of(net_, *next).low[0];  // A gap, in a net that falls apart.
    }
  }
  return rows;
}

}  // namespace orthounfold::detail
