#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/io/crease_pattern.hpp"

namespace orthounfold {
namespace detail {
namespace {

constexpr double margin = 24;
constexpr double row_width = 420;
constexpr double row_gap = 12;
constexpr double header = 34;
constexpr double tallest_true_row = 240;
constexpr std::size_t intervals_per_row = 64;
constexpr std::size_t max_rows = 24;

/// In the order of CreasePattern::Crease. Flat hinges are not drawn.
constexpr std::array<Pen, 4> crease_pens{
    {{black, 0.55}, {}, {grey, 0.45, Dash::dashed}, {{0, 0.25, 0.75}, 0.6, Dash::dotted}}};
constexpr Pen spiral_pen{spiral_color, 0.55};

/// An increasing, piecewise linear map from a coordinate of the net to points on the page.
class Scale {
 public:
  Scale() = default;

  /// `length_of` gives the length on the page of each interval between the knots.
  template <class Length>
  Scale(std::vector<Int128> knots, Length length_of) : knots_(std::move(knots)), places_{0} {
    for (std::size_t i = 1; i < knots_.size(); ++i) {
      places_.push_back(places_.back() + length_of(static_cast<double>(knots_[i] - knots_[i - 1])));
    }
  }

  [[nodiscard]] Int128 low() const { return knots_.front(); }
  [[nodiscard]] Int128 high() const { return knots_.back(); }
  [[nodiscard]] double length() const { return places_.back(); }

  void stretch(double factor) {
    for (double& place : places_) place *= factor;
  }

  /// What is out of range lands a little outside, to be clipped.
  double operator()(Int128 value) const {
    if (value < low()) return -2;
    if (value >= high()) return value == high() ? length() : length() + 2;
    const auto i =
        static_cast<std::size_t>(std::ranges::upper_bound(knots_, value) - knots_.begin() - 1);
    return std::lerp(
        places_[i], places_[i + 1],
        static_cast<double>(value - knots_[i]) / static_cast<double>(knots_[i + 1] - knots_[i]));
  }

 private:
  std::vector<Int128> knots_;
  std::vector<double> places_;
};

/// Long intervals stay longer than short ones, but none is too short to see.
Scale evened(const std::vector<Int128>& knots, double least, double most) {
  double longest = 0;
  for (std::size_t i = 1; i < knots.size(); ++i)
    longest = std::max(longest, static_cast<double>(knots[i] - knots[i - 1]));
  return {knots, [&](double length) { return std::lerp(least, most, length / longest); }};
}

struct Row {
  std::size_t number = 0;
  Scale x;
  Scale y;
  WideNet net;  ///< The pieces that reach into the row.
  std::vector<Color> colors;
};

Row make_row(const Unfolding& unfolding, std::size_t number, const std::vector<Int128>& xs,
             bool true_scale) {
  Row row;
  row.number = number;
  std::vector<Int128> ys;
  for (std::size_t i = 0; i < piece_count(unfolding.net); ++i) {
    const Piece<Int128> piece = piece_of(unfolding.net, i);
    if (piece.x > xs.back() || piece.x + piece.width < xs.front()) continue;
    row.net.pieces.push_back(piece);
    row.colors.push_back(piece_color(unfolding, i));
    if (piece.x < xs.back() && piece.x + piece.width > xs.front())
      ys.insert(ys.end(), {piece.y, piece.y + piece.height});
  }
  sort_unique(ys);
  const auto as_is = [](double length) { return length; };
  row.x = true_scale ? Scale(xs, as_is) : evened(xs, 1, 3);
  row.y = true_scale ? Scale(ys, as_is) : evened(ys, 2.4, 9);
  return row;
}

/// The rows in view, each on scales that fit the page, and the number of rows in all.
std::pair<std::vector<Row>, std::size_t> make_rows(const Unfolding& unfolding,
                                                   const NetView& view) {
  std::vector<Int128> xs;
  for (std::size_t i = 0; i < piece_count(unfolding.net); ++i) {
    const Piece<Int128> piece = piece_of(unfolding.net, i);
    xs.insert(xs.end(), {piece.x, piece.x + piece.width});
  }
  sort_unique(xs);
  const std::size_t intervals = xs.size() - 1;
  const std::size_t total = (intervals + intervals_per_row - 1) / intervals_per_row;
  const std::size_t last = std::min(view.last_row.value_or(total), total);
  if (view.first_row < 1 || view.first_row > last) {
    throw Error(ErrorKind::usage, fmt::format("no such rows; the net has rows 1 to {}", total));
  }
  if (last - view.first_row >= max_rows) {
    throw Error(
        ErrorKind::limit,
        fmt::format("the net fills {0} rows, and more than {1} are too dense to read; choose some, "
                    "as in `draw --view net --rows 1..{1}`",
                    total, max_rows));
  }

  std::vector<Row> rows;
  for (std::size_t number = view.first_row; number <= last; ++number) {
    const auto knot = [&](std::size_t row) {
      return xs.begin() + static_cast<std::ptrdiff_t>(intervals * row / total);
    };
    rows.push_back(
        make_row(unfolding, number, {knot(number - 1), knot(number) + 1}, view.true_scale));
  }
  double factor = HUGE_VAL;
  for (const Row& row : rows) {
    factor = std::min({factor, row_width / row.x.length(),
                       view.true_scale ? tallest_true_row / row.y.length() : HUGE_VAL});
  }
  for (Row& row : rows) {
    row.x.stretch(view.true_scale ? factor : row_width / row.x.length());
    row.y.stretch(view.true_scale ? factor : 1);
  }
  return {std::move(rows), total};
}

void paint_row(Canvas& canvas, const Row& row, std::size_t total, const std::vector<Step>& steps,
               double top) {
  const double bottom = top + row.y.length();
  const auto at = [&](Int128 x, Int128 y) { return Xy{margin + row.x(x), bottom - row.y(y)}; };
  canvas.clipped({margin - 0.3, top - 0.3}, {margin + row.x.length() + 0.3, bottom + 0.3}, [&] {
    for (std::size_t i = 0; i < row.colors.size(); ++i) {
      const Piece<Int128>& piece = row.net.pieces[i];
      canvas.fill_rectangle(at(piece.x, piece.y), at(piece.x + piece.width, piece.y + piece.height),
                            row.colors[i]);
    }
    const CreasePattern pattern = crease_pattern(row.net);
    for (const CreasePattern::Edge& edge : pattern.edges) {
      if (edge.crease == CreasePattern::Crease::flat) continue;
      const auto& [from, to] =
          std::tie(pattern.vertices[edge.from].flat, pattern.vertices[edge.to].flat);
      canvas.line(at(from[0], from[1]), at(to[0], to[1]),
                  crease_pens[static_cast<std::size_t>(edge.crease)]);
    }
    std::vector<Xy> spiral;
    for (const Step& step : steps) {
      if (step.x_exit < row.x.low() || step.x_entry > row.x.high()) continue;
      for (const auto& [from, to] : {std::pair(step.x_entry, step.x_entry + step.entry_width),
                                     std::pair(step.x_exit - step.exit_width, step.x_exit)}) {
        const Xy low = at(from, step.y_low);
        const Xy high = at(to, step.y_high);
        spiral.push_back({(low.x + high.x) / 2, (low.y + high.y) / 2});
      }
    }
    canvas.line(spiral, spiral_pen);
  });

  // The same number marks both sides of each break.
  const auto mark_break = [&](Int128 x, std::size_t number, double side) {
    const auto piece = std::ranges::find_if(row.net.pieces, [&](const Piece<Int128>& candidate) {
      return side < 0 ? candidate.x + candidate.width > x && candidate.x <= x
                      : candidate.x < x && candidate.x + candidate.width >= x;
    });
    const Xy centre{at(x, piece->y).x + 11 * side,
                    (at(x, piece->y).y + at(x, piece->y + piece->height).y) / 2};
    canvas.line({centre.x - 10 * side, centre.y}, centre, {grey, 0.4});
    canvas.disc(centre, 5.5, white, {grey, 0.4});
    canvas.text(centre, std::to_string(number), Align::centre, black, number < 100 ? 6 : 3.5);
  };
  if (row.number > 1) mark_break(row.x.low(), row.number, -1);
  if (row.number < total) mark_break(row.x.high(), row.number + 1, 1);
}

}  // namespace

Picture net_picture(const Unfolding& unfolding, const NetView& view) {
  auto [rows, total] = make_rows(unfolding, view);
  double height = header;
  for (const Row& row : rows) height += row.y.length() + row_gap;
  std::string caption = fmt::format(
      "{} pieces; rows {} to {} of {}; {}", piece_count(unfolding.net), rows.front().number,
      rows.back().number, total, view.true_scale ? "true scale" : "thin intervals widened");
  return {{row_width + 2 * margin, height},
          [&unfolding, rows = std::move(rows), total = total,
           caption = std::move(caption)](Canvas& canvas) {
            canvas.legend({margin, 10}, {{crease_pens[0], "cut"},
                                         {crease_pens[2], "mountain fold"},
                                         {crease_pens[3], "valley fold"},
                                         {spiral_pen, "spiral"},
                                         {{face_color, 6}, "forward or rearward face"}});
            canvas.text({margin, 21}, caption, Align::left, grey);
            const std::vector<Step> steps = staircase(unfolding.plan.tree, unfolding.spiral);
            double top = header;
            for (const Row& row : rows) {
              paint_row(canvas, row, total, steps, top);
              top += row.y.length() + row_gap;
            }
          }};
}

}  // namespace detail

void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view) {
  detail::save(detail::net_picture(unfolding, view), path);
}

}  // namespace orthounfold
