#include "orthounfold/draw/paper/part_painter.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "orthounfold/net/topology.hpp"

namespace orthounfold::detail {
namespace {

using Crease = CreasePattern::Crease;

constexpr Pen cut_pen{black, 0.55};
constexpr Pen mountain_pen{{0.25, 0.25, 0.25}, 0.55, Dash::dashed};
constexpr Pen valley_pen{{0, 0.25, 0.85}, 0.7, Dash::dotted};
constexpr Pen spiral_pen{{0.88, 0.42, 0.45}, 0.4};
constexpr Pen break_pen{{0.55, 0.55, 0.55}, 0.3};
constexpr Pen fault_pen{fault_color, 1.4};
constexpr Color tab_color{0.82, 0.82, 0.82};

/// On a model, the spiral and the numbers of the bands would be in the way of those of the cuts.
bool shows_spiral(const Subject& subject, const Medium& medium) {
  return medium.spiral && subject.staircase && !medium.tabs;
}

bool shows_curve(const Subject& subject, const Medium& medium) {
  return medium.spiral && !subject.curve.empty() && !medium.tabs;
}

void paint_fold(Canvas& canvas, Xy from, Xy to, bool valley) {
  canvas.layer = valley ? Layer::valleys : Layer::mountains;
  canvas.line(from, to, valley ? valley_pen : mountain_pen);
}

double badge_radius(std::size_t number) {
  return 3.2 + 0.9 * static_cast<double>(std::to_string(number).size());
}

void paint_badge(Canvas& canvas, Xy centre, std::size_t number, Color ink, Color ground) {
  const std::string words = std::to_string(number);
  canvas.disc(centre, badge_radius(number), ground, break_pen);
  canvas.text(centre, words, Align::centre, ink, least_printed_font);
}

/// Adds the corners of the tabs that stand on a straight stretch of an outline.
void add_detours(const Lip& stretch, const Part& row, std::span<const Tab> tabs,
                 std::vector<Xy>& points) {
  const Xy start = row.at(stretch.from[0], stretch.from[1]);
  const Xy end = row.at(stretch.to[0], stretch.to[1]);
  const std::size_t axis = stretch.axis();
  std::map<double, const Tab*> found;
  for (const Tab& tab : tabs) {
    if (tab.lip.axis() != axis || tab.lip.ascends() != stretch.ascends() ||
        tab.lip.from[1 - axis] != stretch.from[1 - axis])
      continue;
    const Xy middle{(tab.corners[0].x + tab.corners[3].x) / 2,
                    (tab.corners[0].y + tab.corners[3].y) / 2};
    const double share = axis == 0 ? (middle.x - start.x) / (end.x - start.x)
                                   : (middle.y - start.y) / (end.y - start.y);
    if (share > 0 && share < 1) found[share] = &tab;
  }
  points.push_back(start);
  for (const auto& [share, tab] : found)
    points.insert(points.end(), tab->corners.begin(), tab->corners.end());
}

}  // namespace

PartPainter::PartPainter(const Subject& subject, const Division& division, const Medium& medium)
    : subject_(subject), division_(division), medium_(medium) {
  if (division.hinges) pattern_.emplace(division.net, *division.hinges);
  if (medium.tabs) gluing_.emplace(division, pattern_.value());
  if (shows_spiral(subject, medium)) steps_ = subject.staircase();
  for (Step& step : steps_) {
    for (Int128* number : {&step.x_entry, &step.x_exit, &step.entry_width, &step.exit_width,
                           &step.y_low, &step.y_high})
      *number *= division.zoom;
  }
}

std::vector<std::string> PartPainter::notes() const {
  return gluing_ ? gluing_->notes : std::vector<std::string>();
}

void PartPainter::paint(Canvas& canvas, Index part, Numbering numbering) const {
  const Part& row = division_.parts[part];
  std::vector<Lip> lips;
  for (const Index fragment : row.pieces) {
    paint_fragment(canvas, fragment, lips);
    paint_spiral(canvas, fragment);
    if (shows_curve(subject_, medium_)) paint_curve(canvas, fragment);
  }
  for (const Index fragment : row.pieces) paint_overlaps(canvas, fragment);
  paint_cuts(canvas, part, lips);
  if (gluing_) paint_gluing(canvas, part);

  canvas.layer = Layer::labels;
  const std::size_t total = division_.parts.size();
  Index taken = no_index;
  if (total > 1 && numbering == Numbering::rows) {
    paint_break(canvas, row, part + 1, -1);
    if (part + 1 < total) paint_break(canvas, row, part + 2, 1);
  } else if (total > 1) {
    taken = paint_part_number(canvas, part);
    if (!gluing_) paint_neighbours(canvas, part);
  }
  if (!gluing_) paint_band_numbers(canvas, row, taken);
}

std::array<Xy, 2> PartPainter::corners_of(Index fragment) const {
  return division_.parts[division_.part_of[fragment]].corners_of(
      extent_of(division_.net, fragment));
}

void PartPainter::paint_fragment(Canvas& canvas, Index fragment, std::vector<Lip>& lips) const {
  const auto [corner, opposite] = corners_of(fragment);
  const Index piece = division_.source[fragment];
  canvas.layer = Layer::faces;
  canvas.fill_rectangle(corner, opposite, subject_.color_of(piece));
  if (subject_.fails(piece)) {
    canvas.layer = Layer::faults;
    canvas.outline_rectangle(corner, opposite, fault_pen);
    // The first is named below itself, since two that overlap may share a corner.
    const bool first = piece == subject_.failure->pieces.front();
    canvas.text({corner.x, first ? opposite.y + 5 : corner.y - 5}, fmt::format("piece {}", piece),
                Align::left, fault_color, 6);
  }
  canvas.layer = Layer::cuts;
  if (!pattern_) return canvas.outline_rectangle(corner, opposite, cut_pen);
  const Part& row = division_.parts[division_.part_of[fragment]];
  pattern_->for_each_edge_of(fragment, [&](const CreasePattern::Edge& edge) {
    const Flat from = pattern_->at(fragment, edge.from).flat;
    const Flat to = pattern_->at(fragment, edge.to).flat;
    if (edge.crease == Crease::cut) {
      lips.push_back({from, to});
    } else if (edge.crease != Crease::flat) {
      paint_fold(canvas, row.at(from[0], from[1]), row.at(to[0], to[1]),
                 edge.crease == Crease::valley);
    }
  });
}

void PartPainter::paint_overlaps(Canvas& canvas, Index fragment) const {
  const Rect<Int128> extent = extent_of(division_.net, fragment);
  canvas.layer = Layer::faces;
  for (const Overlap& overlap : std::ranges::equal_range(
           subject_.overlaps(), division_.source[fragment], {}, &Overlap::piece)) {
    if (!overlap.area.overlaps(extent)) continue;
    Rect<Int128> area = overlap.area;
    area.low[0] = std::max(area.low[0], extent.low[0]);
    area.high[0] = std::min(area.high[0], extent.high[0]);
    const auto [corner, opposite] = division_.parts[division_.part_of[fragment]].corners_of(area);
    canvas.fill_rectangle(corner, opposite, overlap_color);
  }
}

// The outline goes round the tabs, so that a cutting machine leaves them on.
void PartPainter::paint_cuts(Canvas& canvas, Index part, std::span<const Lip> lips) const {
  const Part& row = division_.parts[part];
  const std::span<const Tab> tabs = gluing_ ? gluing_->tabs[part] : std::span<const Tab>();
  canvas.layer = Layer::cuts;
  if (!subject_.overlaps().empty()) {  // Such a net has no outline to follow.
    for (const auto& [from, to] : lips)
      canvas.line(row.at(from[0], from[1]), row.at(to[0], to[1]), cut_pen);
    return;
  }
  const CutPaths paths = join_lips(lips);
  for (const std::vector<Flat>& slit : paths.slits) {
    std::vector<Xy> points;
    points.reserve(slit.size());
    for (const auto& [x, y] : slit) points.push_back(row.at(x, y));
    canvas.line(points, cut_pen);
  }
  for (const std::vector<Flat>& outline : paths.outlines) {
    std::vector<Xy> points;
    for (std::size_t i = 0; i < outline.size(); ++i)
      add_detours({outline[i], outline[(i + 1) % outline.size()]}, row, tabs, points);
    const auto repeats = std::ranges::unique(
        points, [](Xy a, Xy b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y) < 1e-6; });
    canvas.loop({points.begin(), repeats.begin()}, cut_pen);
  }
}

void PartPainter::paint_gluing(Canvas& canvas, Index part) const {
  for (const Tab& tab : gluing_->tabs[part]) {
    canvas.layer = Layer::tabs;
    canvas.fill(tab.corners, tab_color);
    if (tab.bend != 0) paint_fold(canvas, tab.corners.front(), tab.corners.back(), tab.bend > 0);
  }
  canvas.layer = Layer::numbers;
  for (const LipNumber& label : gluing_->numbers[part]) {
    canvas.text(label.at, std::to_string(label.number), Align::centre, black, label.font_size,
                label.turned);
    if (label.needs_underline()) canvas.line(label.underline(), {black, 0.07 * label.font_size});
  }
}

// The spiral runs through the middles of its slots, so each stretch is level or upright.
void PartPainter::paint_spiral(Canvas& canvas, Index fragment) const {
  const Part& row = division_.parts[division_.part_of[fragment]];
  const Rect<Int128> extent = extent_of(division_.net, fragment);
  const std::array<Xy, 2> box = row.corners_of(extent);
  const auto middle = [&](const Step& step, Int128 from, Int128 to) {
    const auto [a, b] = row.corners_of({{from, step.y_low}, {to, step.y_high}});
    return Xy{(a.x + b.x) / 2, (a.y + b.y) / 2};
  };
  const auto clipped = [&](Xy point) {
    return Xy{std::clamp(point.x, box[0].x, box[1].x), std::clamp(point.y, box[0].y, box[1].y)};
  };
  std::optional<Xy> last;
  const auto go_to = [&](Xy point) {
    const Xy from = clipped(last.value_or(point));
    const Xy to = clipped(point);
    const Xy half{(from.x + to.x) / 2, (from.y + to.y) / 2};
    if (last && half.x > box[0].x && half.x < box[1].x && half.y > box[0].y && half.y < box[1].y)
      canvas.line(from, to, spiral_pen);
    last = point;
  };
  canvas.layer = Layer::spiral;
  for (auto step = std::ranges::upper_bound(steps_, extent.low[0], {}, &Step::x_exit);
       step != steps_.end() && step->x_entry < extent.high[0]; ++step) {
    go_to(middle(*step, step->x_entry, step->x_entry + step->entry_width));
    go_to(middle(*step, step->x_exit - step->exit_width, step->x_exit));
  }
}

// A line may end halfway between two numbers of the net, so each end is the mean of two points.
void PartPainter::paint_curve(Canvas& canvas, Index fragment) const {
  const Part& row = division_.parts[division_.part_of[fragment]];
  const Rect<Int128> extent = extent_of(division_.net, fragment);
  const Flat corner = extent_of(subject_.net, division_.source[fragment]).low;
  canvas.layer = Layer::spiral;
  for (const CurveLine& line : subject_.curve_in(division_.source[fragment])) {
    std::array<Flat, 2> ends{};
    bool misses = false;
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const auto doubled = [&](std::size_t end) {
        return (2 * corner[axis] + line.ends[end][axis]) * division_.zoom;
      };
      ends[0][axis] = std::max(std::min(doubled(0), doubled(1)), 2 * extent.low[axis]);
      ends[1][axis] = std::min(std::max(doubled(0), doubled(1)), 2 * extent.high[axis]);
      misses = misses || ends[0][axis] > ends[1][axis];
    }
    const auto on_page = [&](const Flat& twice) {
      const Xy one = row.at(twice[0] / 2, twice[1] / 2);
      const Xy other = row.at(twice[0] - twice[0] / 2, twice[1] - twice[1] / 2);
      return Xy{(one.x + other.x) / 2, (one.y + other.y) / 2};
    };
    if (!misses) canvas.line(on_page(ends[0]), on_page(ends[1]), curve_pen(line.turned));
  }
}

// Each band's number goes on its piece with most room for it.
void PartPainter::paint_band_numbers(Canvas& canvas, const Part& row, Index taken) const {
  constexpr double most_font = 8;
  const double least_font = medium_.is_figure() ? least_printed_font : 2.7;
  std::map<Index, std::pair<double, Xy>> best;
  for (const Index fragment : row.pieces) {
    const std::optional<Index> band = subject_.band_of(division_.source[fragment]);
    if (!band || fragment == taken) continue;
    const auto [corner, opposite] = corners_of(fragment);
    const double digits = static_cast<double>(std::to_string(*band).size());
    const double font =
        0.9 * std::min(opposite.y - corner.y, (opposite.x - corner.x) / (0.7 * digits));
    if (font > best[*band].first)
      best[*band] = {font, {(corner.x + opposite.x) / 2, (corner.y + opposite.y) / 2}};
  }
  for (const auto& [band, place] : best) {
    if (place.first >= least_font)
      canvas.text(place.second, std::to_string(band), Align::centre, black,
                  std::min(place.first, most_font));
  }
}

// The same number marks both sides of a break.
void PartPainter::paint_break(Canvas& canvas, const Part& row, std::size_t number,
                              double side) const {
  const Int128 x = side < 0 ? row.x.low() : row.x.high();
  double top = HUGE_VAL;
  double bottom = -HUGE_VAL;
  for (const Index fragment : row.pieces) {
    const Rect<Int128> extent = extent_of(division_.net, fragment);
    if (extent.low[0] > x || extent.high[0] < x) continue;
    top = std::min(top, row.at(x, extent.high[1]).y);
    bottom = std::max(bottom, row.at(x, extent.low[1]).y);
  }
  if (top > bottom) return;
  const Xy centre{row.at(x, 0).x + 7 * side, (top + bottom) / 2};
  canvas.line({row.at(x, 0).x, centre.y}, centre, break_pen);
  paint_badge(canvas, centre, number, grey, white);
}

Index PartPainter::paint_part_number(Canvas& canvas, Index part) const {
  std::vector<Index> by_room = division_.parts[part].pieces;
  std::ranges::stable_sort(by_room, std::greater(), [&](Index fragment) {
    const auto [corner, opposite] = corners_of(fragment);
    return std::lround(std::min(opposite.x - corner.x, opposite.y - corner.y));
  });
  std::vector<std::array<Xy, 2>> rooms(by_room.size());
  std::ranges::transform(by_room, rooms.begin(),
                         [&](Index fragment) { return corners_of(fragment); });
  const std::span<const LipNumber> numbers =
      gluing_ ? gluing_->numbers[part] : std::span<const LipNumber>();
  paint_badge(canvas, place_for_disc(badge_radius(part + 1), rooms, numbers), part + 1, white,
              black);
  return by_room.front();
}

// Both parts choose the same joint: the longest, and of those the first.
void PartPainter::paint_neighbours(Canvas& canvas, Index part) const {
  std::map<Index, SharedSide<Int128>> longest;
  for (const auto& [first, second] : division_.joints) {
    const Index a = division_.part_of[first];
    const Index b = division_.part_of[second];
    if (a != part && b != part) continue;
    const SharedSide side(piece_of(division_.net, first), piece_of(division_.net, second));
    auto& known = longest.emplace(a == part ? b : a, side).first->second;
    if (side.length > known.length) known = side;
  }
  for (const auto& [other, side] : longest) {
    const auto [a, b] = division_.parts[part].corners_of(
        {{side.x, side.y},
         {side.x + (side.vertical ? 0 : side.length), side.y + (side.vertical ? side.length : 0)}});
    paint_badge(canvas, {(a.x + b.x) / 2, (a.y + b.y) / 2}, other + 1, grey, white);
  }
}

std::vector<LegendEntry> net_legend(const Subject& subject, const Medium& medium) {
  std::vector<LegendEntry> entries{
      {cut_pen, "cut"}, {mountain_pen, "mountain fold"}, {valley_pen, "valley fold"}};
  if (shows_spiral(subject, medium)) entries.push_back({spiral_pen, "spiral"});
  if (shows_curve(subject, medium))
    entries.insert(entries.end(),
                   {{curve_pen(false), "curve"}, {curve_pen(true), "turned strand"}});
  if (medium.tabs) {
    entries.push_back({{tab_color, 6}, "tab: glue it under the edge with the same number"});
  } else if (!subject.first_piece.empty() || !subject.curve.empty()) {
    entries.push_back({{face_color, 6}, "forward or rearward face"});
  }
  if (subject.failure && !subject.failure->pieces.empty())
    entries.push_back({fault_pen, "failing piece"});
  if (!subject.overlaps().empty()) entries.push_back({{overlap_color, 6}, "overlap"});
  return entries;
}

}  // namespace orthounfold::detail
