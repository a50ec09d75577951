// The look of all figures.

#include <algorithm>
#include <array>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/pictures.hpp"
#include "orthounfold/io/text/text.hpp"
#include "orthounfold/unfolder.hpp"
#include "study/plot/axis.hpp"
#include "study/plot/gnuplot.hpp"
#include "study/plot/tags.hpp"

namespace orthounfold::plot {
namespace {

constexpr double key_row_height = 0.125;
constexpr std::string_view failure_mark = "lc '#e00000' lw 1.4 pt 2 ps 0.6";
constexpr std::string_view giving_up_mark = "lc '#555555' lw 1 pt 3 ps 0.6";
constexpr std::string_view misfit_mark = "lc '#555555' lw 0.7 pt 10 ps 0.8";

/// Each algorithm has its own colour (the first from Okabe and Ito's palette), dash and mark, so
/// any one of the three tells them apart. `mark` is hollow; `mark + 1` is the same shape filled.
struct Style {
  std::string_view color;
  std::string_view dash;
  int mark;
  double size;
};

constexpr auto styles = std::to_array<Style>({{"#E69F00", "solid", 4, 0.42},
                                              {"#0072B2", "(8,4)", 6, 0.42},
                                              {"#009E73", "(8,3,2,3)", 8, 0.5},
                                              {"#000000", "(2,3)", 12, 0.42},
                                              {"#56B4E9", "(14,4)", 10, 0.5},
                                              {"#CC3399", "solid", 14, 0.45},
                                              {"#D55E00", "(4,4)", 6, 0.42},
                                              {"#6A3D9A", "(10,3)", 4, 0.42},
                                              {"#8C6D31", "(6,2,2,2)", 12, 0.45},
                                              {"#7F9F00", "(3,2)", 8, 0.5}});
constexpr std::array<std::string_view, 4> variant_dashes{"solid", "(14,5)", "(3,5)", "(10,4,3,4)"};

bool has_run_that(const Series& series, Standing standing) {
  return std::ranges::count(series.failures, standing, &Sample::standing) > 0;
}

bool share_a_point(const Series& a, const Series& b) {
  return std::ranges::any_of(a.samples, [&](const Sample& p) {
    return std::ranges::any_of(b.samples, [&](const Sample& q) {
      const auto near = [](const Value& u, const Value& v) {
        return u.plain == v.plain ? u.text == v.text || std::isfinite(u.plain)
                                  : std::abs(u.log2 - v.log2) < 0.03;
      };
      return near(p.x, q.x) && near(p.y, q.y);
    });
  });
}

class Script {
 public:
  Script(const Figure& figure, std::vector<std::string>& notes)
      : figure_(figure), look_(figure.look), notes_(notes) {
    for (const Unfolder& unfolder : unfolders()) algorithms_.push_back(unfolder.name);
    const bool single = figure.panels.size() == 1;
    const std::size_t across = std::clamp<std::size_t>(static_cast<std::size_t>(look_.width / 1.69),
                                                       1, figure.panels.size());
    const std::size_t down = (figure.panels.size() + across - 1) / across;
    const double cell_width = look_.width / static_cast<double>(across);
    std::vector<std::string> panels;
    panels.reserve(figure.panels.size());
    for (const Panel& panel : figure.panels)
      panels.push_back(panel_commands(panel, cell_width > 2.5 ? 8 : 6));
    if (misfits_)
      notes_.emplace_back(
          "values of zero or less have no place on a logarithmic axis, and are drawn on its edge");
    key_.insert(key_.end(), legend_.begin(), legend_.end());

    const std::size_t key_columns =
        std::max<std::size_t>(static_cast<std::size_t>(look_.width / 1.69), 1);
    const std::size_t key_rows = (key_.size() + key_columns - 1) / key_columns;
    const double key_height = key_row_height * static_cast<double>(key_rows) + 0.1;
    const double title_height = look_.title && !single ? 0.2 : 0;
    const double natural =
        std::min(cell_width * (single ? 0.735 : 0.835), 4.0) * static_cast<double>(down);
    height_ = look_.height.value_or(natural + key_height + title_height);
    const double cell_height = (height_ - key_height - title_height) / static_cast<double>(down);
    if (cell_height < 0.8) {
      throw Error(ErrorKind::usage,
                  fmt::format("the figure is too small for its panels and its key; it needs a "
                              "height of {:.1f} inches",
                              0.85 * static_cast<double>(down) + key_height + title_height + 0.05));
    }
    const double indent = look_.y_scale == Scale::log || is_log_throughout_ ? 0.44 : 0.52;
    for (std::size_t i = 0; i < panels.size(); ++i) {
      const std::size_t row = i / across;
      const double left = cell_width * static_cast<double>(i % across);
      const double top = height_ - title_height - cell_height * static_cast<double>(row);
      body_ += fmt::format(
          "\nset lmargin at screen {:.4f}; set rmargin at screen {:.4f}\nset tmargin at screen "
          "{:.4f}; set bmargin at screen {:.4f}\n{}",
          (left + indent) / look_.width,
          (left + cell_width - std::max(0.1, room_for_tags(figure.panels[i]))) / look_.width,
          (top - 0.18) / height_, (top - cell_height + 0.34) / height_, panels[i]);
    }
    body_ +=
        "\nunset label; unset border; unset tics; unset grid; unset title; unset xlabel; unset "
        "ylabel\n"
        "set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at "
        "screen 1\n";
    if (title_height > 0)
      body_ += fmt::format("set label 1 {} at screen 0.5,{:.4f} center noenhanced\n",
                           gnuplot_label(*look_.title), 1 - 0.1 / height_);
    // A key for each column, because gnuplot would make all columns of one as wide as the widest.
    for (std::size_t first = 0, column = 0; first < key_.size(); first += key_rows, ++column) {
      body_ += fmt::format(
          "set key at screen {:.3f},{:.4f} left top vertical Left reverse samplen 2.5 spacing "
          "1.1\nplot [0:1][0:1] {}, \\\n     2 notitle\nunset label\n",
          1.04 * static_cast<double>(column) / static_cast<double>(key_columns),
          (key_height - 0.03) / height_,
          fmt::join(std::span(key_).subspan(first, std::min(key_rows, key_.size() - first)),
                    ", \\\n     "));
    }
  }

  [[nodiscard]] const std::string& body() const { return body_; }

  [[nodiscard]] std::string terminal_for(const std::string& name) const {
    const std::string extension = detail::extension_of(name);
    const std::string font =
        look_.serif ? fmt::format("font '{},8'", detail::serif_font) : "font 'DejaVu Sans,7'";
    if (extension == ".pdf")
      return fmt::format("pdfcairo size {:.2f}in,{:.2f}in {} fontscale 0.68", look_.width, height_,
                         font);
    if (extension == ".svg")
      return fmt::format("svg size {:.0f},{:.0f} {} fontscale 1.9 background 'white'",
                         144 * look_.width, 144 * height_, font);
    if (extension != ".png")
      throw Error(ErrorKind::usage,
                  name + ": the extension names no figure format; use .pdf, .png or .svg");
    constexpr double usual_dpi = 300;
    const double dpi =
        std::min(usual_dpi, std::sqrt(detail::max_png_pixels / (look_.width * height_)));
    if (dpi < usual_dpi)
      notes_.push_back(
          fmt::format("the figure is so large that its PNG has only {:.0f} pixels an inch", dpi));
    const double zoom = dpi / usual_dpi;
    return fmt::format(
        "pngcairo size {:.0f},{:.0f} {} fontscale {:.3g} linewidth {:.3g} pointscale {:.3g} "
        "dashlength 1.6",
        dpi * look_.width, dpi * height_, font, 2.83 * zoom, 2.6 * zoom, 4.2 * zoom);
  }

 private:
  const Style& style_of(const Series& series) {
    if (std::ranges::count(algorithms_, series.algorithm) == 0)
      algorithms_.push_back(series.algorithm);
    return styles[static_cast<std::size_t>(std::ranges::find(algorithms_, series.algorithm) -
                                           algorithms_.begin()) %
                  styles.size()];
  }

  std::string line_of(const Series& series, double width) {
    const std::string_view variant =
        variant_dashes[static_cast<std::size_t>(series.variant) % variant_dashes.size()];
    if (!series.crowd.empty()) return "lc '#b8b8b8' lw 0.6 dt solid";
    if (series.algorithm.empty()) return fmt::format("lc '#8c8c8c' lw 0.8 dt {}", variant);
    return fmt::format("lc '{}' lw {:.2g} dt {}", style_of(series).color, width,
                       series.variant == 0 ? style_of(series).dash : variant);
  }

  static void add_once(std::vector<std::string>& entries, const std::string& entry) {
    if (std::ranges::count(entries, entry) == 0) entries.push_back(entry);
  }

  std::string key_entry_of(const Series& series) {
    return fmt::format("keyentry with linespoints {} pt {} ps {} title {} noenhanced",
                       line_of(series, 1), style_of(series).mark + 1, style_of(series).size,
                       gnuplot_label(series.label));
  }

  std::string tags_of(const Panel& panel, const PlotAxis& x, const PlotAxis& y) {
    std::string commands = "unset label\n";
    for (const TagPlace& place : place_tags(panel, x, y)) {
      const bool is_bound = place.series->algorithm.empty();
      commands += fmt::format("set label {} at graph {:.3f},{:.3f} {} front tc '{}' {}\n",
                              gnuplot_label(place.series->tag), place.x, place.y,
                              place.ends_here ? "right" : "left",
                              is_bound ? "#707070" : style_of(*place.series).color,
                              is_bound ? "enhanced" : "noenhanced");
    }
    return commands;
  }

  void add_to_key(const Series& series, const PlotAxis& x, const PlotAxis& y) {
    const auto explain = [&](std::string_view mark, std::string_view meaning) {
      add_once(legend_, fmt::format("keyentry with points {} title '{}'", mark, meaning));
    };
    if (has_run_that(series, Standing::failed)) explain(failure_mark, "invalid or failed");
    if (has_run_that(series, Standing::gave_up)) explain(giving_up_mark, "a search gave up");
    if (series.samples.empty()) return;
    if (!series.crowd.empty())
      return add_once(key_, fmt::format("keyentry with lines {} title {} noenhanced",
                                        line_of(series, 1), gnuplot_label(series.crowd)));
    if (series.has_medians)
      add_once(
          legend_,
          "keyentry with boxes fc '#d0d0d0' fs solid noborder title 'range; marks: lower median'");
    if (series.tag.empty()) add_once(key_, key_entry_of(series));
    if (series.algorithm.empty())
      return add_once(key_,
                      fmt::format("keyentry with lines {} title 'a bound'", line_of(series, 1)));
    for (const Sample& sample : series.samples) {
      if (sample.standing == Standing::verified)
        explain("lc '#555555' pt 7 ps 0.36", "filled: net verified");
      if (sample.standing == Standing::counted)
        explain("lc '#555555' pt 6 ps 0.36", "hollow: counted only");
      if (!x.fits(sample.x) || !y.fits(sample.y)) explain(misfit_mark, "zero or less, on the edge");
    }
  }

  /// Where curves coincide, each is drawn wider than all that come to lie on it.
  static double layers_above(const Panel& panel, std::size_t i) {
    const Series& own = panel.series[i];
    return static_cast<double>(
        std::ranges::count_if(std::span(panel.series).subspan(i + 1), [&](const Series& later) {
          return !own.is_plain_line() && !later.is_plain_line() && share_a_point(own, later);
        }));
  }

  std::string panel_commands(const Panel& panel, int most_tics) {
    const PlotAxis x('x', panel, look_);
    const PlotAxis y('y', panel, look_);
    misfits_ = misfits_ || x.has_misfit() || y.has_misfit();
    is_log_throughout_ = is_log_throughout_ && !y.fits(Value::of("0"));
    std::array<std::vector<std::string>, 4> layers;  // Spreads, lines, marks, crosses.
    for (std::size_t i = 0; i < panel.series.size(); ++i) {
      const Series& series = panel.series[i];
      add_to_key(series, x, y);
      const auto from = [&](bool failures) {
        return fmt::format("data using (on({}) ? {} : NaN)", curve_number(panel, series, failures),
                           x.place("x"));
      };
      const auto mark_runs = [&](Standing standing, const char* comparison, std::string_view mark) {
        if (has_run_that(series, standing))
          layers[3].push_back(
              fmt::format("{}:(strcol('status') {} 'gave-up' ? {} : NaN) with points {}",
                          from(true), comparison, y.place("y"), mark));
      };
      mark_runs(Standing::failed, "ne", failure_mark);
      mark_runs(Standing::gave_up, "eq", giving_up_mark);
      if (series.samples.empty()) continue;
      const std::string points = fmt::format("{}:({})", from(false), y.place("y"));
      const double above = layers_above(panel, i);
      if (series.joined)
        layers[1].push_back(
            fmt::format("{} with lines {}", points, line_of(series, 1 + 1.1 * above)));
      if (series.is_plain_line()) continue;
      const Style& style = style_of(series);
      if (series.joined && std::ranges::any_of(series.samples, [](const Sample& sample) {
            return sample.low < sample.high;
          })) {
        layers[0].push_back(
            fmt::format("{}:({}):({}) with filledcurves fc '{}' fs transparent solid 0.18 noborder",
                        from(false), y.place("y_least"), y.place("y_most"), style.color));
      }
      layers[2].push_back(fmt::format(
          "{}:({} + column('verified')) with points lc '{}' lw 0.7 pt variable ps {:.2g}", points,
          style.mark, style.color, style.size * (0.85 + 0.3 * above)));
      if (x.has_misfit() || y.has_misfit()) {
        layers[3].push_back(fmt::format("{}:(column('{}') > 0 ? NaN : {}) with points {}",
                                        from(false), y.has_misfit() ? "y" : "x", y.place("y"),
                                        misfit_mark));
      }
    }
    std::vector<std::string> plots;
    for (const std::vector<std::string>& layer : layers)
      plots.insert(plots.end(), layer.begin(), layer.end());
    const std::string& title =
        look_.title && figure_.panels.size() == 1 ? *look_.title : panel.title;
    return fmt::format("set title {} noenhanced\n{}{}{}plot {}\n", gnuplot_label(title),
                       x.setup(most_tics), y.setup(most_tics), tags_of(panel, x, y),
                       fmt::join(plots, ", \\\n     "));
  }

  const Figure& figure_;
  const Look& look_;
  std::vector<std::string>& notes_;
  std::vector<std::string> algorithms_;
  std::vector<std::string> key_;     // Of the curves.
  std::vector<std::string> legend_;  // Of the kinds of mark.
  bool misfits_ = false;
  bool is_log_throughout_ = true;
  double height_ = 0;
  std::string body_;
};

}  // namespace

std::string gnuplot_script(const Figure& figure, const std::string& data_name,
                           const std::vector<std::string>& outputs,
                           std::vector<std::string>& notes) {
  const Script drawing(figure, notes);
  // "./" keeps a name that begins with '<' or '|' from meaning a command.
  std::string script = fmt::format(
      "# Run `gnuplot` on this file, in its folder.\ndata = {}\narray terminals[{}]\narray "
      "outputs[{}]\n",
      gnuplot_string("./" + data_name), outputs.size(), outputs.size());
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    script += fmt::format("terminals[{0}] = {1}\noutputs[{0}] = {2}\n", i + 1,
                          gnuplot_string(drawing.terminal_for(outputs[i])),
                          gnuplot_string("./" + outputs[i]));
  }
  return script + R"(
# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
xml = GPVAL_TERM eq 'svg'
set datafile separator ','
set datafile columnheaders
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot
)" + drawing.body() +
         "unset multiplot\nunset output\n}\n";
}

}  // namespace orthounfold::plot
