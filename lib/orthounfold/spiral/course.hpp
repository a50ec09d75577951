#pragma once

// What the layout needs of a curve round the bands, whether a router or a weave made it. The curve
// never crosses itself, never turns back on a band, keeps its heading in x across a strip, and runs
// over every column.

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "orthounfold/spiral/treads.hpp"

namespace orthounfold::detail {

/// A *node* is a band in the course's own numbering, by which the spiral lists its treads.
class Course {
 public:
  Course(const Slicing& slicing, const Spiral& spiral) : slicing_(slicing), spiral_(spiral) {}
  Course(const Course&) = delete;
  Course& operator=(const Course&) = delete;
  Course(Course&&) = delete;
  Course& operator=(Course&&) = delete;
  virtual ~Course() = default;

  [[nodiscard]] const Slicing& slicing() const { return slicing_; }
  [[nodiscard]] const Spiral& spiral() const { return spiral_; }
  [[nodiscard]] Index nodes() const { return static_cast<Index>(slicing_.bands.size()); }
  [[nodiscard]] const Band& band(Index node) const { return slicing_.bands[band_index(node)]; }
  [[nodiscard]] std::span<const Tread> treads(Index node) const {
    const Index first = spiral_.first_tread[node];
    return std::span(spiral_.treads).subspan(first, spiral_.first_tread[node + 1] - first);
  }

  [[nodiscard]] virtual Index band_index(Index node) const = 0;

  /// The rim from which the band's lanes are counted.
  [[nodiscard]] virtual Rim front(Index node) const = 0;
  [[nodiscard]] virtual Index lanes(Index node) const = 0;
  [[nodiscard]] virtual Index lane(Index tread) const = 0;

  /// The strip that the curve crosses at one end of a tread, if any.
  [[nodiscard]] virtual std::optional<Crossing> crossing(Index node, Stop stop) const = 0;

  /// For each strip, whether the curve uses its leftmost column.
  [[nodiscard]] virtual std::vector<bool> crossed_strips() const = 0;

 private:
  const Slicing& slicing_;
  const Spiral& spiral_;
};

/// Part `part` of `parts` of a column of `steps` ticks, counted in direction `sense`.
constexpr Slot slot_of(Column column, Tick part, Tick parts, int sense, Tick steps) {
  const Tick from = part * steps / parts;
  const Tick to = (part + 1) * steps / parts;
  const Tick start = column * steps;
  return sense > 0 ? Slot{start + from, start + to}
                   : Slot{start + steps - to, start + steps - from};
}

/// The same tread, walked the other way.
inline void turn_round(Tread& tread) {
  std::swap(tread.entry, tread.exit);
  std::swap(tread.from, tread.to);
  tread.direction = -tread.direction;
}

/// Throws a limit error unless the ticks of a band with this many columns fit their type.
void check_ticks(Column columns, std::int64_t refinement);

std::vector<Step> staircase(const Course& course);
Layout lay_out(const Course& course, std::size_t expected_pieces);

}  // namespace orthounfold::detail
