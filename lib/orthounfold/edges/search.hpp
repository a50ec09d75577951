#pragma once

// The exhaustive search for an edge unfolding. See docs/algorithms/cuts.md.

#include <cstdint>
#include <optional>
#include <vector>

#include "orthounfold/edges/poses.hpp"

namespace orthounfold::detail::edges {

/// None of these changes whether a net is found. The tests compare each with the search without it.
struct Shortcuts {
  bool reach = true;   ///< Back up as soon as some loose face cannot be reached from an offer.
  bool holes = true;   ///< Draw the conclusions of holes.hpp. That needs `reach`.
  bool places = true;  ///< Try a face only once in a place, whichever hinge offers it.
};

struct Question {
  bool apart = false;
  std::uint64_t seed = 1;
  std::uint64_t max_steps = UINT64_MAX;
  Shortcuts shortcuts;

  /// Go on after the first net. Without `places`, that counts the trees of hinges.
  bool count_all = false;
};

struct Answer {
  std::optional<std::vector<Placed>> net;  ///< The first that was found.
  std::uint64_t nets = 0;
  bool is_complete = false;  ///< Whether all possibilities were tried.
  std::uint64_t steps = 0;
};

Answer search(const Surface& surface, const Question& question);

}  // namespace orthounfold::detail::edges
