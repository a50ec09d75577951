#pragma once

// How each series of a figure looks, and the key that says so.

#include <map>
#include <string>
#include <vector>

#include "study/plot/figure.hpp"

namespace orthounfold::plot {

/// `mark` is hollow; `mark + 1` is the same shape filled.
struct Style {
  std::string_view color;
  std::string_view dash;
  int mark;
  double size;
};

/// A script has their colours in its array `colors`.
std::span<const Style> styles();

inline constexpr std::string_view misfit_mark = "lc '#555555' lw 0.7 pt 10 ps 0.8";

/// The strings are options of gnuplot.
class Key {
 public:
  explicit Key(const Figure& figure);

  [[nodiscard]] const Style& style_of(const Series& series) const {
    return styles()[places_.at(series.style)];
  }
  [[nodiscard]] std::string color_of(const Series& series) const;
  [[nodiscard]] std::string line_of(const Series& series, double width) const;

  /// A star for a run that gave up, and a cross for one that failed, in the colour of its series.
  [[nodiscard]] std::string mark_of(const Series& series, Status status) const;

  void add(const Series& series, bool has_misfit);

  /// Those of the curves, and then those of the kinds of mark.
  [[nodiscard]] std::vector<std::string> entries() const;

 private:
  std::map<std::string, std::size_t> places_;
  std::vector<std::string> curves_;
  std::vector<std::string> marks_;
};

}  // namespace orthounfold::plot
