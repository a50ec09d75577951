#pragma once

// What the commands that run one algorithm share with those that run several.

#include <string>

#include "cli/program_options.hpp"
#include "cli/run_options.hpp"

namespace orthounfold::cli {

using detail::Method;

struct AlgorithmOptions {
  ProgramOptions programs;
  RunOptions run;

  /// The options beside its name that decide what this one does, each after a space.
  [[nodiscard]] std::string options_of(const Method& method) const;
};

}  // namespace orthounfold::cli
