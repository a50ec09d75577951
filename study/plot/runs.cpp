#include "study/plot/runs.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace orthounfold::plot {
namespace {

using sweep::Row;
using sweep::Table;

std::vector<std::string> options_in(const Row& row) {
  std::vector<std::string> words;
  boost::split(words, row.at("run_options"), boost::is_any_of(" "));
  return words;
}

/// From 1, or 0 if all of these rows ran the same program.
std::size_t version_of(const Row& own, const Table& siblings) {
  constexpr std::array program{"run_command", "run_files"};
  std::vector<std::string> versions;
  for (const Row& row : siblings) {
    if (std::ranges::count(versions, row.cells(program)) == 0)
      versions.push_back(row.cells(program));
  }
  if (versions.size() == 1) return 0;
  return static_cast<std::size_t>(std::ranges::find(versions, own.cells(program)) -
                                  versions.begin()) +
         1;
}

/// `firsts` has one row of each variant.
std::string variant_label(const Row& own, const Table& firsts) {
  const Table siblings = rows_where(firsts, "algorithm", own.at("algorithm"));
  std::vector<std::string> parts{own.at("algorithm")};
  if (distinct(firsts, "axis").size() > 1) parts.push_back(own.at("axis"));
  for (const std::string& word : options_in(own)) {
    const auto lacks = [&](const Row& other) {
      return std::ranges::count(options_in(other), word) == 0;
    };
    if (!word.empty() && std::ranges::any_of(siblings, lacks)) parts.push_back(word);
  }
  if (const std::size_t version = version_of(own, siblings); version > 0)
    parts.push_back(fmt::format("version {}", version));
  return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace

std::vector<Variant> variants_of(const Table& table) {
  std::vector<Variant> variants;
  Table firsts;
  std::map<std::string, std::size_t> places;
  for (const Row& row : table) {
    const auto [place, is_new] =
        places.try_emplace(row.cells(sweep::method_columns), variants.size());
    if (is_new) {
      const auto earlier = std::ranges::count(variants, row.at("algorithm"), &Variant::algorithm);
      variants.push_back({row.at("algorithm"), "", static_cast<int>(earlier), {}});
      firsts.push_back(row);
    }
    variants[place->second].rows.push_back(row);
  }
  for (Variant& variant : variants) variant.label = variant_label(variant.rows.front(), firsts);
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
