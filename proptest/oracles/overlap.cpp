#include "proptest/oracles/overlap.hpp"

#include <algorithm>

#include <CGAL/box_intersection_d.h>

#include "orthounfold/core/sort.hpp"

namespace orthounfold::proptest {

using CgalBox = CGAL::Box_intersection_d::Box_d<double, 2>;

struct OverlapOracle::Boxes {
  std::vector<CgalBox> all;
};

std::vector<Rectangle> rectangles_of(const Net& net) {
  std::vector<Rectangle> rectangles;
  rectangles.reserve(piece_count(net));
  for (std::size_t i = 0; i < piece_count(net); ++i) {
    const Piece<Int128> piece = piece_of(net, i);
    rectangles.push_back({piece.x, piece.x + piece.width, piece.y, piece.y + piece.height});
  }
  return rectangles;
}

OverlapOracle::OverlapOracle(const std::vector<Rectangle>& rectangles)
    : boxes_(std::make_shared<Boxes>()) {
  std::vector<Int128> values;
  for (const Rectangle& box : rectangles)
    values.insert(values.end(), {box.x_low, box.x_high, box.y_low, box.y_high});
  detail::sort_unique(values);
  const auto rank = [&](Int128 value) {
    return static_cast<double>(std::ranges::lower_bound(values, value) - values.begin());
  };
  for (const Rectangle& box : rectangles) {
    boxes_->all.emplace_back(
        CGAL::Bbox_2(rank(box.x_low), rank(box.y_low), rank(box.x_high), rank(box.y_high)));
  }
}

std::size_t OverlapOracle::overlapping_pairs() {
  constexpr std::ptrdiff_t default_cutoff = 10;
  std::size_t pairs = 0;
  CGAL::box_self_intersection_d(
      boxes_->all.begin(), boxes_->all.end(), [&](const CgalBox&, const CgalBox&) { ++pairs; },
      default_cutoff, CGAL::Box_intersection_d::HALF_OPEN);
  return pairs;
}

OverlapOracle OverlapOracle::copy() const {
  OverlapOracle other;
  other.boxes_ = std::make_shared<Boxes>(*boxes_);
  return other;
}

}  // namespace orthounfold::proptest
