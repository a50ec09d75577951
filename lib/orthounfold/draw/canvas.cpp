#include "orthounfold/draw/canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "orthounfold/draw/render.hpp"

namespace orthounfold::detail {
namespace {

std::array<Xy, 4> rectangle(Xy a, Xy b) { return {a, {b.x, a.y}, b, {a.x, b.y}}; }

}  // namespace

long Color::packed() const {
  return std::lround(255 * red) << 16 | std::lround(255 * green) << 8 | std::lround(255 * blue);
}

// Hue, lightness and chroma each advance by an irrational step, so no colour comes back.
Color band_color(Index node) {
  const auto step = [&](double start, double stride) {
    return std::fmod(start + stride * node, 1.0);
  };
  const double hue = 6 * step(0.57, 0.6180339887);
  const double brightest = 1 - 0.14 * step(0.4, 0.7548776662);
  const double chroma = 0.24 + 0.22 * step(0.3, 0.5698402910);
  const auto channel = [&](double offset) {
    const double k = std::fmod(offset + hue, 6.0);
    return brightest - chroma * std::clamp(std::min(k, 4 - k), 0.0, 1.0);
  };
  // Blue and violet look darker than they are, and are mixed with more white.
  const double luminance = 0.3 * channel(5) + 0.6 * channel(3) + 0.1 * channel(1);
  const double kept = std::min(1.0, 0.25 / (1 - luminance));
  return {std::lerp(1, channel(5), kept), std::lerp(1, channel(3), kept),
          std::lerp(1, channel(1), kept)};
}

void Canvas::line(std::span<const Xy> points, const Pen& pen) {
  if (points.size() > 1)
    marks_.push_back({Mark::Kind::line, layer, pen, {points.begin(), points.end()}});
}

void Canvas::line(Xy from, Xy to, const Pen& pen) { line(std::array{from, to}, pen); }

void Canvas::loop(std::span<const Xy> points, const Pen& pen) {
  marks_.push_back({Mark::Kind::loop, layer, pen, {points.begin(), points.end()}});
}

// The hairline closes the gaps that anti-aliasing leaves between neighbours.
void Canvas::fill(std::span<const Xy> polygon, Color color) {
  marks_.push_back(
      {Mark::Kind::polygon, layer, {color, 0.25}, {polygon.begin(), polygon.end()}, color});
}

void Canvas::fill_rectangle(Xy corner, Xy opposite, Color color) {
  fill(rectangle(corner, opposite), color);
}

void Canvas::outline_rectangle(Xy corner, Xy opposite, const Pen& pen) {
  loop(rectangle(corner, opposite), pen);
}

void Canvas::disc(Xy centre, double radius, Color color, const Pen& pen) {
  marks_.push_back({Mark::Kind::disc, layer, pen, {centre}, color, radius});
}

void Canvas::text(Xy at, const std::string& words, Align align, Color color, double font_size,
                  bool turned) {
  marks_.push_back(
      {Mark::Kind::text, layer, {color}, {at}, color, font_size, words, align, turned});
}

double Canvas::width_of(const std::string& words, double font_size) const {
  return text_width(words, font, font_size);
}

void Canvas::add(const Canvas& other, Xy corner, double scale) {
  for (Mark mark : other.marks_) {
    for (Xy& point : mark.points) point = {corner.x + scale * point.x, corner.y + scale * point.y};
    mark.pen.width *= scale;
    const double least =
        mark.kind == Mark::Kind::text ? std::min(mark.size, least_printed_font) : 0;
    mark.size = std::max(scale * mark.size, least);
    marks_.push_back(std::move(mark));
  }
}

}  // namespace orthounfold::detail
