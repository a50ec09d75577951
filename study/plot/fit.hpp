#pragma once

#include <span>

namespace orthounfold::plot {

struct Line {
  double slope = 0;
  double intercept = 0;
  double residual = 0;  ///< The root mean square of the errors in y.
};

/// Least squares. Needs two different values of x.
Line fit_line(std::span<const double> xs, std::span<const double> ys);

}  // namespace orthounfold::plot
