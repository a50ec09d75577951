#pragma once

#include <string>
#include <vector>

#include "study/plot/figure.hpp"

namespace orthounfold::plot {

/// One axis of a panel. A logarithmic one plots the logarithms themselves, since counts outgrow
/// doubles: to base 2 for counts, and to base 10 for times.
class PlotAxis {
 public:
  /// `name` is 'x' or 'y'. Throws a usage error if a linear axis cannot hold a value.
  PlotAxis(char name, const Panel& panel, const Look& look);

  /// The gnuplot commands that set it up.
  [[nodiscard]] std::string setup(int most_tics) const;

  /// The gnuplot expression for a column of the data. What has no place lands on the low edge.
  [[nodiscard]] std::string place(const std::string& column) const;

  /// Where a value lies, from 0 at the low edge to 1 at the high one.
  [[nodiscard]] double share_of(const Value& value) const;

  /// Whether a logarithmic axis has a value of zero or less.
  [[nodiscard]] bool has_misfit() const { return has_misfit_; }
  [[nodiscard]] bool fits(const Value& value) const { return !is_log_ || value.is_positive(); }

 private:
  /// The tics of a logarithmic axis as plain numbers, if they are all short.
  [[nodiscard]] std::string plain_tics(double step) const;

  char name_;
  std::string label_;
  bool is_log_ = true;
  bool has_misfit_ = false;
  bool is_whole_ = true;
  int base_ = 2;
  double first_ = 0;
  double last_ = 0;
};

}  // namespace orthounfold::plot
