// Solids in general position: unions of boxes, no two of which have a face in one plane.

#include <utility>

#include "generators/cells.hpp"
#include "generators/shapes.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::shapes {
namespace {

/// A framework that grows over the points of a lattice. Each member runs from a point that has been
/// reached to a new one, or to an old one, which closes a handle.
class Framework {
 public:
  explicit Framework(Random& random) : random_(random) { reach({}); }

  /// The opposite corners of a bar, or now and then of a plate, from which many bars can start.
  std::array<Cell, 2> next_member() {
    const auto [start, step] = take_opening();
    Cell end = start;
    for (int length = random_.between(1, 3); length > 0; --length) {
      used_.insert(edge(end, step));
      reach(end = moved(end, step));
    }
    const Cell sideways = random_.pick(cell_steps);
    if (!random_.one_in(4) || sideways == step || sideways == moved({}, step, -1))
      return {start, end};
    const int width = random_.between(1, 4);
    for (Cell row = start; row != moved(end, step); row = moved(row, step)) {
      for (int i = 1; i <= width; ++i) reach(moved(row, sideways, i));
    }
    end = moved(end, sideways, width);
    return {start, end};
  }

 private:
  struct Opening {
    Cell from;
    Cell step;
  };

  /// Named by twice its middle.
  static Cell edge(const Cell& from, const Cell& step) { return moved(step, from, 2); }

  void reach(const Cell& point) {
    if (reached_.contains(point)) return;
    reached_.insert(point);
    for (const Cell& step : cell_steps) openings_.push_back({point, step});
  }

  /// A few are looked at, and one that leads to an old point is preferred.
  Opening take_opening() {
    for (int looks = random_.between(1, 16);;) {
      std::swap(openings_[random_.below(openings_.size())], openings_.back());
      const Opening opening = openings_.back();
      const bool is_open = !used_.contains(edge(opening.from, opening.step));
      if (is_open && --looks > 0 && !reached_.contains(moved(opening.from, opening.step))) continue;
      openings_.pop_back();
      if (is_open) return opening;
    }
  }

  Random& random_;
  CellSet reached_;
  CellSet used_;
  std::vector<Opening> openings_;
};

}  // namespace

// The coordinates of the i-th box all leave the remainder i, when divided by the size.
Boxes bars(int size, std::uint64_t seed) {
  constexpr int spacing = 40;
  Random random(seed);
  Framework framework(random);
  // Two thick members side by side overlap.
  const auto margin = [&] { return random.between(1, random.one_in(10) ? 30 : 15); };
  Boxes boxes(static_cast<std::size_t>(size));
  for (int i = 0; i < size; ++i) {
    const auto [a, b] = framework.next_member();
    for (int axis = 0; axis < 3; ++axis) {
      const auto [least, most] = std::minmax(a[axis], b[axis]);
      boxes[i].low[axis] = Coordinate{spacing * least - margin()} * size + i;
      boxes[i].high[axis] = Coordinate{spacing * most + margin()} * size + i;
    }
  }
  const detail::Region region = detail::Region::from_boxes(boxes);
  return region.is_solid() ? boxes : region.filled().solid().to_boxes();
}

}  // namespace orthounfold::shapes
