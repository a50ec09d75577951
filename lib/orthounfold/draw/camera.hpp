#pragma once

// Axis-parallel things in space, and the order in which to paint them.

#include <array>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/draw/draw.hpp"

namespace orthounfold::detail {

using Vector = std::array<double, 3>;

/// A rectangle or a segment.
struct Item {
  Vector low;
  Vector high;
  int normal_axis;  ///< -1 for a segment.
  Pen pen;

  [[nodiscard]] Vector centre() const {
    return {(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2};
  }
};

class Camera {
 public:
  explicit Camera(const SolidView& view) {
    constexpr double degree = std::numbers::pi / 180;
    const double azimuth = (242 + 90.0 * view.quarter_turns) * degree;
    const double elevation = (view.from_below ? -38 : 38) * degree;
    const auto [east, north] = std::pair(std::cos(azimuth), std::sin(azimuth));
    eye_ = {east * std::cos(elevation), north * std::cos(elevation), std::sin(elevation)};
    right_ = {-north, east, 0};
    down_ = {east * std::sin(elevation), north * std::sin(elevation), -std::cos(elevation)};
  }

  /// The side of a plane across `axis` on which the eye is.
  [[nodiscard]] int side_of_eye(int axis) const { return eye_[axis] > 0 ? 1 : -1; }
  [[nodiscard]] bool sees(Direction normal) const {
    return sign_of(normal) == side_of_eye(axis_of(normal));
  }

  [[nodiscard]] Xy project(const Vector& point) const {
    const auto along = [&](const Vector& v) {
      return point[0] * v[0] + point[1] * v[1] + point[2] * v[2];
    };
    return {along(right_), along(down_)};
  }

  /// Whether a rectangle lies between a point and the eye.
  [[nodiscard]] bool hides(const Item& item, const Vector& point) const;

 private:
  Vector eye_{};
  Vector right_{};
  Vector down_{};
};

/// The rectangles must come first.
std::vector<Item> back_to_front(std::vector<Item> items, const Camera& camera);

std::vector<Xy> outline(const Item& item, const Camera& camera);

/// How bright the faces across each axis are.
inline constexpr Vector face_light{0.8, 0.9, 1};

/// Fits what the camera sees of some items into a square, and centres it from left to right.
class Framing {
 public:
  Framing() = default;
  Framing(const std::vector<Item>& items, const Camera& camera, double side);

  /// With a margin, and no taller than it must be.
  [[nodiscard]] Xy size() const { return {side_ + 2 * margin, extent_.y + 2 * margin}; }
  [[nodiscard]] double factor() const { return factor_; }
  [[nodiscard]] Xy on_page(Xy seen) const {
    return {margin + (side_ - extent_.x) / 2 + (seen.x - low_.x) * factor_,
            margin + (seen.y - low_.y) * factor_};
  }

  static constexpr double margin = 8;

 private:
  Xy low_{HUGE_VAL, HUGE_VAL};
  Xy extent_;
  double side_ = 0;
  double factor_ = 0;
};

/// The rectangles must come first.
void paint_items(Canvas& canvas, std::vector<Item> items, const Camera& camera,
                 const Framing& framing);

}  // namespace orthounfold::detail
