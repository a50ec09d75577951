#include "study/plot/fit.hpp"

#include <cmath>
#include <vector>

#include <boost/math/statistics/linear_regression.hpp>

namespace orthounfold::plot {

Line fit_line(std::span<const double> xs, std::span<const double> ys) {
  const auto [intercept, slope] = boost::math::statistics::simple_ordinary_least_squares(
      std::vector(xs.begin(), xs.end()), std::vector(ys.begin(), ys.end()));
  double squares = 0;
  for (std::size_t i = 0; i < xs.size(); ++i)
    squares += std::pow(ys[i] - intercept - slope * xs[i], 2);
  return {slope, intercept, std::sqrt(squares / static_cast<double>(xs.size()))};
}

}  // namespace orthounfold::plot
