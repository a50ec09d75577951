#pragma once

// The words and numbers in the main table. A figure is a column of numbers.

#include <string>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::plot {

/// With a star on what was not verified. Where there is no number, the status says why.
std::string figure_cell(const sweep::Row& row, const std::string& figure);

std::string heading_of(const std::string& figure);

/// What a table has that its caption must explain.
struct TableFeatures {
  bool seeds = false;
  bool blanks = false;
  bool dashes = false;
};

std::string caption_of(const std::vector<std::string>& figures, const TableFeatures& has);

}  // namespace orthounfold::plot
