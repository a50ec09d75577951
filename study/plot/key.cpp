#include "study/plot/key.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/unfolder.hpp"
#include "study/plot/gnuplot.hpp"
#include "study/plot/lettering.hpp"

namespace orthounfold::plot {
namespace {

constexpr double key_row_height = 0.125;
constexpr double key_sample_width = 0.36;
constexpr double key_gap = 0.04;

std::string_view mishap_in_words(Status status) {
  switch (status) {
    case Status::gave_up:
      return "gave up";
    case Status::invalid:
      return "gave an invalid net";
    case Status::timed_out:
      return "ran out of time";
    case Status::no_net:
      return "wrote no net";
    case Status::unreadable:
      return "wrote an unreadable net";
    default:
      return name_of(status);
  }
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

// Our algorithms have the same styles in all figures, as far as the styles go round. Other series
// get the least used ones.
Key::Key(const Figure& figure) : width_(figure.look.width) {
  std::vector<int> uses(styles().size());
  for (const bool ours : {true, false}) {
    for (const Panel& panel : figure.panels) {
      for (const Series& series : panel.series) {
        const auto own = static_cast<std::size_t>(
            std::ranges::find(unfolders(), series.style, &Unfolder::name) - unfolders().begin());
        if (series.style.empty() || places_.contains(series.style) ||
            ours != (own < std::min(unfolders().size(), uses.size())))
          continue;
        const auto least_used = uses.rend() - std::min_element(uses.rbegin(), uses.rend()) - 1;
        ++uses[places_[series.style] = ours ? own : static_cast<std::size_t>(least_used)];
      }
    }
  }
}

std::string Key::color_of(const Series& series) const {
  return series.style.empty() ? "rgb '#707070'"
                              : fmt::format("rgb colors[{}]", places_.at(series.style) + 1);
}

std::string Key::line_of(const Series& series) const {
  if (!series.crowd.empty()) return "lc '#b8b8b8' lw 0.6 dt solid";
  if (series.style.empty()) return "lc '#8c8c8c' lw 0.8 dt (3,5)";
  return fmt::format("lc {} lw line_width dt {}", color_of(series), style_of(series).dash);
}

std::string Key::mark_of(const Series& series, Status status) const {
  return fmt::format("points lc {} {} ps 0.6", color_of(series),
                     is_failure(status) ? "lw 1.4 pt 2" : "lw 1 pt 3");
}

void Key::add(const Series& series, bool is_named, bool has_misfit) {
  for (const Sample& run : series.failures)
    marks_.add_once(mark_of(series, run.status),
                    fmt::format("{} {}", series.label, mishap_in_words(run.status)));
  if (series.samples.empty()) return;
  if (series.is_plain_line()) {
    const std::string title = is_named ? "an upper bound" : "the bound " + series.label;
    return curves_.add_once("lines " + line_of(series),
                            series.style.empty() ? title : series.crowd);
  }
  if (!is_named)
    curves_.add_once(fmt::format("linespoints {} pt {} ps {}", line_of(series),
                                 style_of(series).mark + 1, style_of(series).size),
                     series.label);
  for (const Sample& sample : series.samples) {
    const bool filled = sample.status == Status::verified;
    marks_.add_once(
        fmt::format("points lc '#555555' pt {} ps 0.36", filled ? 7 : 6),
        filled ? "filled: the net was built and verified" : "hollow: the net was only counted");
  }
  if (series.has_spread())
    marks_.add_once("boxes fc '#d0d0d0' fs solid noborder",
                    "the shade spans all runs; marks are medians");
  if (has_misfit)
    marks_.add_once(fmt::format("points {}", misfit_mark), "zero or less, drawn on the edge");
}

double Key::height() const {
  return key_row_height * static_cast<double>(curves_.rows(width_) + marks_.rows(width_)) +
         2 * key_gap;
}

// Each column is a key of its own, so that it stands where it is put.
std::string Key::commands(double figure_height) const {
  std::string text;
  double top = height() - key_gap;
  for (const Block* block : {&curves_, &marks_}) {
    const std::span entries(block->entries);
    const std::size_t rows = block->rows(width_);
    for (std::size_t first = 0, column = 0; first < entries.size(); first += rows, ++column) {
      text += fmt::format(
          "set key at screen {:.3f},{:.4f} left top vertical Left reverse samplen 2.5 spacing "
          "1.1\nplot [0:1][0:1] {}{}2 notitle\nunset label\n",
          static_cast<double>(column) / static_cast<double>(block->columns(width_)),
          top / figure_height,
          fmt::join(entries.subspan(first, std::min(rows, entries.size() - first)), next_plot),
          next_plot);
    }
    top -= key_row_height * static_cast<double>(rows);
  }
  return text;
}

void Key::Block::add_once(std::string_view look, const std::string& title) {
  const std::string entry =
      fmt::format("keyentry with {} title {} noenhanced", look, gnuplot_label(title));
  if (std::ranges::count(entries, entry) == 0) entries.push_back(entry);
  widest = std::max(widest, text_width(title));
}

std::size_t Key::Block::columns(double width) const {
  return std::max<std::size_t>(static_cast<std::size_t>(width / (key_sample_width + widest)), 1);
}

std::size_t Key::Block::rows(double width) const {
  return (entries.size() + columns(width) - 1) / columns(width);
}

}  // namespace orthounfold::plot
