#pragma once

// An adversary for any algorithm: anneals polycubes of one size towards the worst. See
// docs/user/hunt.md.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "study/hunt/figures.hpp"
#include "study/tally.hpp"

namespace orthounfold::hunt {

inline constexpr int max_cubes = 10'000;

struct Find {
  Solid solid;
  BigInt value;
  std::uint64_t step = 0;  ///< From 1. Of two solids with one value, the earlier counts.
  study::Status status = study::Status::verified;  ///< Or `counted`.
};

/// A run that failed or gave up.
struct Upset {
  Solid solid;
  study::Evaluation run;
};

struct Request {
  Figure figure = figures().front();
  int cubes = 1;
  std::uint64_t steps = 100'000;
  std::uint64_t seed = 1;
  UnfoldOptions unfolding;

  /// If the figure needs no net, a larger one is built only for the best solid, at the end.
  std::uint64_t max_pieces_on_the_way = 2'000;

  std::size_t threads = 0;  ///< 0 for all cores.

  /// These are never called twice at once.
  std::function<void(const Find& best)> on_better;
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

struct Result {
  std::uint64_t steps =
      0;  ///< Each tries one polycube, of the size that is hunted or a smaller one.

  /// A shape with a cavity counts as `declined`. One that got no figure because of a limit counts
  /// as `refused`, and the worst solid may be among those.
  study::Tally tally;

  std::optional<Find> best;    ///< Of the size that is hunted.
  std::optional<Upset> upset;  ///< It ended the hunt.
};

/// Throws a usage or a limit error for a request that `run` cannot serve.
void check(const Method& method, const Request& request);

/// The result does not depend on the threads.
Result run(const Method& method, const Request& request);

}  // namespace orthounfold::hunt
