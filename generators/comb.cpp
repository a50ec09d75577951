// Combs with teeth on both sides. The longest tooth towards -y holds the root, so the others on its
// side are front children. This is the family that makes them heavy, which blobs hardly ever do.

#include <algorithm>
#include <utility>

#include "generators/shapes.hpp"
#include "orthounfold/core/random.hpp"

namespace orthounfold::shapes {
namespace {

class CombBuilder {
 public:
  CombBuilder(int size, std::uint64_t seed) : size_(size), random_(seed) {}

  Boxes build() && {
    // The favourite is a front tooth with a comb of its own at the end, and is often heavy.
    const int favourite = random_.between(0, std::max(size_ / 3, 1));
    const int front_thirds =
        random_.between(0, 3);  // The share of the other teeth that go in front.
    std::vector<Coordinate> gaps{0};
    x_ = 2;
    for (int i = 0; std::ssize(boxes_) + 2 < size_; ++i) {
      const int side = i == favourite || random_.between(1, 3) <= front_thirds ? -1 : 1;
      if (i == favourite || random_.one_in(16)) {
        add_crowned_tooth(side, i == favourite ? size_ / 2 : 4);
      } else {
        add_tooth(0, side, random_.between(1, 2));
        if (front_thirds % 3 != 0 && random_.one_in(4)) add_tooth(0, -side, 1);
        x_ += 2;
      }
      if (random_.one_in(2)) gaps.push_back(std::exchange(x_, x_ + 2));
    }
    boxes_.push_back(block(0, x_, 0));
    x_ = random_.pick(gaps);
    if (size_ > 1) add_tooth(0, -1, deepest_ + 1);
    return std::move(boxes_);
  }

 private:
  /// From the bar at `bar` towards `side`.
  void add_tooth(Coordinate bar, int side, Coordinate length) {
    const Coordinate y = side > 0 ? bar + 1 : bar - length;
    boxes_.push_back(block(x_, x_ + 1, y, length));
    deepest_ = std::max(deepest_, -y);
  }

  void add_crowned_tooth(int side, int most_teeth) {
    const int handle = random_.between(1, 4);
    const Coordinate bar = side * Coordinate{handle + 1};
    const Coordinate start = x_;
    const int teeth = std::min(most_teeth, size_ - static_cast<int>(boxes_.size()) - 4);
    const int handle_place = random_.between(0, std::max(teeth, 0));
    for (int i = 0; i <= std::max(teeth, 0); ++i, x_ += 2) {
      if (i == handle_place) {
        add_tooth(0, side, handle);
      } else if (handle > 1 && random_.one_in(2)) {
        add_tooth(bar, -side, random_.between(1, handle - 1));
      } else {
        add_tooth(bar, side, random_.between(1, 5));
      }
    }
    boxes_.push_back(block(start, x_ - 1, bar));
    deepest_ = std::max(deepest_, -bar);
  }

  int size_;
  Random random_;
  Boxes boxes_;
  Coordinate x_ = 0;
  Coordinate deepest_ = 0;
};

}  // namespace

Boxes comb(int size, std::uint64_t seed) { return CombBuilder(size, seed).build(); }

}  // namespace orthounfold::shapes
