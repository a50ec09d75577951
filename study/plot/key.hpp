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

/// The strings are options of gnuplot, and the lengths are inches.
class Key {
 public:
  explicit Key(const Figure& figure);

  [[nodiscard]] const Style& style_of(const Series& series) const {
    return styles()[places_.at(series.style)];
  }
  [[nodiscard]] std::string color_of(const Series& series) const;
  [[nodiscard]] std::string line_of(const Series& series) const;

  /// A star for a run that gave up, and a cross for one that failed, in the colour of its series.
  [[nodiscard]] std::string mark_of(const Series& series, Status status) const;

  /// A series that is named beside its curve gets entries for its marks alone.
  void add(const Series& series, bool is_named, bool has_misfit);

  [[nodiscard]] double height() const;

  /// Draws it at the foot of a figure of this height.
  [[nodiscard]] std::string commands(double figure_height) const;

 private:
  /// Entries in as many columns as the longest of them allows.
  struct Block {
    std::vector<std::string> entries;
    double widest = 0;

    void add_once(std::string_view look, const std::string& title);
    [[nodiscard]] std::size_t columns(double width) const;
    [[nodiscard]] std::size_t rows(double width) const;
  };

  std::map<std::string, std::size_t> places_;
  double width_;
  Block curves_;
  Block marks_;
};

}  // namespace orthounfold::plot
