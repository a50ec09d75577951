#include "cli/algorithm_options.hpp"

#include <fmt/format.h>

namespace orthounfold::cli {

std::string AlgorithmOptions::options_of(const Method& method) const {
  if (method.program) return programs.words_for(method.name);
  if (!method.traits.searches) return "";
  const SearchOptions search = run.values(0).search;
  return fmt::format(" --search-seed {} --effort {}", search.seed, search.effort);
}

}  // namespace orthounfold::cli
