#include "orthounfold/core/names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace orthounfold::detail {
namespace {

/// The fewest letters to add, drop, change or swap with a neighbour.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector table(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& edits = table[i][j];
      edits = i + j;
      if (i == 0 || j == 0) continue;
      edits = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1,
                        table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        edits = std::min(edits, table[i - 2][j - 2] + 1);
    }
  }
  return table.back().back();
}

}  // namespace

std::string_view name_of_kind(ErrorKind kind) {
  // clang-format off
  switch (kind) {
    case ErrorKind::usage: return "usage";
    case ErrorKind::io: return "io";
    case ErrorKind::syntax: return "syntax";
    case ErrorKind::empty: return "empty";
    case ErrorKind::not_orthogonal: return "not_orthogonal";
    case ErrorKind::open_surface: return "open_surface";
    case ErrorKind::ambiguous_inside: return "ambiguous_inside";
    case ErrorKind::non_manifold_edge: return "non_manifold_edge";
    case ErrorKind::non_manifold_vertex: return "non_manifold_vertex";
    case ErrorKind::disconnected: return "disconnected";
    case ErrorKind::cavity: return "cavity";
    case ErrorKind::genus: return "genus";
    case ErrorKind::limit: return "limit";
    case ErrorKind::bad_route: return "bad_route";
  }
  // clang-format on
  return "";
}

std::string closest_name(std::string_view word, std::span<const std::string> names) {
  std::string closest;
  std::size_t to_beat = word.size() < 4 ? 2 : 3;
  for (const std::string& name : names) {
    if (const std::size_t edits = edit_distance(word, name); edits < to_beat) {
      closest = name;
      to_beat = edits;
    }
  }
  return closest;
}

Error unknown_name(std::string_view word, std::span<const std::string> names, std::string_view kind,
                   std::string_view kinds) {
  const std::string closest = closest_name(word, names);
  return {ErrorKind::usage,
          fmt::format("unknown {} '{}'{}; the {} are {}", kind, word,
                      closest.empty() ? "" : fmt::format(" (did you mean '{}'?)", closest), kinds,
                      fmt::join(names, ", "))};
}

}  // namespace orthounfold::detail
