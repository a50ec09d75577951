// A band cut at its least corner and laid flat, front rim at the bottom. As in the paper's
// diagrams one line stands for a cable, whatever its strands, and lengths are not to scale.

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/draw/band_picture.hpp"
#include "orthounfold/route/retrace.hpp"

namespace orthounfold {
namespace {

using namespace detail;

constexpr std::size_t max_cables = 40;
constexpr std::size_t max_cells = 80;
constexpr double lane_height = 12;
constexpr double left = 44;
constexpr double top = 36;
constexpr Pen cable_pen{spiral_color, 1.1};

class BandDiagram {
 public:
  BandDiagram(const Plan& plan, Index node, double width)
      : plan_(plan), node_(node), band_(plan.tree.band(node)), cables_(plan.route.cables_of(node)) {
    // Each side begins a cell, and each column with a stop is one.
    for (const RimCorner& corner : plan.tree.slicing.corners_of(band_))
      cells_.push_back(corner.column);
    for (const Cable& cable : cables_) {
      for (const Stop stop : {cable.start, cable.end})
        cells_.insert(cells_.end(), {column(stop), column(stop) + 1});
    }
    cells_.push_back(band_.columns);
    sort_unique(cells_);
    cell_width_ = std::max(24.0, width / static_cast<double>(cells_.size() - 1));
    bottom_ = top + lane_height * static_cast<double>(cables_.size() + 1);
  }

  [[nodiscard]] bool is_legible() const {
    return cables_.size() <= max_cables && cells_.size() <= max_cells;
  }

  [[nodiscard]] Xy size() const { return {x_of(band_.columns) + 44, bottom_ + 40}; }

  [[nodiscard]] Heading heading() const {
    return {{{cable_pen, "cable"},
             {{band_color(node_), 6}, "top or bottom face"},
             {{band_color(node_).shaded(0.8), 6}, "left or right face"}},
            fmt::format("band {}: visits {}, lanes {}", node_,
                        short_text(plan_.route.bands[node_].visits),
                        short_text(plan_.route.lanes(node_)))};
  }

  void paint(Canvas& canvas) const {
    const Scaled visits = plan_.route.bands[node_].visits;
    paint_sides(canvas, plan_.tree.slicing, band_, band_color(node_), top, bottom_,
                [&](Column at) { return x_of(at); });
    canvas.text({left - 5, top}, "back rim", Align::right, grey);
    canvas.text({left - 5, bottom_}, "front rim", Align::right, grey);
    canvas.text({x_of(band_.columns) + 5, top}, "strands", Align::left, grey);
    for (std::size_t i = 0; i < cables_.size(); ++i) {
      paint_cable(canvas, i);
      canvas.text({x_of(band_.columns) + 5, y_of(i)},
                  short_text({cables_[i].strands, visits.doublings}));
    }
  }

 private:
  [[nodiscard]] Column column(Stop stop) const { return column_of(plan_.tree, node_, stop); }
  [[nodiscard]] double y_of(std::size_t cable) const {
    return bottom_ - lane_height * static_cast<double>(cable + 1);
  }
  [[nodiscard]] double x_of(Column start) const {
    return left + cell_width_ *
                      static_cast<double>(std::ranges::lower_bound(cells_, start) - cells_.begin());
  }
  [[nodiscard]] bool is_on_front_rim(const Crossing& crossing) const {
    return crossing.near.rim == plan_.tree.nodes[node_].front;
  }

  /// The cables that start or end at a stop, from the front.
  [[nodiscard]] std::vector<std::size_t> cables_at(Stop stop) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < cables_.size(); ++i) {
      if (cables_[i].start == stop || cables_[i].end == stop) found.push_back(i);
    }
    return found;
  }

  /// Where a cable that heads `inward` turns at a stop. At a port the nearest to the rim turns
  /// first.
  [[nodiscard]] double turn_x(std::size_t cable, Stop stop, int inward) const {
    double along = stop.kind == Stop::Kind::free ? 0 : 0.65 - 0.3 * stop.index;
    if (const std::optional<Crossing> crossing = crossing_at(plan_.tree, node_, stop)) {
      const std::vector<std::size_t> sharing = cables_at(stop);
      along = static_cast<double>(std::ranges::find(sharing, cable) - sharing.begin() + 1) /
              static_cast<double>(sharing.size() + 1);
      if (!is_on_front_rim(*crossing)) along = 1 - along;
    } else if (stop.kind == Stop::Kind::jog) {
      inward = cables_[cable].direction;
    }
    return x_of(column(stop)) + cell_width_ * (inward > 0 ? along : 1 - along);
  }

  void paint_cable(Canvas& canvas, std::size_t i) const {
    const Cable& cable = cables_[i];
    const double y = y_of(i);
    const double from = turn_x(i, cable.start, -cable.direction);
    const double to = turn_x(i, cable.end, cable.direction);
    double last_run = from;
    if (cable.direction * (to - from) <= 0) {
      const double right = x_of(band_.columns);
      canvas.line({from, y}, {cable.direction > 0 ? right : left, y}, cable_pen);
      last_run = cable.direction > 0 ? left : right;
    }
    canvas.line({last_run, y}, {to, y}, cable_pen);
    const double tip = last_run == from || std::abs(to - last_run) > 20
                           ? (last_run + to) / 2
                           : from + 14 * cable.direction;
    const double tail = tip - 5 * cable.direction;
    canvas.fill(std::array<Xy, 3>{{{tip, y}, {tail, y - 2.2}, {tail, y + 2.2}}}, spiral_color);
    paint_stop(canvas, cable.start, {from, y});
    paint_stop(canvas, cable.end, {to, y});
  }

  void paint_stop(Canvas& canvas, Stop stop, Xy turn) const {
    const std::optional<Crossing> crossing = crossing_at(plan_.tree, node_, stop);
    if (stop.kind == Stop::Kind::free) canvas.disc(turn, 1.6, spiral_color, cable_pen);
    if (stop.kind == Stop::Kind::jog)
      canvas.line(turn, {turn.x, y_of(cables_at(stop).front())}, cable_pen);
    if (!crossing) return;

    const double outward = is_on_front_rim(*crossing) ? 1 : -1;
    const double rim = outward > 0 ? bottom_ : top;
    const double x = x_of(column(stop));
    Index other = stop.kind == Stop::Kind::child ? stop.index : no_index;
    if (stop.kind == Stop::Kind::parent) other = plan_.tree.nodes[node_].parent;
    canvas.line(turn, {turn.x, rim + 5 * outward}, cable_pen);
    const Xy corner{x + 1.5, rim + 5 * outward};
    const Xy opposite{x + cell_width_ - 1.5, rim + 18 * outward};
    canvas.fill_rectangle(corner, opposite, other == no_index ? face_color : band_color(other));
    const bool heavy = stop.kind == Stop::Kind::child &&
                       other == heavy_child(plan_.tree, node_, plan_.route.measure);
    canvas.outline_rectangle(corner, opposite, {black, heavy ? 1.4 : 0.5});
    const double centre = x + cell_width_ / 2;
    canvas.text({centre, rim + 11.5 * outward}, other == no_index ? "cap" : std::to_string(other),
                Align::centre);
    if (other == no_index) return;
    const std::string visits = "×" + short_text(plan_.route.bands[other].visits);
    canvas.text({centre, rim + 24 * outward}, stop.kind == Stop::Kind::parent ? "parent" : visits,
                Align::centre, grey, 6);
    if (heavy) canvas.text({centre, rim + 31 * outward}, "heavy", Align::centre, grey, 6);
  }

  const Plan& plan_;
  Index node_;
  const Band& band_;
  std::span<const Cable> cables_;
  std::vector<Column> cells_;
  double cell_width_ = 0;
  double bottom_ = 0;
};

}  // namespace

Pages detail::band_pages(const Plan& plan, Index node, const Medium& medium) {
  return framed_band(plan.tree.slicing, node, medium,
                     [&](Index band) { return BandDiagram(plan, band, band_width_on(medium)); });
}

}  // namespace orthounfold
