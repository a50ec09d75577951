#include "cli/table_options.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/plot/figure.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::cli {
namespace {

/// Throws unless each name is among those that the table has.
void check_names(const Texts& names, const Texts& known, std::string_view option) {
  for (const std::string& name : names) {
    if (std::ranges::count(known, name) == 0)
      throw Error(ErrorKind::usage, fmt::format("{}: the table has no '{}', only {}", option, name,
                                                fmt::join(known, ", ")));
  }
}

bool is_chosen(const Texts& names, const std::string& name) {
  return names.empty() || std::ranges::count(names, name) > 0;
}

}  // namespace

void TableOptions::declare(Syntax& syntax) {
  syntax.option("TABLE", file, "FILE", "Written by sweep").required();
  syntax.list("--families,--family", families, Syntax::Many::with_commas, "A,B",
              "Default all in the table; all files are 'meshes'");
  syntax.list("--algorithms,--algorithm", algorithms, Syntax::Many::with_commas, "A,B",
              "Default all in the table");
}

sweep::Document TableOptions::read() const {
  sweep::Document document = sweep::read_table(input_path(file));
  tell(document.notes, file);
  tell(plot::notes_on_variants(document), file);
  if (document.rows.empty()) throw Error(ErrorKind::usage, file + " has no rows");
  return document;
}

sweep::Table TableOptions::chosen_from(sweep::Table table) const {
  check_names(algorithms, distinct(table, "algorithm"), "--algorithms");
  std::erase_if(table, [&](const sweep::Row& row) {
    return !is_chosen(algorithms, row.at("algorithm")) || !is_chosen(families, plot::panel_of(row));
  });
  if (table.empty()) throw Error(ErrorKind::usage, file + " has no rows of those families");
  const Texts found = plot::panel_names(table);
  for (const std::string& family : families) {
    if (std::ranges::count(found, family) == 0)
      tell(fmt::format("{} has no such rows of the family {}", file, family));
  }
  return table;
}

std::string column_named(const std::string& name, const sweep::Document& document,
                         std::string_view option) {
  std::string column = detail::lower_case(name);
  if (std::ranges::none_of(document.rows, [&](const sweep::Row& row) { return row.has(column); }))
    check_names({column}, document.dialect.header, option);
  return column;
}

}  // namespace orthounfold::cli
