#pragma once

#include "cli/output.hpp"
#include "cli/syntax.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::cli {

/// Adds the verifier's findings to the results, and tells the user why a net is invalid.
ExitCode add_verdict(const Inspection& inspection, const Net& net, Results& results);

}  // namespace orthounfold::cli
