#include "study/plot/tags.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <tuple>

#include "study/plot/lettering.hpp"

namespace orthounfold::plot {
namespace {

// In inches, from a tag to the middle of a line or of a mark.
constexpr double own_gap = 0.04;
constexpr double least_gap = 0.035;
constexpr double ample_gap = 0.07;

/// Between the points that stand for a curve. It is well below the least gap.
constexpr double dot_spacing = 0.01;

struct TextBox {
  Spot centre;
  Spot half;

  /// Negative if they overlap.
  [[nodiscard]] double gap_to(const TextBox& other) const {
    return std::max(std::abs(centre.x - other.centre.x) - half.x - other.half.x,
                    std::abs(centre.y - other.centre.y) - half.y - other.half.y);
  }

  [[nodiscard]] bool is_within(Spot room) const {
    return centre.x >= half.x && centre.x + half.x <= room.x && centre.y >= half.y &&
           centre.y + half.y <= room.y;
  }
};

/// The points of all that a series draws between the axes, with those of its line last and in
/// order.
std::vector<Spot> dots_of(const Series& series, const PlotAxis& x, const PlotAxis& y, Spot room) {
  const auto spot_of = [&](const Sample& sample) {
    return Spot{room.x * x.share_of(sample.x), room.y * y.share_of(sample.y)};
  };
  std::vector<Spot> dots;
  std::ranges::transform(series.failures, std::back_inserter(dots), spot_of);
  for (std::size_t i = 0; i < series.samples.size(); ++i) {
    const Spot to = spot_of(series.samples[i]);
    const Spot from = i > 0 && series.joined ? spot_of(series.samples[i - 1]) : to;
    if (std::min(from.y, to.y) > room.y) continue;
    const int steps = 1 + static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / dot_spacing);
    for (int step = 1; step <= steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      const Spot dot{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
      if (dot.y <= room.y) dots.push_back(dot);
    }
  }
  return dots;
}

class TagPlacer {
 public:
  TagPlacer(const Panel& panel, const PlotAxis& x, const PlotAxis& y, Spot room) : room_(room) {
    for (const Series& series : panel.series) dots_.push_back(dots_of(series, x, y, room));
  }

  struct Offer {
    TextBox box{};
    double gap = 0;
  };

  /// The place that is farthest from all else, and of several ample ones the last on the curve.
  [[nodiscard]] Offer offer_for(std::size_t curve, std::span<const std::string> lines) const {
    constexpr std::ptrdiff_t stride = 3;
    constexpr auto ways =
        std::to_array<Spot>({{1, 0}, {0, 1}, {-1, 1}, {1, -1}, {0, -1}, {1, 1}, {-1, -1}, {-1, 0}});
    Spot half{0, line_height * static_cast<double>(lines.size()) / 2};
    for (const std::string& line : lines) half.x = std::max(half.x, text_width(line) / 2);
    Offer best;
    for (std::ptrdiff_t i = std::ssize(dots_[curve]) - 1; i >= 0; i -= stride) {
      const Spot dot = dots_[curve][i];
      for (const Spot way : ways) {
        const TextBox box{{dot.x + way.x * (half.x + own_gap), dot.y + way.y * (half.y + own_gap)},
                          half};
        if (const double gap = gap_round(box, curve); gap > best.gap) best = {box, gap};
      }
    }
    return best;
  }

  void take(const TextBox& box) { taken_.push_back(box); }

 private:
  /// Up to an ample one. It is at most zero if the box is outside, or too close to anything.
  [[nodiscard]] double gap_round(const TextBox& box, std::size_t own) const {
    if (!box.is_within(room_)) return 0;
    double gap = ample_gap;
    for (const TextBox& other : taken_) gap = std::min(gap, box.gap_to(other));
    for (std::size_t curve = 0; curve < dots_.size(); ++curve) {
      for (const Spot dot : dots_[curve]) {
        const double to_dot = box.gap_to({dot, {0, 0}});
        if (to_dot < least_gap) return 0;
        if (curve != own) gap = std::min(gap, to_dot);
      }
    }
    return gap;
  }

  Spot room_;
  std::vector<std::vector<Spot>> dots_;
  std::vector<TextBox> taken_;
};

}  // namespace

std::vector<TagPlace> place_tags(const Panel& panel, const PlotAxis& x, const PlotAxis& y,
                                 Spot room) {
  std::vector<TagPlace> places;
  if (std::ranges::all_of(panel.series, &std::string::empty, &Series::tag)) return places;
  TagPlacer placer(panel, x, y, room);
  for (std::size_t i = 0; i < panel.series.size(); ++i) {
    const Series& series = panel.series[i];
    if (series.tag.empty()) continue;
    std::vector lines{series.tag};
    TagPlacer::Offer offer = placer.offer_for(i, lines);
    if (const std::size_t space = series.tag.find(' '); space != std::string::npos) {
      const std::vector broken{series.tag.substr(0, space), series.tag.substr(space + 1)};
      if (const TagPlacer::Offer other = placer.offer_for(i, broken); other.gap > offer.gap)
        std::tie(lines, offer) = std::pair(broken, other);
    }
    if (offer.gap <= 0) continue;
    placer.take(offer.box);
    double top = offer.box.centre.y + offer.box.half.y;
    for (std::string& line : lines) {
      places.push_back({&series, std::move(line), {offer.box.centre.x, top - line_height / 2}});
      top -= line_height;
    }
  }
  return places;
}

}  // namespace orthounfold::plot
