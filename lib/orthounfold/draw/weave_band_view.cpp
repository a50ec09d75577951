// A band of a weave, cut at its least corner and laid flat, low rim at the bottom. Each line is one
// strand. Lengths are not to scale.

#include <algorithm>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/draw/band_picture.hpp"
#include "orthounfold/weave/wiring.hpp"

namespace orthounfold {
namespace {

using namespace detail;

constexpr std::size_t max_lanes = 48;
constexpr std::size_t max_strand_cells = 120;
constexpr double strands_left = 44;
constexpr double strands_top = 30;
constexpr Pen strand_pen{spiral_color, 1};

class StrandDiagram {
 public:
  StrandDiagram(const Weave& weave, const PortOrder& ports, Index number, double width)
      : weave_(weave),
        ports_(ports),
        number_(number),
        band_(weave.slicing.bands[number]),
        drift_(drift_of(weave, ports, number)) {
    cells_ = {band_.seam(), band_.seam() + 1, band_.columns};
    for (const RimCorner& corner : weave.slicing.corners_of(band_)) cells_.push_back(corner.column);
    for (const StripEnd end : ports.on(number)) {
      const Column column = port_of(weave.slicing, end).column;
      if (weave.slopes[strip_of(end)] != 0) cells_.insert(cells_.end(), {column, column + 1});
    }
    sort_unique(cells_);
    const BigInt lanes = drift_.lanes(drift_.need + weave.twists[number]);
    lanes_ = lanes > max_lanes ? max_lanes + 1 : lanes.convert_to<std::size_t>();
    cell_width_ = std::max(
        {26.0, 2.5 * static_cast<double>(lanes_), width / static_cast<double>(cells_.size() - 1)});
    bottom_ = strands_top + std::clamp(16.0 * static_cast<double>(lanes_), 48.0, 240.0);
  }

  [[nodiscard]] bool is_legible() const {
    return lanes_ <= max_lanes && cells_.size() <= max_strand_cells;
  }
  [[nodiscard]] Xy size() const { return {x_of(band_.columns) + 14, bottom_ + 36}; }

  [[nodiscard]] Heading heading() const {
    const Color color = band_color(number_);
    return {{{strand_pen, "strand"},
             {{color, 6}, "top or bottom face"},
             {{color.shaded(0.8), 6}, "left or right face"}},
            fmt::format("band {}: flux {}, twist {}, lanes {}", number_, to_text(drift_.flux()),
                        to_text(weave_.twists[number_]), lanes_)};
  }

  void paint(Canvas& canvas) const {
    const Color color = band_color(number_);
    paint_sides(canvas, weave_.slicing, band_, color, strands_top, bottom_,
                [&](Column at) { return x_of(at); });
    canvas.text({strands_left - 5, strands_top}, "high rim", Align::right, grey);
    canvas.text({strands_left - 5, bottom_}, "low rim", Align::right, grey);
    for (const StripEnd end : ports_.on(number_)) paint_port(canvas, end);

    Wiring wiring;
    wiring.spiral.refinement = steps;
    wire_band(weave_, ports_, number_, wiring);
    for (std::size_t i = 0; i < wiring.lane_of.size(); ++i)
      paint_tread(canvas, wiring.spiral.treads[i], wiring.lane_of[i]);
  }

 private:
  static constexpr Tick steps = 1 << 16;

  [[nodiscard]] double x_of(Column start) const {
    return strands_left +
           cell_width_ *
               static_cast<double>(std::ranges::lower_bound(cells_, start) - cells_.begin());
  }
  [[nodiscard]] double x_of(Slot slot) const {
    const Tick middle = (slot.low + slot.high) / 2;
    return x_of(middle / steps) + cell_width_ * static_cast<double>(middle % steps) / steps;
  }
  [[nodiscard]] double y_of(double lane) const {
    return bottom_ - (bottom_ - strands_top) * (lane + 0.5) / static_cast<double>(lanes_);
  }
  [[nodiscard]] double beyond(Rim rim, double distance) const {
    return rim == Rim::low ? bottom_ + distance : strands_top - distance;
  }

  void paint_port(Canvas& canvas, StripEnd end) const {
    const BigInt& slope = weave_.slopes[strip_of(end)];
    if (slope == 0) return;
    const Port& port = port_of(weave_.slicing, end);
    const Index other = port_of(weave_.slicing, far_end(end)).band;
    const double x = x_of(port.column);
    const Xy corner{x + 1, beyond(port.rim, 5)};
    const Xy opposite{x + cell_width_ - 1, beyond(port.rim, 18)};
    canvas.fill_rectangle(corner, opposite, band_color(other));
    canvas.outline_rectangle(corner, opposite, {});
    canvas.text({x + cell_width_ / 2, beyond(port.rim, 11.5)}, std::to_string(other),
                Align::centre);
    canvas.text({x + cell_width_ / 2, beyond(port.rim, 24)}, "slope " + to_text(slope),
                Align::centre, grey, 5.5);
  }

  void paint_tread(Canvas& canvas, const Tread& tread, Index lane) const {
    const double y = y_of(lane);
    const double from = x_of(tread.entry);
    const double to = x_of(tread.exit);
    if (tread.wraps()) canvas.line({from, y}, {x_of(band_.columns), y}, strand_pen);
    canvas.line({tread.wraps() ? strands_left : from, y}, {to, y}, strand_pen);
    if (tread.to.kind == Stop::Kind::jog)
      canvas.line({to, y}, {to, y_of(lane + drift_.flux().convert_to<double>())}, strand_pen);
    for (const auto& [stop, x] : {std::pair(tread.from, from), std::pair(tread.to, to)}) {
      if (stop.kind == Stop::Kind::child)
        canvas.line({x, y}, {x, beyond(port_of(weave_.slicing, StripEnd{stop.index}).rim, 5)},
                    strand_pen);
    }
  }

  const Weave& weave_;
  const PortOrder& ports_;
  Index number_;
  const Band& band_;
  Drift<BigInt> drift_;
  std::vector<Column> cells_;  // Each side begins one, and each column in use is one.
  std::size_t lanes_ = 0;
  double cell_width_ = 0;
  double bottom_ = 0;
};

}  // namespace

Pages detail::band_pages(const Weave& weave, Index band, const Medium& medium) {
  count_weave(weave);  // Refuses one that is not balanced.
  const PortOrder ports(weave.slicing);
  return framed_band(weave.slicing, band, medium, [&](Index number) {
    return StrandDiagram(weave, ports, number, band_width_on(medium));
  });
}

}  // namespace orthounfold
