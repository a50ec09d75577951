// The data file of a figure.

#include <algorithm>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "orthounfold/io/text/csv.hpp"
#include "study/plot/gnuplot.hpp"

namespace orthounfold::plot {
namespace {

std::string name_of(const Panel& panel) {
  return fmt::format("{} ({} by {})", panel.title, panel.y_column, panel.x_column);
}

/// gnuplot's reader knows neither doubled quotes nor line ends inside them.
std::string cell(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c == '"' || c == '\n' || c == '\r' || c == '#'; }, ' ');
  return detail::csv_cell(text);
}

std::string log2_text(const Value& value) {
  return value.is_positive() ? fmt::format("{:.4f}", value.log2) : "NaN";
}

}  // namespace

std::uint32_t curve_number(const Panel& panel, const Series& series, bool failures) {
  const std::string name = fmt::format("{}\n{}\n{}", name_of(panel), series.label, failures);
  boost::crc_32_type crc;
  crc.process_bytes(name.data(), name.size());
  return crc.checksum() >> 1;
}

std::string gnuplot_data(const Figure& figure) {
  std::string data =
      "panel,series,log2_x,log2_y,log2_y_least,log2_y_most,verified,status,curve,x,y,y_least,y_"
      "most\n";
  for (const Panel& panel : figure.panels) {
    for (const Series& series : panel.series) {
      for (const bool failures : {false, true}) {
        for (const auto& [x, y, low, high, status] : failures ? series.failures : series.samples) {
          data += fmt::format(
              "{},{},{},{},{},{},{:d},{},{},{},{},{},{}\n", cell(name_of(panel)),
              cell(series.label), log2_text(x), log2_text(y), log2_text(low), log2_text(high),
              status == Status::verified, series.style.empty() ? "bound" : name_of(status),
              curve_number(panel, series, failures), x.text, y.text, low.text, high.text);
        }
      }
    }
  }
  return data;
}

}  // namespace orthounfold::plot
