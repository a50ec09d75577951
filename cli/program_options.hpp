#pragma once

// The options that bring in other people's programs.

#include <string>
#include <vector>

#include "cli/syntax.hpp"
#include "orthounfold/unfolder/method.hpp"

namespace orthounfold::cli {

struct ProgramOptions {
  Texts definitions;
  std::string timeout = "60";

  void declare(Syntax& syntax, const std::string& more_help);

  /// One for each definition, in their order.
  [[nodiscard]] std::vector<detail::Method> methods() const;

  /// The options that define the program of this name, each after a space.
  [[nodiscard]] std::string words_for(const std::string& name) const;
};

}  // namespace orthounfold::cli
