#pragma once

// The options that every algorithm is run with.

#include <functional>
#include <string>

#include "cli/syntax.hpp"
#include "orthounfold/table/table.hpp"

namespace orthounfold::cli {

struct RunOptions {
  std::string axis = "y";
  Text max_pieces;
  Text seed;
  Text effort;

  void declare_axis(Syntax& syntax);
  void declare_max_pieces(Syntax& syntax, const std::string& help);

  /// In commands where --seed is that of a family or a hunt, the search has only --search-seed.
  void declare_search(Syntax& syntax, bool as_seed);

  [[nodiscard]] UnfoldOptions values(std::uint64_t default_pieces) const;
};

/// The names of our algorithms that pass a test, with `separator` between them.
std::string names_where(const std::function<bool(const detail::Method&)>& test,
                        std::string_view separator);

}  // namespace orthounfold::cli
