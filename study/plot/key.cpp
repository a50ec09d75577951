#include "study/plot/key.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/unfolder.hpp"
#include "study/plot/gnuplot.hpp"

namespace orthounfold::plot {
namespace {

void add_once(std::vector<std::string>& entries, std::string_view look, const std::string& title) {
  const std::string entry =
      fmt::format("keyentry with {} title {} noenhanced", look, gnuplot_label(title));
  if (std::ranges::count(entries, entry) == 0) entries.push_back(entry);
}

}  // namespace

// Any one of colour, dash and mark tells them apart. The first are from Okabe and Ito's palette.
std::span<const Style> styles() {
  static constexpr auto table = std::to_array<Style>({{"#E69F00", "solid", 4, 0.42},
                                                      {"#0072B2", "(8,4)", 6, 0.42},
                                                      {"#009E73", "(8,3,2,3)", 8, 0.5},
                                                      {"#000000", "(2,3)", 12, 0.42},
                                                      {"#56B4E9", "(14,4)", 10, 0.5},
                                                      {"#CC3399", "solid", 14, 0.45},
                                                      {"#D55E00", "(4,4)", 6, 0.42},
                                                      {"#6A3D9A", "(10,3)", 4, 0.42},
                                                      {"#8C6D31", "(6,2,2,2)", 12, 0.45},
                                                      {"#7F9F00", "(3,2)", 8, 0.5}});
  return table;
}

// Each of our algorithms has the same style in all figures. Other series get the least used ones.
Key::Key(const Figure& figure) {
  std::vector<int> uses(styles().size());
  for (const bool ours : {true, false}) {
    for (const Panel& panel : figure.panels) {
      for (const Series& series : panel.series) {
        const auto own = std::ranges::find(unfolders(), series.style, &Unfolder::name);
        if (series.style.empty() || places_.contains(series.style) ||
            ours != (own != unfolders().end()))
          continue;
        const auto least_used = uses.rend() - std::min_element(uses.rbegin(), uses.rend()) - 1;
        ++uses[places_[series.style] =
                   (ours ? own - unfolders().begin() : least_used) % uses.size()];
      }
    }
  }
}

std::string Key::color_of(const Series& series) const {
  return series.style.empty() ? "rgb '#707070'"
                              : fmt::format("rgb colors[{}]", places_.at(series.style) + 1);
}

std::string Key::line_of(const Series& series, double width) const {
  if (!series.crowd.empty()) return "lc '#b8b8b8' lw 0.6 dt solid";
  if (series.style.empty()) return "lc '#8c8c8c' lw 0.8 dt (3,5)";
  return fmt::format("lc {} lw {:.2g}*line_width dt {}", color_of(series), width,
                     style_of(series).dash);
}

std::string Key::mark_of(const Series& series, Status status) const {
  return fmt::format("points lc {} {} ps 0.6", color_of(series),
                     is_failure(status) ? "lw 1.4 pt 2" : "lw 1 pt 3");
}

void Key::add(const Series& series, bool has_misfit) {
  for (const Sample& run : series.failures)
    add_once(marks_, mark_of(series, run.status),
             fmt::format("{}: {}", series.label, name_of(run.status)));
  if (series.samples.empty()) return;
  if (series.is_plain_line())
    return add_once(curves_, "lines " + line_of(series, 1),
                    series.style.empty() ? "a bound" : series.crowd);
  if (series.has_medians)
    add_once(marks_, "boxes fc '#d0d0d0' fs solid noborder", "range; marks: lower median");
  if (series.tag.empty())
    add_once(curves_,
             fmt::format("linespoints {} pt {} ps {}", line_of(series, 1),
                         style_of(series).mark + 1, style_of(series).size),
             series.label);
  for (const Sample& sample : series.samples) {
    const bool filled = sample.status == Status::verified;
    add_once(marks_, fmt::format("points lc '#555555' pt {} ps 0.36", filled ? 7 : 6),
             filled ? "filled: net verified" : "hollow: counted only");
  }
  if (has_misfit)
    add_once(marks_, fmt::format("points {}", misfit_mark), "zero or less, on the edge");
}

std::vector<std::string> Key::entries() const {
  std::vector<std::string> all = curves_;
  all.insert(all.end(), marks_.begin(), marks_.end());
  return all;
}

}  // namespace orthounfold::plot
