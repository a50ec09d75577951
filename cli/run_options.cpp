#include "cli/run_options.hpp"

#include "cli/arguments.hpp"

namespace orthounfold::cli {

void RunOptions::declare_axis(Syntax& syntax) {
  syntax.option("--axis", axis, "", "The slicing axis (default y); best has the least refinement")
      .among({"x", "y", "z", "best"});
}

void RunOptions::declare_max_pieces(Syntax& syntax, const std::string& help) {
  syntax.option("--max-pieces", max_pieces, "N", help);
}

void RunOptions::declare_search(Syntax& syntax, bool as_seed) {
  const std::string searchers =
      names_where([](const detail::Method& method) { return method.traits.searches; }, ", ");
  syntax.option(as_seed ? "--seed,--search-seed" : "--search-seed", seed, "S",
                searchers + ": the seed of the search (default 1)");
  syntax.option("--effort", effort, "E", searchers + ": how hard to search (default 10)");
}

UnfoldOptions RunOptions::values(std::uint64_t default_pieces) const {
  UnfoldOptions options{
      .axis = std::nullopt,
      .max_pieces = max_pieces ? number(*max_pieces, "--max-pieces") : default_pieces};
  if (axis != "best") options.axis = static_cast<Axis>(axis.front() - 'x');
  if (seed) options.search.seed = number(*seed, "--seed");
  if (effort)
    options.search.effort =
        static_cast<std::uint32_t>(number(*effort, "--effort", detail::max_effort));
  return options;
}

std::string names_where(const std::function<bool(const detail::Method&)>& test,
                        std::string_view separator) {
  std::string names;
  for (const detail::Method& method : detail::methods()) {
    if (test(method)) names.append(names.empty() ? "" : separator).append(method.name);
  }
  return names;
}

}  // namespace orthounfold::cli
