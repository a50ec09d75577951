#pragma once

// From lengths in a net to lengths on a page.

#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// Turns a length of the net into one on the page.
struct Ruling {
  double factor = 1;
  double least = 0;  ///< With `most`, this widens thin intervals and shortens long ones.
  double most = 1e300;

  [[nodiscard]] bool is_true() const { return least == 0; }
  [[nodiscard]] Ruling times(double zoom) const {
    return {factor * zoom, least * zoom, most * zoom};
  }
  double operator()(Int128 length) const;
};

/// An increasing, piecewise linear map from a coordinate of the net to points on the page.
class Scale {
 public:
  Scale() = default;
  Scale(std::vector<Int128> knots, const Ruling& ruling);

  [[nodiscard]] Int128 low() const { return knots_.front(); }
  [[nodiscard]] Int128 high() const { return knots_.back(); }
  [[nodiscard]] double length() const { return places_.back(); }

  /// What is out of range lands on an end.
  double operator()(Int128 value) const;

 private:
  std::vector<Int128> knots_;
  std::vector<double> places_;
};

}  // namespace orthounfold::detail
