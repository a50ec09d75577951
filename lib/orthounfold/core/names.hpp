#pragma once

// Looking things up by name, in any table.

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/core/error.hpp"

namespace orthounfold::detail {

/// As in the enumeration, such as "open_surface".
std::string_view name_of_kind(ErrorKind kind);

/// The name that `word` is most likely a slip for. Empty if none is close.
std::string closest_name(std::string_view word, std::span<const std::string> names);

/// A usage error that lists the names. `kind` and `kinds` are nouns, such as "family", "families".
Error unknown_name(std::string_view word, std::span<const std::string> names, std::string_view kind,
                   std::string_view kinds);

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& entry : table) names.emplace_back(entry.name);
  return names;
}

/// The entry with this name. Throws `unknown_name`.
template <class Entry>
const Entry& named(std::span<const Entry> table, std::string_view name, std::string_view kind,
                   std::string_view kinds) {
  const auto found =
      std::ranges::find_if(table, [&](const Entry& entry) { return entry.name == name; });
  if (found == table.end()) throw unknown_name(name, names_in(table), kind, kinds);
  return *found;
}

}  // namespace orthounfold::detail
