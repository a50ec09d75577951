// The gnuplot commands that depend on a figure's data: its layout, its axes and its curves.

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/pictures.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/plot/gnuplot.hpp"
#include "study/plot/key.hpp"
#include "study/plot/tags.hpp"

namespace orthounfold::plot {
namespace {

// In inches.
constexpr double least_column_width = 1.5;
constexpr double right_margin = 0.1;
constexpr double top_margin = 0.18;
constexpr double bottom_margin = 0.34;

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

/// Where curves coincide, each has larger marks than all that come to lie on it.
double layers_above(const Panel& panel, const Series& own) {
  return static_cast<double>(
      std::count_if(&own + 1, panel.series.data() + panel.series.size(), [&](const Series& later) {
        return !own.is_plain_line() && !later.is_plain_line() && share_a_point(own, later);
      }));
}

std::string tag_commands(std::span<const TagPlace> places, Spot room, const Key& key) {
  std::string commands = "unset label\n";
  for (const auto& [series, text, centre] : places) {
    commands +=
        fmt::format("set label {} at graph {:.3f},{:.3f} center front tc {} {}\n",
                    gnuplot_label(text), centre.x / room.x, centre.y / room.y,
                    key.color_of(*series), series->style.empty() ? "enhanced" : "noenhanced");
  }
  return commands;
}

/// Also enters the series in the key.
std::string plot_command(const Panel& panel, const PlotAxis& x, const PlotAxis& y,
                         std::span<const TagPlace> tags, Key& key) {
  std::array<std::vector<std::string>, 4> layers;  // Spreads, lines, marks, crosses.
  for (const Series& series : panel.series) {
    const bool has_misfit = std::ranges::any_of(series.samples, [&](const Sample& sample) {
      return !x.fits(sample.x) || !y.fits(sample.y);
    });
    key.add(series, std::ranges::count(tags, &series, &TagPlace::series) > 0, has_misfit);
    const auto from = [&](bool failures) {
      return fmt::format("data using (on({}) ? {} : NaN)", curve_number(panel, series, failures),
                         x.place("x"));
    };
    std::set<Status> mishaps;
    for (const Sample& run : series.failures) mishaps.insert(run.status);
    for (const Status status : mishaps)
      layers[3].push_back(fmt::format("{}:(strcol('status') eq '{}' ? {} : NaN) with {}",
                                      from(true), name_of(status), y.place("y"),
                                      key.mark_of(series, status)));
    if (series.samples.empty()) continue;
    const std::string points = fmt::format("{}:({})", from(false), y.place("y"));
    const double above = layers_above(panel, series);
    if (series.joined)
      layers[1].push_back(fmt::format("{} with lines {}", points, key.line_of(series)));
    if (series.is_plain_line()) continue;
    if (series.has_spread())
      layers[0].push_back(
          fmt::format("{}:({}):({}) with filledcurves fc {} fs transparent solid 0.18 noborder",
                      from(false), y.place("y_least"), y.place("y_most"), key.color_of(series)));
    layers[2].push_back(
        fmt::format("{}:({} + column('verified')) with points lc {} lw 0.7 pt variable ps {:.2g}",
                    points, key.style_of(series).mark, key.color_of(series),
                    key.style_of(series).size * (0.85 + 0.3 * above)));
    if (has_misfit)
      layers[3].push_back(fmt::format("{}:(column('{}') > 0 ? NaN : {}) with points {}",
                                      from(false), y.has_misfit() ? "y" : "x", y.place("y"),
                                      misfit_mark));
  }
  std::vector<std::string> plots;
  for (const std::vector<std::string>& layer : layers)
    plots.insert(plots.end(), layer.begin(), layer.end());
  return fmt::format("plot {}\n", fmt::join(plots, next_plot));
}

std::string terminal_for(const std::string& name, const Look& look, double height,
                         std::vector<std::string>& notes) {
  const std::string extension = detail::extension_of(name);
  const std::string font =
      look.serif ? fmt::format("font '{},8'", detail::serif_font) : "font 'DejaVu Sans,7'";
  if (extension == ".pdf")
    return fmt::format("pdfcairo size {:.2f}in,{:.2f}in {} fontscale 0.68", look.width, height,
                       font);
  if (extension == ".svg")
    return fmt::format("svg size {:.0f},{:.0f} {} fontscale 1.9 background 'white'",
                       144 * look.width, 144 * height, font);
  if (extension != ".png")
    throw Error(ErrorKind::usage,
                name + ": the extension names no format for a plot; use .pdf, .png or .svg");
  constexpr double usual_dpi = 300;
  const double dpi = std::min(usual_dpi, std::sqrt(detail::max_png_pixels / (look.width * height)));
  if (dpi < usual_dpi)
    notes.push_back(
        fmt::format("the plot is so large that its PNG has only {:.0f} pixels an inch", dpi));
  const double zoom = dpi / usual_dpi;
  return fmt::format(
      "pngcairo size {:.0f},{:.0f} {} fontscale {:.3g} linewidth {:.3g} pointscale {:.3g} "
      "dashlength 1.6",
      dpi * look.width, dpi * height, font, 2.83 * zoom, 2.6 * zoom, 4.2 * zoom);
}

std::string part(std::string_view name, std::size_t panel, std::string_view commands) {
  return fmt::format("if (part eq '{}'{}) {{\n{}}}\n", name,
                     panel > 0 ? fmt::format(" && panel == {}", panel) : "", commands);
}

}  // namespace

std::string gnuplot_curves(const Figure& figure, const std::vector<std::string>& outputs,
                           std::vector<std::string>& notes) {
  const auto& [panels, look] = figure;
  const std::size_t columns =
      std::max<std::size_t>(static_cast<std::size_t>(look.width / least_column_width), 1);
  const std::size_t across = look.stacked ? 1 : std::min(columns, panels.size());
  const double down = std::ceil(static_cast<double>(panels.size()) / static_cast<double>(across));
  const double cell_width = look.width / static_cast<double>(across);
  const bool single = panels.size() == 1;

  const double aspect = single ? 0.735 : look.stacked ? 0.65 : 0.9;
  const double natural_height = std::min(cell_width * aspect, 4.0);
  const bool has_wide_tics = std::ranges::any_of(panels, [&](const Panel& panel) {
    return PlotAxis('y', panel, figure.look).fits(Value::of("0"));
  });
  const double indent = has_wide_tics ? 0.52 : 0.44;
  const Spot room{cell_width - indent - right_margin, natural_height - top_margin - bottom_margin};

  Key key(figure);
  std::string text =
      "# Written anew with the data. Make your changes in the script that loads it.\n";
  bool misfits = false;
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const PlotAxis x('x', panels[i], look);
    const PlotAxis y('y', panels[i], look);
    const bool is_wide = cell_width > 2.5;
    misfits = misfits || x.has_misfit() || y.has_misfit();
    // Under a given height, the room depends on the key, and so on the tags.
    const std::vector<TagPlace> tags =
        look.height ? std::vector<TagPlace>() : place_tags(panels[i], x, y, room);
    text += part("axes", i + 1,
                 fmt::format("set title {} noenhanced\n{}{}{}",
                             gnuplot_label(look.title && single ? *look.title : panels[i].title),
                             x.setup(is_wide ? 8 : 5), y.setup(is_wide ? 8 : 6),
                             tag_commands(tags, room, key)));
    text += part("curves", i + 1, plot_command(panels[i], x, y, tags, key));
  }
  if (misfits)
    notes.emplace_back(
        "values of zero or less have no place on a logarithmic axis, and are drawn on its edge");

  const double key_height = key.height();
  const double title_height = look.title && !single ? 0.2 : 0;
  const double height = look.height.value_or(natural_height * down + key_height + title_height);
  const double cell_height = (height - key_height - title_height) / down;
  if (cell_height < 0.8) {
    throw Error(ErrorKind::usage,
                fmt::format("the plot is too small for its panels and its key; it needs a "
                            "height of {:.1f} inches",
                            0.85 * down + key_height + title_height + 0.05));
  }
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const std::size_t row = i / across;
    const double left = cell_width * static_cast<double>(i % across);
    const double top = height - title_height - cell_height * static_cast<double>(row);
    text += part(
        "axes", i + 1,
        fmt::format(
            "set lmargin at screen {:.4f}; set rmargin at screen {:.4f}\nset tmargin at screen "
            "{:.4f}; set bmargin at screen {:.4f}\n",
            (left + indent) / look.width, (left + cell_width - right_margin) / look.width,
            (top - top_margin) / height, (top - cell_height + bottom_margin) / height));
  }
  const std::string title =
      title_height == 0 ? ""
                        : fmt::format("set label 1 {} at screen 0.5,{:.4f} center noenhanced\n",
                                      gnuplot_label(*look.title), 1 - 0.1 / height);
  text += part("key", 0, title + key.commands(height));

  // "./" keeps a name that begins with '<' or '|' from meaning a command.
  std::string files = fmt::format("panels = {0}\narray terminals[{1}]\narray outputs[{1}]\n",
                                  panels.size(), outputs.size());
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    files += fmt::format("terminals[{0}] = {1}\noutputs[{0}] = {2}\n", i + 1,
                         gnuplot_string(terminal_for(outputs[i], look, height, notes)),
                         gnuplot_string("./" + outputs[i]));
  }
  return text + part("files", 0, files);
}

}  // namespace orthounfold::plot
