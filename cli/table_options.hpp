#pragma once

// For the commands that read a sweep's table, and may show only some of it.

#include <string>
#include <string_view>

#include "cli/syntax.hpp"
#include "study/sweep/table.hpp"

namespace orthounfold::cli {

struct TableOptions {
  std::string file;
  Texts families;
  Texts algorithms;

  void declare(Syntax& syntax);

  /// All rows. Tells the user what to know about them.
  [[nodiscard]] sweep::Document read() const;

  /// Those that were asked for. Throws a usage error if there is none.
  [[nodiscard]] sweep::Table chosen_from(sweep::Table table) const;
};

/// A column's name as the table has it. Throws a usage error if it has none.
std::string column_named(const std::string& name, const sweep::Document& document,
                         std::string_view option);

}  // namespace orthounfold::cli
