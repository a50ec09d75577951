#include "cli/program_options.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "orthounfold/table/table.hpp"
#include "study/outside/outside.hpp"
#include "study/outside/words.hpp"

namespace orthounfold::cli {

void ProgramOptions::declare(Syntax& syntax, const std::string& more_help) {
  syntax.list(
      "--unfolder", definitions, Syntax::Many::repeated, "'NAME=PROGRAM ARG... {mesh} {net}'",
      "A program of your own. It reads {mesh}, an OFF file, or {boxes}, a list of boxes, and "
      "writes a net file; exit 77 declines and 78 gives up" +
          more_help);
  syntax.option("--timeout", timeout, "SECONDS", "For one run of such a program (default 60)");
}

std::vector<detail::Method> ProgramOptions::methods() const {
  std::vector<detail::Method> programs;
  for (const std::string& definition : definitions) {
    detail::Method program = study::outside_method(definition, positive(timeout, "--timeout"));
    const auto is_among = [&](std::span<const detail::Method> others) {
      return std::ranges::count(others, program.name, &Unfolder::name) > 0;
    };
    if (program.name == "all" || is_among(detail::methods().first(detail::reserved_names)))
      throw Error(ErrorKind::usage, fmt::format("--unfolder: the name {} is taken", program.name));
    if (is_among(programs))
      throw Error(ErrorKind::usage,
                  fmt::format("--unfolder: the name {} is given twice", program.name));
    if (is_among(detail::methods()))
      tell(fmt::format("{} now means your program, and not our algorithm of that name",
                       program.name));
    programs.push_back(std::move(program));
  }
  return programs;
}

std::string ProgramOptions::words_for(const std::string& name) const {
  for (const std::string& definition : definitions) {
    if (detail::trim(std::string_view(definition).substr(0, definition.find('='))) == name)
      return fmt::format(" --unfolder {} --timeout {}", shell_word(definition),
                         shell_word(timeout));
  }
  return "";
}

}  // namespace orthounfold::cli
