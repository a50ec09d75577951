#pragma once

// Someone else's program as an Unfolder. See docs/extending.md.

#include <string_view>

#include "orthounfold/unfolder.hpp"

namespace orthounfold::study {

/// The exit code with which a program says "not a solid for me".
inline constexpr int declining_exit_code = 77;

/// From "NAME=PROGRAM ARG... {mesh} {net}". Throws a usage error if that is not the form.
Unfolder outside_unfolder(std::string_view definition, double timeout_seconds);

}  // namespace orthounfold::study
