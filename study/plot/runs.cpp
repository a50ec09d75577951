#include "study/plot/runs.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace orthounfold::plot {

using sweep::Row;
using sweep::Table;

std::vector<Variant> variants_of(const Table& table) {
  std::vector<Variant> variants;
  for (const Row& row : table) {
    auto own = std::ranges::find(variants, row.variant, &Variant::label);
    if (own == variants.end()) own = variants.insert(own, {row.at("algorithm"), row.variant, {}});
    own->rows.push_back(row);
  }
  return variants;
}

std::vector<std::string> notes_on_variants(const sweep::Document& document) {
  std::vector<std::string> notes;
  if (!document.dialect.records_options()) notes.emplace_back(sweep::unrecorded_options);
  const std::vector<Variant> variants = variants_of(document.rows);
  for (const Variant& variant : variants) {
    const Row& row = variant.rows.front();
    if (!row.at("run_command").empty() &&
        std::ranges::count(variants, variant.algorithm, &Variant::algorithm) > 1)
      notes.push_back(fmt::format("'{}' ran {} with the files {}", variant.label,
                                  row.at("run_command"), row.at("run_files")));
    const std::size_t untold = rows_where(variant.rows, "process_seconds", "").size();
    if (untold < variant.rows.size())
      notes.push_back(
          fmt::format("in {} rows of '{}', unfold_seconds is the program's own account; "
                      "process_seconds is ours",
                      variant.rows.size() - untold, variant.label));
  }
  std::vector<study::Record> records;
  std::ranges::transform(document.rows, std::back_inserter(records), &Row::record);
  std::ranges::copy(caveats_of(records), std::back_inserter(notes));
  return notes;
}

std::string place_of(const Row& row) {
  return row.is_mesh() ? row.cells(sweep::solid_columns) : row.cells(std::array{"family", "size"});
}

const Row& median_run(const Table& runs, const std::string& column) {
  std::vector<const Row*> order;
  order.reserve(runs.size());
  for (const Row& run : runs) order.push_back(&run);
  for (const std::string& key : {std::string("seed"), column})
    std::ranges::stable_sort(order, std::less(), [&](const Row* run) { return run->value(key); });
  return *order[(order.size() - 1) / 2];
}

}  // namespace orthounfold::plot
