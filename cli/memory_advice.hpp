#pragma once

#include <string>

namespace orthounfold::cli {

/// The message for a lack of memory. `stage` is that of the work, or null if it is not known.
/// `usual_advice` is the command's own, for the stages that have none.
std::string out_of_memory_in(const char* stage, const std::string& usual_advice);

}  // namespace orthounfold::cli
