#include "study/plot/short_names.hpp"

#include <filesystem>
#include <set>

namespace orthounfold::plot {
namespace {

constexpr std::size_t kept_at_each_end = 8;

/// Cuts between letters, and never inside one of several bytes.
std::string without_middle(const std::string& name) {
  if (name.size() <= 2 * kept_at_each_end + 3) return name;
  const auto goes_on = [&](std::size_t at) { return (name[at] & 0xC0) == 0x80; };
  std::size_t head = kept_at_each_end;
  std::size_t tail = name.size() - kept_at_each_end;
  while (head > 0 && goes_on(head)) --head;
  while (tail < name.size() && goes_on(tail)) ++tail;
  return name.substr(0, head) + "..." + name.substr(tail);
}

/// From the shortest to the path itself.
std::vector<std::string> names_for(const std::string& path) {
  const std::string stem = std::filesystem::path(path).stem();
  std::vector<std::string> names{without_middle(stem), stem};
  for (std::size_t at = path.size(); at-- > 0;) {
    if (path[at] == '/') names.push_back(path.substr(at + 1));
  }
  names.push_back(path);
  return names;
}

}  // namespace

std::map<std::string, std::string> short_names(const std::vector<std::string>& paths) {
  std::map<std::string, std::set<std::string>> claims;
  for (const std::string& path : paths) {
    for (const std::string& name : names_for(path)) claims[name].insert(path);
  }
  std::map<std::string, std::string> chosen;
  for (const std::string& path : paths) {
    for (const std::string& name : names_for(path)) {
      if (claims[name].size() == 1 || name == path) chosen.emplace(path, name);
    }
  }
  return chosen;
}

}  // namespace orthounfold::plot
