// The solid with its cuts, in an axonometric view.

#include <algorithm>
#include <cmath>
#include <map>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/draw/camera.hpp"
#include "orthounfold/draw/viewpoint.hpp"
#include "orthounfold/draw/views.hpp"

namespace orthounfold::detail {
namespace {

constexpr Pen solid_cut_pen{{0.12, 0.12, 0.12}, 0.5};
constexpr Pen fold_pen{{0.5, 0.5, 0.5}, 0.3};
constexpr Color bare_color{1, 0.75, 0.1};

using Place = std::array<Int128, 3>;

class Scene {
 public:
  Scene(const Subject& subject, const Camera& camera, const Medium& medium,
        std::span<const Index> hidden)
      : subject_(subject), camera_(camera), is_figure_(medium.is_figure()), hidden_(hidden) {
    // The solid lies under an invalid net, and shows through where no piece covers it.
    if (subject.failure) items_ = faces_in_sight(subject, camera, {bare_color});
    for (std::size_t i = 0; i < piece_count(subject.net); ++i) add_piece(i);
    for (const Overlap& overlap : subject.overlaps()) add_overlap(overlap);
    // More pieces get more room, up to the width of a page.
    const double natural =
        std::clamp(12 * std::sqrt(static_cast<double>(piece_count(subject.net))), 300.0, 560.0);
    framing_ = {items_, camera,
                medium.fit == Medium::Fit::natural
                    ? natural
                    : medium.paper().x - 2 * (medium.margin() + Framing::margin)};
    add_lines();
    if (medium.spiral) add_curve();
  }

  /// With room for the axes below.
  [[nodiscard]] Xy size() const { return {framing_.size().x, framing_.size().y + 30}; }

  void paint(Canvas& canvas) const {
    paint_items(canvas, items_, camera_, framing_);
    canvas.layer = Layer::labels;
    paint_numbers(canvas);
  }

 private:
  [[nodiscard]] Item spanning(const Place& a, const Place& b, int normal_axis, Pen pen) const {
    return item_of(subject_.net, a, b, normal_axis, pen);
  }

  [[nodiscard]] bool is_shown(std::size_t i) const {
    const Piece<Int128> piece = piece_of(subject_.net, i);
    return axis_of(piece.a) != axis_of(piece.b) &&
           (camera_.sees(cross(piece.a, piece.b)) || subject_.fails(i));
  }

  void add_piece(std::size_t i) {
    if (!is_shown(i)) return;
    const Piece<Int128> piece = piece_of(subject_.net, i);
    const int axis = axis_of(cross(piece.a, piece.b));
    if (const std::optional<Index> band = subject_.band_of(i))
      items_of_[*band].push_back(items_.size());
    items_.push_back(spanning(piece.origin, piece.point(piece.width, piece.height), axis,
                              {subject_.color_of(i).shaded(face_light[axis])}));
  }

  void add_overlap(const Overlap& overlap) {
    if (!is_shown(overlap.piece)) return;
    const Piece<Int128> piece = piece_of(subject_.net, overlap.piece);
    const auto [from, to] = overlap.area;
    items_.push_back(spanning(piece.point(from[0] - piece.x, from[1] - piece.y),
                              piece.point(to[0] - piece.x, to[1] - piece.y),
                              axis_of(cross(piece.a, piece.b)), {overlap_color}));
  }

  /// A line is thinner beside a thinner piece, so that dense cuts tint a face and do not black it
  /// out.
  void add_line(const Piece<Int128>& piece, const Place& from, const Place& to, Pen pen) {
    const bool along_a = from[axis_of(piece.a)] != to[axis_of(piece.a)];
    const double room =
        framing_.factor() * std::abs(static_cast<double>(along_a ? piece.height : piece.width));
    pen.width = std::min(pen.width, 0.1 * room);
    items_.push_back(spanning(from, to, -1, pen));
  }

  void add_lines() {
    const std::optional<CreasePattern> pattern = subject_.pattern();
    for (Index i = 0; i < piece_count(subject_.net); ++i) {
      const Piece<Int128> piece = piece_of(subject_.net, i);
      const std::array corners{piece.origin, piece.point(piece.width, 0),
                               piece.point(piece.width, piece.height),
                               piece.point(0, piece.height)};
      for (std::size_t side = 0; side < 4 && !pattern && is_shown(i); ++side)
        add_line(piece, corners[side], corners[(side + 1) % 4], solid_cut_pen);
      if (subject_.fails(i) && std::ranges::count(hidden_, i) == 0)
        marked_.push_back(spanning(corners[0], corners[2], 0, {}));
      if (!pattern) continue;
      pattern->for_each_edge_of(i, [&](const CreasePattern::Edge& edge) {
        const bool cut = edge.crease == CreasePattern::Crease::cut;
        if (edge.crease != CreasePattern::Crease::flat && (!cut || is_shown(i)))
          add_line(piece, pattern->at(i, edge.from).folded, pattern->at(i, edge.to).folded,
                   cut ? solid_cut_pen : fold_pen);
      });
    }
  }

  void add_curve() {
    for (const CurveLine& line : subject_.curve) {
      if (!is_shown(line.piece)) continue;
      const Piece<Int128> piece = piece_of(subject_.net, line.piece);
      Item item = spanning(piece.origin, piece.origin, -1, curve_pen(line.turned));
      for (const std::size_t k : {0, 1}) {
        const Direction way = k == 0 ? piece.a : piece.b;
        const double one = sign_of(way) * static_cast<double>(line.ends[0][k]) / 2;
        const double other = sign_of(way) * static_cast<double>(line.ends[1][k]) / 2;
        item.low[axis_of(way)] += std::min(one, other);
        item.high[axis_of(way)] += std::max(one, other);
      }
      items_.push_back(item);
    }
  }

  /// Each band's number goes on one of its largest pieces that is in view and has room. A failing
  /// piece that is in view is ringed, since it may be too thin to see.
  void paint_numbers(Canvas& canvas) const {
    constexpr std::size_t most_bands = 2000;
    constexpr std::size_t most_tries = 12;
    const double radius = is_figure_ ? 5.9 : items_of_.size() < 40 ? 5 : 3.6;
    const auto area = [&](std::size_t i) {
      const Item& item = items_[i];
      const int u = (item.normal_axis + 1) % 3;
      return (item.high[u] - item.low[u]) * (item.high[(u + 1) % 3] - item.low[(u + 1) % 3]);
    };
    for (const Item& item : marked_) {
      const Xy at = framing_.on_page(camera_.project(item.centre()));
      canvas.disc(at, 4, white, {fault_color, 1.4});
    }
    std::vector<Xy> taken;
    for (auto [band, own] : items_of_) {
      if (items_of_.size() > most_bands) break;
      std::ranges::stable_sort(own, std::greater(), area);
      own.resize(std::min(own.size(), most_tries));
      for (const std::size_t i : own) {
        const Vector centre = items_[i].centre();
        const Xy at = framing_.on_page(camera_.project(centre));
        if (std::ranges::any_of(taken,
                                [&](Xy other) {
                                  return std::hypot(other.x - at.x, other.y - at.y) < 2.4 * radius;
                                }) ||
            std::ranges::any_of(items_,
                                [&](const Item& item) { return camera_.hides(item, centre); }))
          continue;
        taken.push_back(at);
        canvas.disc(at, radius, white, {grey, 0.25});
        canvas.text(at, std::to_string(band), Align::centre, black,
                    radius * (band < 100 ? 1.2 : 0.85));
        break;
      }
    }
  }

  const Subject& subject_;
  const Camera& camera_;
  bool is_figure_;
  std::span<const Index> hidden_;
  std::vector<Item> items_;
  std::vector<Item> marked_;
  std::map<Index, std::vector<std::size_t>> items_of_;  // By band.
  Framing framing_;
};

void paint_axes(Canvas& canvas, const Camera& camera, Xy origin) {
  for (int axis = 0; axis < 3; ++axis) {
    Vector unit{};
    unit[axis] = 1;
    const Xy step = camera.project(unit);
    canvas.line(origin, {origin.x + 12 * step.x, origin.y + 12 * step.y}, {grey, 0.5});
    canvas.text({origin.x + 19 * step.x, origin.y + 19 * step.y},
                {name_of(static_cast<Axis>(axis))}, Align::centre, grey);
  }
}

}  // namespace

Pages solid_pages(const Subject& subject, const SolidView& view, const Medium& medium) {
  if (piece_count(subject.net) > max_solid_pieces) {
    throw Error(ErrorKind::limit,
                fmt::format("the cuts of {} pieces are too dense to read (the limit is {})",
                            piece_count(subject.net), max_solid_pieces));
  }
  begin_stage("drawing");
  const SolidView shown =
      medium.turn_to_failure && subject.failure ? view_of_failure(subject) : view;
  const std::vector<Index> hidden = hidden_failures(subject, shown);
  const Camera camera(shown);
  const Scene scene(subject, camera, medium, hidden);
  Canvas canvas(scene.size(), medium.font);
  scene.paint(canvas);
  paint_axes(canvas, camera, {24, canvas.size.y - 22});
  std::vector<LegendEntry> entries{{solid_cut_pen, "cut"}, {fold_pen, "fold"}};
  if (medium.spiral && !subject.curve.empty())
    entries.insert(entries.end(),
                   {{curve_pen(false), "curve"}, {curve_pen(true), "turned strand"}});
  if (!subject.failure) return framed(canvas, {entries, "", ""}, medium);
  entries.push_back({{fault_color, 1.4}, "failing piece", LegendEntry::Sample::disc});
  if (subject.failure->condition <= Condition::cover)
    entries.push_back({{bare_color, 6}, "not covered"});
  if (!subject.overlaps().empty()) entries.push_back({{overlap_color, 6}, "overlaps in the net"});
  std::string caption =
      fmt::format("seen with --turn {}{}", shown.quarter_turns, shown.from_below ? " --below" : "");
  if (hidden.size() == 1) caption += fmt::format("; piece {} is hidden", hidden.front());
  if (hidden.size() > 1) caption += fmt::format("; {} failing pieces are hidden", hidden.size());
  return framed(canvas, {entries, caption, subject.warning()}, medium);
}

}  // namespace orthounfold::detail
