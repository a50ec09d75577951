#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "bench/plot/figure.hpp"

namespace orthounfold::plot {

/// A gnuplot string that holds the text and can run nothing.
std::string gnuplot_string(std::string_view text);

std::string gnuplot_data(const Figure& figure);

/// Draws each of `outputs`, in the format of its extension, from the file `data_name`.
std::string gnuplot_script(const Figure& figure, const std::string& data_name,
                           const std::vector<std::string>& outputs);

/// Runs the script in a folder of its own, and returns the contents of its outputs.
std::vector<std::string> run_gnuplot(const std::string& script, const std::string& data_name,
                                     const std::string& data,
                                     const std::vector<std::string>& outputs);

}  // namespace orthounfold::plot
