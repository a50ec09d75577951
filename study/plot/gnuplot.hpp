#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "study/plot/figure.hpp"

namespace orthounfold::plot {

/// Between the curves of one command `plot`.
inline constexpr std::string_view next_plot = ", \\\n     ";

/// A gnuplot string that holds the text and can run nothing.
std::string gnuplot_string(std::string_view text);

/// The same for words in a picture, which every format can hold whatever the bytes. The script
/// must set `xml` for SVG.
std::string gnuplot_label(std::string_view text);

/// Says so if a font is known to be missing.
std::vector<std::string> notes_on_font(std::string_view family);

/// What marks the rows of a curve in the data.
std::uint32_t curve_number(const Panel& panel, const Series& series, bool failures);

std::string gnuplot_data(const Figure& figure);

/// For each of `outputs`, in the format of its extension.
std::string gnuplot_curves(const Figure& figure, const std::vector<std::string>& outputs,
                           std::vector<std::string>& notes);

/// It reads those two from STEM.data.csv and STEM.curves.gp.
std::string gnuplot_script(const std::string& stem);

/// Runs a script in a folder that holds these files, and returns the contents of its outputs.
std::vector<std::string> run_gnuplot(const std::string& script,
                                     const std::map<std::string, std::string>& files,
                                     const std::vector<std::string>& outputs);

}  // namespace orthounfold::plot
