#pragma once

// Which rows belong together, and which one stands for them. Plots and tables share these rules.

#include <string>
#include <vector>

#include "study/sweep/table.hpp"

namespace orthounfold::plot {

/// The rows of one algorithm that were measured in the same way.
struct Variant {
  std::string algorithm;
  std::string label;  ///< The algorithm, and what sets this variant apart in the table.
  sweep::Table rows;
};

/// In the order of their first rows.
std::vector<Variant> variants_of(const sweep::Table& table);

/// What the user should know about those: what the labels mean, and what the table cannot tell.
std::vector<std::string> notes_on_variants(const sweep::Document& document);

/// Names what one mark of a plot stands for: a size of a family over all seeds, or one mesh.
std::string place_of(const sweep::Row& row);

/// The run whose number in `column` is the median: of an even count the lower, and of equal ones
/// by seed. All of the rows must have a number there.
const sweep::Row& median_run(const sweep::Table& runs, const std::string& column);

}  // namespace orthounfold::plot
