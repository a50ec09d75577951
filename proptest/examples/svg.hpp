#pragma once

// Reads our own SVG files back.

#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include "orthounfold/draw/canvas.hpp"

namespace orthounfold::examples {

/// The text of a named group.
inline std::string group(const std::string& svg, const std::string& name) {
  const std::size_t begin = svg.find("<g id=\"" + name + "\"");
  return begin == std::string::npos ? "" : svg.substr(begin, svg.find("</g>", begin) - begin);
}

struct SvgPath {
  std::vector<detail::Xy> points;  ///< A closed one ends with its first again.
  bool closed = false;

  [[nodiscard]] double length() const {
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
      sum += std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
    return sum;
  }

  /// Positive if it runs counter-clockwise on the page.
  [[nodiscard]] double area() const {
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
      sum += (points[i].x - points[i - 1].x) * (points[i].y + points[i - 1].y) / 2;
    return sum;
  }
};

inline std::vector<SvgPath> paths_in(const std::string& text) {
  std::vector<SvgPath> paths;
  for (std::size_t at = 0; (at = text.find(" d=\"M", at)) != std::string::npos; ++at) {
    std::istringstream in(text.substr(at + 4, text.find('"', at + 4) - at - 4));
    SvgPath& path = paths.emplace_back();
    char letter = 0;
    for (detail::Xy point; in >> letter >> point.x >> point.y;) path.points.push_back(point);
    path.closed = letter == 'Z';
    if (path.closed) path.points.push_back(path.points.front());
  }
  return paths;
}

inline double total_length(const std::string& text) {
  double length = 0;
  for (const SvgPath& path : paths_in(text)) length += path.length();
  return length;
}

}  // namespace orthounfold::examples
