#pragma once

// One polycube for each of several sizes, up to the one that is hunted.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "study/hunt/moves.hpp"

namespace orthounfold::hunt {

struct Contender {
  std::size_t rung = 0;
  Polycube cubes;
  std::optional<std::int64_t> score;  ///< Nothing unless the algorithm gave it a figure.
};

class Ladder {
 public:
  /// With a rod on each rung.
  Ladder(int cubes, Unfolder::Accepts kind);

  [[nodiscard]] std::size_t top() const { return rungs_.size() - 1; }
  [[nodiscard]] std::size_t random_rung(Random& random) const;

  /// A new polycube for this rung, from those of the rungs nearby or of two that add up to it.
  [[nodiscard]] Contender propose(std::size_t rung, Random& random) const;

  /// One step of Metropolis. A rung without a score takes any contender.
  void offer(Contender contender, Random& random);

 private:
  std::vector<Contender> rungs_;
  Unfolder::Accepts kind_;
};

}  // namespace orthounfold::hunt
