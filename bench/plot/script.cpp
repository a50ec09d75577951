// The look of all figures: 3.4 inches wide, which is one column of a two-column journal.

#include <algorithm>
#include <array>
#include <numbers>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bench/plot/gnuplot.hpp"
#include "orthounfold/io/text.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold::plot {
namespace {

constexpr double width = 3.4;
constexpr double key_row_height = 0.125;

/// Each algorithm has its own colour (from Okabe and Ito's palette), dash and mark, so any one of
/// the three tells them apart. The marks shrink, so that all show where they coincide. `mark` is
/// hollow; `mark + 1` is the same shape filled.
struct Style {
  std::string_view color;
  std::string_view dash;
  int mark;
  double size;
};

constexpr std::array<Style, 6> styles{{{"#E69F00", "solid", 4, 0.5},
                                       {"#0072B2", "(8,4)", 6, 0.45},
                                       {"#009E73", "(8,3,2,3)", 8, 0.5},
                                       {"#000000", "(2,3)", 12, 0.3},
                                       {"#CC79A7", "(14,4)", 10, 0.36},
                                       {"#D55E00", "(4,6)", 14, 0.36}}};
constexpr std::array<std::string_view, 4> variant_dashes{"solid", "(14,5)", "(3,5)", "(10,4,3,4)"};

const Style& style_of(const Series& series) {
  const auto place =
      std::ranges::find(algorithms(), series.algorithm, &Algorithm::name) - algorithms().begin();
  return styles[static_cast<std::size_t>(place) % styles.size()];
}

std::string line_of(const Series& series) {
  const std::string_view variant =
      variant_dashes[static_cast<std::size_t>(series.variant) % variant_dashes.size()];
  if (series.algorithm.empty()) return fmt::format("lc '#8c8c8c' lw 0.8 dt {}", variant);
  return fmt::format("lc '{}' lw 1 dt {}", style_of(series).color,
                     series.variant == 0 ? style_of(series).dash : variant);
}

std::string label_of(const std::string& column) {
  if (column == "refinement") return "refinement K";
  if (column == "bands") return "bands N";
  if (column == "vertices") return "vertices V";
  if (column == "max_visits") return "most visits to a band";
  if (column.ends_with("_seconds")) return column.substr(0, column.find('_')) + " time (s)";
  return column;
}

/// Times are in powers of ten, counts in powers of two.
double divisor_of(const std::string& column) {
  return column.ends_with("_seconds") ? std::numbers::ln10 / std::numbers::ln2 : 1;
}

std::string axis_setup(char axis, const std::string& column, double low, double high,
                       int most_tics) {
  const double divisor = divisor_of(column);
  const double pad = 0.04 * (high - low) / divisor + 0.1;
  double first = low / divisor - pad;
  double last = high / divisor + pad;
  if (std::floor(last) - std::ceil(first) < 1) {  // An axis needs two tics.
    first = std::floor(first) - pad;
    last = std::ceil(last) + pad;
  }
  double step = 1;
  while ((last - first) / step > most_tics) step *= 2;
  return fmt::format(
      "set {0}range [{1:.3f}:{2:.3f}]; set {0}tics {3}; set format {0} '{4}^{{%.0f}}'; set "
      "{0}label {5} noenhanced\n",
      axis, first, last, step, divisor == 1 ? 2 : 10, gnuplot_string(label_of(column)));
}

std::string panel_commands(const Panel& panel, int& next_series, int most_tics) {
  Sample least{HUGE_VAL, HUGE_VAL};
  Sample most{-HUGE_VAL, -HUGE_VAL};
  std::vector<std::string> plots;
  for (const Series& series : panel.series) {
    for (const Sample& sample : series.samples) {
      least = {std::min(least.x, sample.x), std::min(least.y, sample.low)};
      most = {std::max(most.x, sample.x), std::max(most.y, sample.high)};
    }
    const auto scaled = [](int field, const std::string& column) {
      return divisor_of(column) == 1 ? std::to_string(field)
                                     : fmt::format("(${} * log10(2))", field);
    };
    const std::string from =
        fmt::format("data every ::{}::{} using {}", next_series,
                    next_series + std::ssize(series.samples) - 1, scaled(3, panel.x_column));
    next_series += static_cast<int>(series.samples.size());
    const Style& style = style_of(series);
    if (std::ranges::any_of(series.samples,
                            [](const Sample& sample) { return sample.low < sample.high; })) {
      plots.insert(
          plots.begin(),
          fmt::format("{}:{}:{} with filledcurves fc '{}' fs transparent solid 0.16 noborder", from,
                      scaled(5, panel.y_column), scaled(6, panel.y_column), style.color));
    }
    const std::string points = fmt::format("{}:{}", from, scaled(4, panel.y_column));
    plots.push_back(fmt::format("{} with lines {}", points, line_of(series)));
    if (series.algorithm.empty()) continue;
    plots.push_back(fmt::format("{}:({} + $7) with points lc '{}' lw 0.7 pt variable ps {}", points,
                                style.mark, style.color, style.size));
  }
  return fmt::format("set title {} noenhanced\n{}{}plot {}\n", gnuplot_string(panel.title),
                     axis_setup('x', panel.x_column, least.x, most.x, most_tics),
                     axis_setup('y', panel.y_column, least.y,
                                std::min(most.y, std::max(panel.y_cap, least.y)), most_tics),
                     fmt::join(plots, ", \\\n     "));
}

/// One entry for each label, and the meaning of the two kinds of mark.
std::vector<std::string> key_entries(const Figure& figure) {
  std::vector<std::string> entries;
  std::vector<std::string> labels;
  for (const Panel& panel : figure) {
    for (const Series& series : panel.series) {
      if (std::ranges::count(labels, series.label) > 0) continue;
      labels.push_back(series.label);
      const bool bound = series.algorithm.empty();
      const std::string mark =
          fmt::format(" pt {} ps {}", style_of(series).mark + 1, style_of(series).size);
      entries.push_back(fmt::format(
          "keyentry with {} {}{} title {} {}", bound ? "lines" : "linespoints", line_of(series),
          bound ? "" : mark, gnuplot_string(series.label), bound ? "enhanced" : "noenhanced"));
    }
  }
  entries.emplace_back(
      "keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified'");
  entries.emplace_back(
      "keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only'");
  return entries;
}

std::string terminal_for(const std::string& name, double height) {
  const std::string extension = detail::extension_of(name);
  const std::string font = "font 'DejaVu Sans,7'";
  if (extension == ".pdf")
    return fmt::format("pdfcairo size {}in,{:.2f}in {} fontscale 0.68", width, height, font);
  if (extension == ".svg")
    return fmt::format("svg size {:.0f},{:.0f} {} fontscale 1.9 background 'white'", 144 * width,
                       144 * height, font);
  if (extension != ".png")
    throw Error(ErrorKind::usage,
                name + ": the extension names no figure format; use .pdf, .png or .svg");
  return fmt::format(
      "pngcairo size {:.0f},{:.0f} {} fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6",
      300 * width, 300 * height, font);
}

}  // namespace

// Between double quotes gnuplot runs whatever stands in backquotes, but does so before it reads
// octal escapes.
std::string gnuplot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool special = static_cast<unsigned char>(c) < ' ' ||
                         std::string_view("\"\\`@").find(c) != std::string_view::npos;
    quoted += special ? fmt::format("\\{:03o}", static_cast<unsigned char>(c)) : std::string{c};
  }
  return quoted + '"';
}

std::string gnuplot_data(const Figure& figure) {
  // gnuplot's reader knows neither doubled quotes nor line ends inside them.
  const auto field = [](std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return c == '"' || c == '\n' || c == '\r' || c == '#'; }, ' ');
    return sweep::csv_field(text);
  };
  std::string data = "panel,series,log2_x,log2_y,log2_y_least,log2_y_most,verified\n";
  for (const Panel& panel : figure) {
    for (const Series& series : panel.series) {
      for (const Sample& sample : series.samples) {
        data += fmt::format(
            "{},{},{:.4f},{:.4f},{:.4f},{:.4f},{:d}\n",
            field(fmt::format("{} ({} by {})", panel.title, panel.y_column, panel.x_column)),
            field(series.label), sample.x, sample.y, sample.low, sample.high, sample.verified);
      }
    }
  }
  return data;
}

std::string gnuplot_script(const Figure& figure, const std::string& data_name,
                           const std::vector<std::string>& outputs) {
  const bool single = figure.size() == 1;
  const std::size_t across = single ? 1 : 2;
  const std::size_t down = (figure.size() + across - 1) / across;
  const std::vector<std::string> entries = key_entries(figure);
  const std::size_t key_rows = (entries.size() + 1) / 2;
  const double key_height = key_row_height * static_cast<double>(key_rows) + 0.1;
  const double cell_height = single ? 2.5 : 1.42;
  const double cell_width = width / static_cast<double>(across);
  const double height = cell_height * static_cast<double>(down) + key_height;

  // "./" keeps a name that begins with '<' or '|' from meaning a command.
  std::string script = fmt::format(
      "# Run `gnuplot` on this file, in its folder.\ndata = {}\narray terminals[{}]\narray "
      "outputs[{}]\n",
      gnuplot_string("./" + data_name), outputs.size(), outputs.size());
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    script += fmt::format("terminals[{0}] = {1}\noutputs[{0}] = {2}\n", i + 1,
                          gnuplot_string(terminal_for(outputs[i], height)),
                          gnuplot_string("./" + outputs[i]));
  }
  script += R"(
do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
set datafile separator ','
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot
)";
  int next_series = 1;
  for (std::size_t i = 0; i < figure.size(); ++i) {
    const std::size_t row = i / across;
    const double left = cell_width * static_cast<double>(i % across);
    const double top = height - cell_height * static_cast<double>(row);
    script += fmt::format(
        "\nset lmargin at screen {:.4f}; set rmargin at screen {:.4f}\nset tmargin at screen "
        "{:.4f}; set bmargin at screen {:.4f}\n",
        (left + 0.44) / width, (left + cell_width - 0.08) / width, (top - 0.18) / height,
        (top - cell_height + 0.34) / height);
    script += panel_commands(figure[i], next_series, single ? 8 : 6);
  }
  script += R"(
unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
)";
  // Two keys, because gnuplot would make both columns of one as wide as the wider.
  for (const bool second : {false, true}) {
    const auto column =
        second ? std::span(entries).subspan(key_rows) : std::span(entries).first(key_rows);
    script += fmt::format(
        "set key at screen {},{:.4f} left top vertical Left reverse samplen 2.5 spacing 1.1\n"
        "plot [0:1][0:1] {}, \\\n     2 notitle\n",
        second ? 0.53 : 0.0, (key_height - 0.03) / height, fmt::join(column, ", \\\n     "));
  }
  return script + "unset multiplot\nunset output\n}\n";
}

}  // namespace orthounfold::plot
