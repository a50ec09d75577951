#pragma once

// Someone else's program as an Unfolder. See docs/user/extending.md.

#include <string_view>

#include "study/record/record.hpp"

namespace orthounfold::study {

/// The exit code with which a program says "not a solid for me".
inline constexpr int declining_exit_code = 77;

/// The exit code with which a program says "my search found no net".
inline constexpr int giving_up_exit_code = 78;

/// From "NAME=PROGRAM ARG... {mesh} {net}", where {boxes} may stand for {mesh} or beside it. Throws
/// a usage error if that is not the form.
Runnable outside_method(std::string_view definition, double timeout_seconds, Note note);

}  // namespace orthounfold::study
