#include "study/hunt/ladder.hpp"

#include <algorithm>
#include <utility>

#include "orthounfold/core/annealing.hpp"
#include "study/hunt/tuning.hpp"

namespace orthounfold::hunt {

Ladder::Ladder(int cubes, Unfolder::Accepts kind) : kind_(kind) {
  const auto count = static_cast<std::size_t>(std::min(cubes, tuning::most_rungs));
  for (std::size_t i = 0; i < count; ++i)
    rungs_.push_back({i, rod((i + 1) * static_cast<std::size_t>(cubes) / count), std::nullopt});
}

std::size_t Ladder::random_rung(Random& random) const {
  return random.one_in(tuning::top_odds) ? top() : random.below(rungs_.size());
}

Contender Ladder::propose(std::size_t rung, Random& random) const {
  const Wanted wanted{rungs_[rung].cubes.size(), kind_};
  if (rung > 0 && random.below(100) < tuning::join_percent) {
    const std::size_t trunk = random.below(rung);
    const std::size_t limb = rung - 1 - trunk;
    return {rung, joined(rungs_[trunk].cubes, rungs_[limb].cubes, wanted, random), std::nullopt};
  }
  const int near =
      static_cast<int>(rung) + random.between(-tuning::most_rungs_below, tuning::most_rungs_above);
  const Contender& parent = rungs_[std::clamp(near, 0, static_cast<int>(top()))];
  return {rung, mutated(parent.cubes, wanted, random), std::nullopt};
}

void Ladder::offer(Contender contender, Random& random) {
  Contender& holder = rungs_[contender.rung];
  const std::int64_t allowance = tuning::temperature_percent * detail::log_unit *
                                 detail::random_exponential(random) /
                                 (100 * detail::exponential_unit);
  if (!holder.score || (contender.score && *contender.score + allowance >= *holder.score))
    holder = std::move(contender);
}

}  // namespace orthounfold::hunt
