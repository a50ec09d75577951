#include "study/plot/tags.hpp"

#include <algorithm>

namespace orthounfold::plot {
namespace {

// For a panel of one column's width.
constexpr double tag_height = 0.058;
constexpr double tag_width = 0.2;
constexpr double tag_gap = 0.025;
constexpr double inches_per_letter = 0.058;

/// Moves each tag in this direction, until it is clear of those before it.
void spread(std::vector<TagPlace>& places, double direction) {
  for (auto place = places.begin(); place != places.end(); ++place) {
    for (auto other = places.begin(); other != place; ++other) {
      if (other->ends_here == place->ends_here && std::abs(other->x - place->x) < tag_width)
        place->y = direction * std::max(direction * place->y, direction * other->y + tag_height);
    }
  }
}

}  // namespace

std::vector<TagPlace> place_tags(const Panel& panel, const PlotAxis& x, const PlotAxis& y) {
  std::vector<TagPlace> places;
  for (const Series& series : panel.series) {
    std::vector<Sample> in_view = series.samples;
    std::erase_if(in_view, [&](const Sample& sample) { return y.share_of(sample.y) > 1; });
    if (series.tag.empty() || in_view.empty()) continue;
    const bool is_bound = series.style.empty();
    const Sample& at = in_view[is_bound ? 7 * in_view.size() / 8 : in_view.size() - 1];
    places.push_back({&series, x.share_of(at.x) + (is_bound ? -tag_gap : tag_gap),
                      y.share_of(at.y) + (is_bound ? tag_gap : 0), is_bound});
  }
  // Moving them apart upwards, and again downwards, gives two answers. Their mean is fair.
  std::ranges::stable_sort(places, {}, &TagPlace::y);
  std::vector<TagPlace> lowered(places.rbegin(), places.rend());
  spread(places, 1);
  spread(lowered, -1);
  for (std::size_t i = 0; i < places.size(); ++i)
    places[i].y = std::max((places[i].y + lowered[places.size() - 1 - i].y) / 2, 0.6 * tag_height);
  return places;
}

double room_for_tags(const Panel& panel) {
  std::size_t letters = 0;
  for (const Series& series : panel.series) {
    if (!series.style.empty()) letters = std::max(letters, series.tag.size());
  }
  return inches_per_letter * static_cast<double>(letters);
}

}  // namespace orthounfold::plot
