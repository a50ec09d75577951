#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "study/plot/figure.hpp"

namespace orthounfold::plot {

/// A gnuplot string that holds the text and can run nothing.
std::string gnuplot_string(std::string_view text);

/// The same for words in a picture, which every format can hold whatever the bytes. The script
/// must set `xml` for SVG.
std::string gnuplot_label(std::string_view text);

/// Says so if a font is known to be missing.
std::vector<std::string> notes_on_font(std::string_view family);

/// What marks the rows of a curve in the data. It stays the same when other curves come or go, so
/// an edited script draws new data.
std::uint32_t curve_number(const Panel& panel, const Series& series, bool failures);

std::string gnuplot_data(const Figure& figure);

/// Draws each of `outputs`, in the format of its extension, from the file `data_name`.
std::string gnuplot_script(const Figure& figure, const std::string& data_name,
                           const std::vector<std::string>& outputs,
                           std::vector<std::string>& notes);

/// Runs the script in a folder of its own, and returns the contents of its outputs.
std::vector<std::string> run_gnuplot(const std::string& script, const std::string& data_name,
                                     const std::string& data,
                                     const std::vector<std::string>& outputs);

}  // namespace orthounfold::plot
