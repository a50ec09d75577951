// The net: the choice of its scale, and the painting of its rows.

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/draw/net_rows.hpp"
#include "orthounfold/draw/subject.hpp"

namespace orthounfold::detail {
namespace {

using Crease = CreasePattern::Crease;

constexpr double points_per_mm = 72 / 25.4;
constexpr double margin = 22;
constexpr double header = 42;
constexpr double legible = 3;  // The shortest side that can be told from a line.
constexpr std::size_t max_pdf_pages = 200;
constexpr double max_sheet_height = 8000;
constexpr std::size_t max_rows = 20'000;

constexpr Pen cut_pen{black, 0.55};
constexpr Pen mountain_pen{{0.25, 0.25, 0.25}, 0.55, Dash::dashed};
constexpr Pen valley_pen{{0, 0.25, 0.85}, 0.7, Dash::dotted};
constexpr Pen spiral_pen{{0.88, 0.42, 0.45}, 0.4};
constexpr Pen break_pen{{0.55, 0.55, 0.55}, 0.3};
constexpr Pen fault_pen{fault_color, 1.4};

class Layouter {
 public:
  Layouter(const Net& net, Xy room) : net_(net), breaker_(net), room_(room) {}

  [[nodiscard]] std::vector<Row> rows(const Ruling& ruling) const {
    if (breaker_.length(ruling) <= row_width() * (1 + 1e-9)) {
      if (Row whole = breaker_.whole(ruling); whole.y.length() <= room_.y)
        return {std::move(whole)};
    }
    return breaker_.rows(ruling, {row_width(), room_.y / 6}, max_rows);
  }

  /// True scale, unless that would be illegible or take far more paper. Then as large as the same
  /// number of pages allows.
  [[nodiscard]] Ruling choose(bool true_scale) const {
    const auto size = [](Int128 length) { return static_cast<double>(length); };
    const double whole =
        std::min(row_width() / size(breaker_.width()), 0.5 * room_.y / size(breaker_.height()));
    if (whole * size(breaker_.shortest()) >= 1.5 * legible) return {whole};
    // A net that spreads in both directions would fall into crumbs, so it may be smaller and
    // taller.
    const double filling =
        std::min(row_width() / size(breaker_.width()), 0.99 * room_.y / size(breaker_.height()));
    if (breaker_.width() <= 3 * breaker_.height() && filling * size(breaker_.shortest()) >= legible)
      return {filling};

    const Ruling widened{14 / size(breaker_.typical()), 1.5 * legible, 24};
    Ruling ruling{legible / size(breaker_.shortest())};
    const double longest = std::max(2 * breaker_.length(widened), 4 * row_width());
    if (breaker_.length(ruling) > longest)
      ruling = true_scale ? ruling.times(longest / breaker_.length(ruling)) : widened;
    if (ruling.is_true() && !true_scale && tallest(ruling) > room_.y) ruling = widened;
    for (double height = 0; (height = tallest(ruling)) > room_.y;)
      ruling = ruling.times(0.95 * room_.y / height);

    const std::size_t pages = page_count(ruling);
    for (double zoom = 1.6; zoom > 1.02 && pages < 8; zoom = std::sqrt(zoom)) {
      if (page_count(ruling.times(zoom)) == pages && tallest(ruling.times(zoom)) <= room_.y)
        ruling = ruling.times(zoom);
    }
    return ruling;
  }

  [[nodiscard]] double tallest(const Ruling& ruling) const {
    double height = 0;
    for (const Row& row : rows(ruling)) height = std::max(height, row.y.length());
    return height;
  }

 private:
  [[nodiscard]] double row_width() const { return room_.x - 2 * row_margin; }

  [[nodiscard]] std::size_t page_count(const Ruling& ruling) const {
    std::vector<Row> all = rows(ruling);
    pack(net_, all, room_);
    return all.back().page + 1;
  }

  const Net& net_;
  RowBreaker breaker_;
  Xy room_;
};

class RowPainter {
 public:
  RowPainter(const Subject& subject, bool spiral)
      : subject_(subject),
        pattern_(subject.pattern()),
        steps_(spiral && subject.staircase ? subject.staircase() : std::vector<Step>()) {}

  [[nodiscard]] bool has_spiral() const { return !steps_.empty(); }

  void paint(Canvas& canvas, const Row& row, std::size_t number, std::size_t total) const {
    for (const Index piece : row.pieces) paint_piece(canvas, row, piece);
    paint_spiral(canvas, row);
    canvas.layer = Layer::labels;
    paint_numbers(canvas, row);
    if (number > 1) paint_break(canvas, row, number, -1);
    if (number < total) paint_break(canvas, row, number + 1, 1);
  }

 private:
  [[nodiscard]] std::array<Xy, 2> corners_of(const Row& row, Index piece) const {
    const Extent extent = extent_of(subject_.net, piece);
    return {row.at(extent.x_low, extent.y_high), row.at(extent.x_high, extent.y_low)};
  }

  void paint_piece(Canvas& canvas, const Row& row, Index piece) const {
    const auto [corner, opposite] = corners_of(row, piece);
    canvas.layer = Layer::faces;
    canvas.fill_rectangle(corner, opposite, subject_.color_of(piece));
    if (subject_.fails(piece)) {
      canvas.layer = Layer::faults;
      canvas.outline_rectangle(corner, opposite, fault_pen);
      // The first is named below itself, since two that overlap may share a corner.
      const bool first = piece == subject_.failure->pieces.front();
      canvas.text({corner.x,
                   first ? std::max(corner.y, opposite.y) + 5 : std::min(corner.y, opposite.y) - 5},
                  fmt::format("piece {}", piece), Align::left, fault_color, 6);
    }
    canvas.layer = Layer::cuts;
    if (!pattern_) return canvas.outline_rectangle(corner, opposite, cut_pen);
    pattern_->for_each_edge_of(piece, [&](const CreasePattern::Edge& edge) {
      const auto from = pattern_->at(piece, edge.from).flat;
      const auto to = pattern_->at(piece, edge.to).flat;
      const auto [left, right] = std::minmax(from[0], to[0]);
      const bool outside = left == right ? left < row.x.low() || left > row.x.high()
                                         : right <= row.x.low() || left >= row.x.high();
      if (edge.crease == Crease::flat || outside) return;
      canvas.layer = edge.crease == Crease::cut ? Layer::cuts : Layer::mountains;
      if (edge.crease == Crease::valley) canvas.layer = Layer::valleys;
      const Pen& fold = edge.crease == Crease::valley ? valley_pen : mountain_pen;
      canvas.line(row.at(from[0], from[1]), row.at(to[0], to[1]),
                  edge.crease == Crease::cut ? cut_pen : fold);
    });
  }

  void paint_spiral(Canvas& canvas, const Row& row) const {
    std::vector<Xy> points;
    for (auto step = std::ranges::upper_bound(steps_, row.x.low(), {}, &Step::x_exit);
         step != steps_.end() && step->x_entry < row.x.high(); ++step) {
      for (const auto& [from, to] : {std::pair(step->x_entry, step->x_entry + step->entry_width),
                                     std::pair(step->x_exit - step->exit_width, step->x_exit)}) {
        const Xy low = row.at(from, step->y_low);
        const Xy high = row.at(to, step->y_high);
        points.push_back({(low.x + high.x) / 2, (low.y + high.y) / 2});
      }
    }
    canvas.layer = Layer::spiral;
    canvas.line(points, spiral_pen);
  }

  /// Each band's number goes on its piece with most room for it.
  void paint_numbers(Canvas& canvas, const Row& row) const {
    std::map<Index, std::pair<double, Xy>> best;
    for (const Index piece : row.pieces) {
      const std::optional<Index> band = subject_.band_of(piece);
      if (!band) continue;
      const auto [corner, opposite] = corners_of(row, piece);
      const double digits = static_cast<double>(std::to_string(*band).size());
      const double room = std::min(opposite.y - corner.y, (opposite.x - corner.x) / (0.7 * digits));
      if (room > best[*band].first)
        best[*band] = {room, {(corner.x + opposite.x) / 2, (corner.y + opposite.y) / 2}};
    }
    for (const auto& [band, place] : best) {
      if (place.first >= legible)
        canvas.text(place.second, std::to_string(band), Align::centre, black,
                    std::clamp(0.9 * place.first, 3.2, 8.0));
    }
  }

  /// The same number marks both sides of a break.
  void paint_break(Canvas& canvas, const Row& row, std::size_t number, double side) const {
    const Int128 x = side < 0 ? row.x.low() : row.x.high();
    double top = HUGE_VAL;
    double bottom = -HUGE_VAL;
    for (const Index piece : row.pieces) {
      const Extent extent = extent_of(subject_.net, piece);
      if (extent.x_low > x || extent.x_high < x) continue;
      top = std::min(top, row.at(x, extent.y_high).y);
      bottom = std::max(bottom, row.at(x, extent.y_low).y);
    }
    if (top > bottom) return;
    const Xy centre{row.at(x, 0).x + 7 * side, (top + bottom) / 2};
    canvas.line({row.at(x, 0).x, centre.y}, centre, break_pen);
    canvas.disc(centre, 4.6, white, break_pen);
    canvas.text(centre, std::to_string(number), Align::centre, grey, number < 100 ? 5 : 3.4);
  }

  const Subject& subject_;
  std::optional<CreasePattern> pattern_;
  std::vector<Step> steps_;
};

void paint_header(Canvas& canvas, const Subject& subject, bool spiral, const std::string& caption) {
  canvas.layer = Layer::labels;
  std::vector<LegendEntry> entries{
      {cut_pen, "cut"}, {mountain_pen, "mountain fold"}, {valley_pen, "valley fold"}};
  if (spiral) entries.push_back({spiral_pen, "spiral"});
  if (!subject.first_piece.empty())
    entries.push_back({{face_color, 6}, "forward or rearward face"});
  if (subject.failure && !subject.failure->pieces.empty())
    entries.push_back({fault_pen, "failing piece"});
  canvas.legend({margin, 14}, entries);
  canvas.text({margin, 25}, caption, Align::left, grey);
  if (!subject.failure) return;
  const std::string fault =
      fmt::format("invalid, {}: {}", name_of(subject.failure->condition), subject.failure->message);
  canvas.text({margin, 34}, fault, Align::left, fault_color,
              std::min(7.0, 7 * (canvas.size.x - 2 * margin) / text_width(fault, 7)));
}

Xy room_on(const Sheet& sheet) {
  const auto within = [](double mm, double least) { return mm >= least && mm <= 5000; };
  if (!within(sheet.width, 100) || !within(sheet.height, 100))
    throw Error(ErrorKind::usage, "each side of the page must be from 100 to 5000 mm");
  if (sheet.unit && !within(*sheet.unit, 1e-20))
    throw Error(ErrorKind::usage, "the unit must be above 0 and at most 5000 mm");
  return {sheet.width * points_per_mm - 2 * margin, sheet.height * points_per_mm - header - margin};
}

/// Keeps the rows in view and packs them. Returns the height used on the last page.
double arrange(const Net& net, std::vector<Row>& rows, const NetView& view, Xy room, bool paged) {
  const std::size_t total = rows.size();
  const std::size_t last = std::min(view.last_row.value_or(total), total);
  if (view.first_row < 1 || view.first_row > last)
    throw Error(ErrorKind::usage, fmt::format("no such rows; the net has rows 1 to {}", total));
  rows.resize(last);
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(view.first_row - 1));
  const double used = pack(net, rows, {room.x, paged ? room.y : HUGE_VAL});
  const auto past = std::find_if(rows.begin() + 1, rows.end(), [&](const Row& row) {
    return paged ? row.page >= max_pdf_pages : row.corner.y > max_sheet_height;
  });
  if (past == rows.end()) return used;
  throw Error(ErrorKind::limit,
              fmt::format("the net fills {}{} rows, too many for one {}; choose some, as in `draw "
                          "--view net --rows {}..{}`",
                          total == max_rows ? "at least " : "", total, paged ? "PDF" : "picture",
                          view.first_row,
                          view.first_row + static_cast<std::size_t>(past - rows.begin()) - 1));
}

}  // namespace

Pages net_pages(const Subject& subject, const NetView& view, const Sheet& sheet, bool paged) {
  const Net& net = subject.net;
  check_pattern_size(piece_count(net));
  if (piece_count(net) == 0) throw Error(ErrorKind::usage, "the net has no piece to draw");
  begin_stage("drawing");
  const Xy room = room_on(sheet);
  const Layouter layouter(net, room);
  const double scale = static_cast<double>(scale_of(net));
  const Ruling ruling =
      sheet.unit ? Ruling{*sheet.unit * points_per_mm / scale} : layouter.choose(view.true_scale);
  if (const double tallest = sheet.unit ? layouter.tallest(ruling) : 0;
      tallest > (paged ? room.y : max_sheet_height)) {
    throw Error(ErrorKind::limit,
                fmt::format("at that unit a row is taller than the page; use --unit {:.2g}",
                            0.9 * *sheet.unit * room.y / tallest));
  }
  std::vector<Row> rows = layouter.rows(ruling);
  const std::size_t total = rows.size();
  const double used = arrange(net, rows, view, room, paged);

  // A single page is only as tall as it must be, so that it fits into a paper.
  const std::size_t count = rows.back().page + 1;
  Pages pages(count,
              Canvas({room.x + 2 * margin, header + (count == 1 ? used + 6 : room.y + margin)}));
  const RowPainter painter(subject, sheet.spiral);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].corner = {rows[i].corner.x + margin, rows[i].corner.y + header};
    painter.paint(pages[rows[i].page], rows[i], view.first_row + i, total);
  }
  const std::string caption = fmt::format(
      "{} pieces; rows {} to {} of {}; {}", piece_count(net), view.first_row,
      view.first_row + rows.size() - 1, total,
      ruling.is_true()
          ? fmt::format("true scale, {:.4g} mm to the unit", ruling.factor * scale / points_per_mm)
          : "thin intervals widened");
  for (std::size_t i = 0; i < count; ++i)
    paint_header(pages[i], subject, painter.has_spiral(),
                 caption + (count == 1 ? "" : fmt::format("; page {} of {}", i + 1, count)));
  return pages;
}

}  // namespace orthounfold::detail
