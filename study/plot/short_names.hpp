#pragma once

#include <map>
#include <string>
#include <vector>

namespace orthounfold::plot {

/// For each of some different paths, a short name that no other has. It is the file's name without
/// its extension, and with as much more of the path as tells it from the others. The middle of a
/// long name is left out, if that keeps it apart too.
std::map<std::string, std::string> short_names(const std::vector<std::string>& paths);

}  // namespace orthounfold::plot
