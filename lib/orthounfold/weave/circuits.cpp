#include "orthounfold/weave/circuits.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>

#include "orthounfold/weave/tuning.hpp"

namespace orthounfold::detail {
namespace {

/// Of a strip or a band that would then have this slope or flux.
std::uint32_t crossing_cost(std::int32_t result) {
  return weave_tuning::least_crossing_cost +
         weave_tuning::cost_per_strand * static_cast<std::uint32_t>(std::abs(result));
}

}  // namespace

Circuits::Circuits(const Loom& loom, Random& random)
    : loom_(loom), random_(random), labels_(4 * loom.posts().size()) {}

Circuits::State Circuits::over_strip(State state) const {
  const Post& post = loom_.posts()[state / 2];
  return (2 * post.twin + state % 2) ^ (post.high == loom_.posts()[post.twin].high ? 1U : 0U);
}

/// What crossing the strip from this state adds to its slope, and crossing the band takes from its
/// flux.
std::int32_t Circuits::gain(State state) const {
  return loom_.posts()[state / 2].high == (state % 2 == 0) ? 1 : -1;
}

// The other end of a strip lies far off in memory, and on a large solid a search begins where
// nothing is cached. A state waits in the heap for long enough that this can be fetched meanwhile.
void Circuits::prefetch_beyond(std::size_t side, State state) {
  const Post& post = loom_.posts()[state / 2];
  __builtin_prefetch(&label(side, 2 * post.twin));
  __builtin_prefetch(&label(side, 2 * post.twin + 1));
  loom_.prefetch(post);
}

void Circuits::reach(std::size_t side, State state, Label way, std::uint32_t step) {
  constexpr auto& factors = weave_tuning::noise_factors;
  std::uint32_t factor = factors[noise_ % factors.size()];
  noise_ /= factors.size();
  if (wild_) factor = factor * factor * factor / weave_tuning::wild_noise_divisor;
  way.cost += step * factor;
  Label& old = label(side, state);
  if (old.round == round_ && old.cost <= way.cost) return;
  old = way;
  prefetch_beyond(side, state);
  heap_.push_back(std::uint64_t{way.cost} << 32 | (2 * state + side));
  std::ranges::push_heap(heap_, std::greater());
}

void Circuits::expand(std::size_t side, State state) {
  const Post& post = loom_.posts()[state / 2];
  const std::int32_t added = gain(state);
  Label way{round_, label(side, state).cost, state, false};
  noise_ = random_.next();
  ++work_;
  for (const Index next : post.along)
    reach(side, 2 * next + state % 2, way, weave_tuning::rim_step_cost);
  const auto undoes = [&](std::size_t i) {
    return post.band == first_bands_[i] && added != first_gains_[i];
  };
  if (!undoes(0) && !undoes(1)) {
    for (const Index next : post.across) {
      const Index count = loom_.post_count(post.band);
      const Index apart = std::max(next, state / 2) - std::min(next, state / 2);
      // The posts that it skips all get one strand more or less.
      const Index skipped =
          std::min<Index>(std::min(apart, count - apart) - 1, weave_tuning::most_skipping_cost);
      reach(side, 2 * next + state % 2, way,
            crossing_cost(loom_.flux(post.band) - added) + skipped);
    }
  }
  way.by_strip = true;
  if (post.strip != first_strip_ || added == first_slope_)
    reach(side, over_strip(state), way, crossing_cost(loom_.slope(post.strip) + added));
}

void Circuits::add_crossing(State state, std::vector<Trial::Change>& changes) const {
  const Post& post = loom_.posts()[state / 2];
  changes.push_back({std::min(state / 2, post.twin), gain(state)});
}

// A walk backward with the other sign adds the same. So the way back is found from both of its
// ends, by two searches that meet at one post with opposite signs.
bool Circuits::find(Start start, bool wild, std::vector<Trial::Change>& changes) {
  if (++round_ == 0) {
    std::ranges::fill(labels_, Label{});
    round_ = 1;
  }
  wild_ = wild;
  const State first = 2 * start.post + static_cast<Index>(random_.below(2));
  first_strip_ = loom_.posts()[start.post].strip;
  first_slope_ = gain(first);
  heap_.clear();
  State state = 0;
  for (std::size_t side = 0; side < 2; ++side) {
    state = side == 0 ? over_strip(first) : first ^ 1U;
    first_bands_[side] = no_index;
    if (side == 0 ? start.ahead : start.behind) {
      const Post& entry = loom_.posts()[state / 2];
      first_bands_[side] = entry.band;
      first_gains_[side] = gain(state);
      state = 2 * entry.across[random_.below(2)] + state % 2;
    }
    reach(side, state, {round_}, 0);
  }
  while (true) {
    if (heap_.empty()) return false;
    std::ranges::pop_heap(heap_, std::greater());
    const std::uint64_t entry = heap_.back();
    heap_.pop_back();
    const std::size_t side = entry % 2;
    state = static_cast<Index>(entry) / 2;
    if (label(side, state).cost != entry >> 32) continue;
    if (label(1 - side, state ^ 1U).round == round_) {
      state ^= static_cast<Index>(side);
      break;
    }
    expand(side, state);
  }

  changes.clear();
  add_crossing(first, changes);
  for (const Index side : {0U, 1U}) {
    for (const Label* at = &label(side, state ^ side); at->from != no_index;
         at = &label(side, at->from)) {
      if (at->by_strip) add_crossing(at->from, changes);
    }
  }
  std::ranges::sort(changes, {}, &Trial::Change::post);
  for (std::size_t i = 1; i < changes.size(); ++i) {
    if (changes[i].post == changes[i - 1].post)
      changes[i].slope += std::exchange(changes[i - 1].slope, 0);
  }
  std::erase_if(changes, [](const Trial::Change& change) { return change.slope == 0; });
  return !changes.empty();
}

}  // namespace orthounfold::detail
