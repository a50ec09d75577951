// The search for a weave with few lanes: grow one curve band by band, then polish it. All decisions
// are in integers, from one stream of random numbers.

#include "orthounfold/weave/search.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "orthounfold/core/annealing.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/weave/circuits.hpp"
#include "orthounfold/weave/methods.hpp"

namespace orthounfold {
namespace {

using namespace detail;
namespace tuning = weave_tuning;

class Search {
 public:
  Search(const Slicing& slicing, Random& random, std::uint32_t effort, std::int32_t passes)
      : loom_(slicing),
        random_(random),
        circuits_(loom_, random),
        effort_(effort),
        passes_(passes),
        listed_(loom_.band_count()) {}

  /// Covers all bands, breadth first. False if it gets stuck.
  bool grow() {
    begin_search("growing the weave", loom_.band_count());
    std::vector<Index> queue{0};
    std::vector<bool> queued(loom_.band_count());
    queued[0] = true;
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const Index band = queue[next];
      doors_.clear();
      for (const Post& post : posts_on(band)) {
        const Index neighbour = loom_.posts()[post.twin].band;
        if (next == 0 || loom_.covered(neighbour)) doors_.push_back(post.twin);
        if (!queued[neighbour]) queue.push_back(neighbour);
        queued[neighbour] = true;
      }
      if (!loom_.covered(band) && !cover(band)) return false;
      report_done(next);
    }
    return true;
  }

  /// Lowers the most lanes on a band, one at a time, and copies each weave that beats the `record`
  /// to `best`. The work is linear in the bands, with a bonus that only small solids notice.
  void polish(Weave& best, std::int32_t& record) {
    const std::uint64_t bands = loom_.band_count();
    const std::uint64_t bonus =
        tuning::bonus_bands +
        std::min(bands * bands / tuning::bonus_divisor, tuning::most_bonus_bands);
    const std::uint64_t budget = effort_ * tuning::polish_steps_per_band * (bands + bonus);
    begin_search("polishing the weave", budget);
    const std::uint64_t start = circuits_.work();
    for (std::uint64_t shakes = 0;;) {
      most_lanes_ = 0;
      for (Index band = 0; band < bands; ++band)
        most_lanes_ = std::max(most_lanes_, loom_.lanes(band));
      if (most_lanes_ < record) loom_.copy_to(best);
      record = std::min(record, most_lanes_);
      if (most_lanes_ <= tuning::few_enough) return;
      for (Index band = 0; band < bands; ++band) note_if_wide(band);
      for (Index band = 0; (band = next_wide()) != no_index; ++shakes) {
        const std::uint64_t spent = circuits_.work() - start + tuning::steps_per_shake * shakes;
        if (spent >= budget) return;
        report_done(spent);
        shake(loom_.strained_post(band, random_));
      }
    }
  }

  [[nodiscard]] std::uint64_t steps() const { return circuits_.work(); }

 private:
  [[nodiscard]] std::span<const Post> posts_on(Index band) const {
    return std::span(loom_.posts()).subspan(loom_.first_post(band), loom_.post_count(band));
  }

  void twist_at_random(Trial& trial, Index band, std::int32_t wildness) {
    const std::int32_t most = std::abs(loom_.flux(band)) + tuning::twist_above_flux + wildness;
    trial.twists.push_back({band, random_.one_in(2) ? 0 : random_.between(0, most)});
  }

  /// A circuit, sometimes taken twice, and sometimes with a new twist on one of its bands. The
  /// wilder it is, the more of both.
  bool propose(Trial& trial, Index post, bool ahead, std::int32_t wildness) {
    const bool behind = random_.one_in(tuning::behind_odds.at(wildness));
    if (!circuits_.find({post, behind, ahead}, wildness > 0, trial.changes)) return false;
    const std::int32_t times =
        random_.one_in(tuning::multiple_odds.at(wildness)) ? random_.between(2, 2 + wildness) : 1;
    for (Trial::Change& change : trial.changes) change.slope *= times;
    trial.twists.clear();
    for (std::int32_t i = 0; i < 1 + 2 * wildness; ++i) {
      if (!random_.one_in(2)) continue;
      const Index end = random_.pick(trial.changes).post;
      const Index twisted = random_.one_in(2) ? end : loom_.posts()[end].twin;
      twist_at_random(trial, loom_.posts()[twisted].band, wildness);
    }
    return true;
  }

  /// Makes the cheapest sound trial of those that have at most this many lanes.
  bool take_cheapest(std::int32_t lanes) {
    std::ranges::sort(
        offers_, {}, [](const Offer& offer) { return std::pair(offer.price.energy, offer.trial); });
    for (Offer& offer : offers_) {
      if (offer.failed || offer.price.lanes > lanes) continue;
      offer.failed = !loom_.attempt(trials_[offer.trial]);
      if (offer.failed) continue;
      return true;
    }
    return false;
  }

  /// Tries batches of circuits through the band, and takes the cheapest sound one within the lanes.
  bool try_circuits(Index band, std::int32_t lanes, std::int32_t wildness) {
    const std::size_t batch = tuning::least_batch + effort_;
    offers_.clear();
    for (int round = 0; round < tuning::batches_per_pass; ++round) {
      for (std::size_t i = 0; i < batch; ++i) {
        if (trials_.size() == offers_.size()) trials_.emplace_back();
        Trial& trial = trials_[offers_.size()];
        if (!propose(trial, random_.pick(doors_), true, i % 2 == 0 ? wildness : 0)) continue;
        if (const std::optional<Price> price = loom_.price(trial, band))
          offers_.push_back({*price, offers_.size(), false});
      }
      if (take_cheapest(lanes)) return true;
    }
    return false;
  }

  /// It can be that no short circuit leaves one curve. Then the curve nearby is shaken, the
  /// circuits get wilder, and they may have more lanes. The bar for all bands rises if that happens
  /// often.
  bool cover(Index band) {
    std::int32_t pass = 0;
    for (; pass < passes_ && !loom_.covered(band); ++pass) {
      if (try_circuits(band, most_lanes_ + pass / tuning::passes_per_lane,
                       pass / tuning::passes_per_wildness))
        break;
      for (int i = 0; i < tuning::shakes_per_pass; ++i) shake(random_.pick(doors_));
    }
    trouble_ = std::max(
        trouble_ + tuning::trouble_per_pass * std::min(pass, tuning::troubling_passes) - 1, 0);
    if (trouble_ > tuning::most_trouble) {
      ++most_lanes_;
      trouble_ = 0;
    }
    return loom_.covered(band);
  }

  void note_if_wide(Index band) {
    if (loom_.lanes(band) < most_lanes_ || listed_[band]) return;
    listed_[band] = true;
    wide_.push_back(band);
  }

  /// A random band with the most lanes, or `no_index` if none is left.
  Index next_wide() {
    while (!wide_.empty()) {
      std::swap(wide_[random_.below(wide_.size())], wide_.back());
      if (loom_.lanes(wide_.back()) >= most_lanes_) return wide_.back();
      listed_[wide_.back()] = false;
      wide_.pop_back();
    }
    return no_index;
  }

  /// One step of Metropolis, at a post or a short random walk away from it.
  void shake(Index at) {
    Trial& trial = trials_.front();
    while (!random_.one_in(tuning::stop_odds)) {
      const Post& here = loom_.posts()[at];
      at = random_.pick(std::array{here.twin, here.along[0], here.along[1], here.across[0]});
    }
    const Post& post = loom_.posts()[at];
    if (random_.one_in(tuning::twist_only_odds)) {
      trial.changes.clear();
      trial.twists.clear();
      twist_at_random(trial, post.band, 0);
    } else if (!propose(trial, post.twin, random_.one_in(2), 0)) {
      return;
    }
    const std::optional<Price> price = loom_.price(trial, no_index);
    const std::int64_t temperature =
        Strain().energy(most_lanes_ - 1) * tuning::temperature_percent / 100;
    if (!price || price->lanes > most_lanes_ ||
        price->energy > temperature * random_exponential(random_) / exponential_unit)
      return;
    if (!loom_.attempt(trial)) return;
    for (const Index touched : loom_.touched()) note_if_wide(touched);
  }

  struct Offer {
    Price price;
    std::size_t trial;
    bool failed;
  };

  Loom loom_;
  Random& random_;
  Circuits circuits_;
  std::uint32_t effort_;
  std::int32_t passes_;
  std::int32_t most_lanes_ = tuning::few_enough;
  std::int32_t trouble_ = 0;
  std::vector<Index> doors_;  // The posts from which a circuit may enter the band to be covered.
  std::vector<Trial> trials_;
  std::vector<Offer> offers_;
  std::vector<Index> wide_;
  std::vector<bool> listed_;
};

/// Together the starts have an effort in proportion to the one that was asked for.
struct Schedule {
  std::uint32_t starts = 1;
  std::uint32_t effort = 0;
};

Schedule schedule_for(std::size_t bands, std::uint32_t effort) {
  if (bands > tuning::most_bands_to_restart || effort == 0) return {1, effort};
  if (effort >= tuning::effort_per_start) return {tuning::most_starts, effort};
  const std::uint32_t total = tuning::most_starts * effort;
  const std::uint32_t starts = (total + tuning::effort_per_start - 1) / tuning::effort_per_start;
  return {starts, total / starts};
}

void fall_back(WeaveWorkings& found) {
  const std::string stuck = "the search got stuck, and fell back to hoops";
  try {
    found.weave = hoops(std::move(found.weave.slicing));
  } catch (const Error& error) {
    throw error.within(stuck);
  }
  found.fallback = stuck + ", whose K can be exponential; try another --search-seed";
}

WeaveWorkings find_weave(Slicing slicing, const SearchOptions& options, std::int32_t passes) {
  WeaveWorkings found;
  found.weave = blank_weave(std::move(slicing));
  found.steps = 0;
  const std::size_t bands = found.weave.slicing.bands.size();
  if (bands == 1) return found;
  Random random(options.seed);
  const Schedule schedule = schedule_for(bands, options.effort);
  std::int32_t record = std::numeric_limits<std::int32_t>::max();
  std::uint32_t start = 0;
  for (int stuck = 0; start < schedule.starts && stuck < tuning::most_times_stuck;) {
    if (record <= tuning::few_enough + (start < tuning::ambitious_starts ? 0 : 1)) break;
    Search search(found.weave.slicing, random, schedule.effort, passes);
    if (search.grow()) {
      search.polish(found.weave, record);
      ++start;
    } else {
      ++stuck;
    }
    *found.steps += search.steps();
  }
  if (start == 0) fall_back(found);
  return found;
}

}  // namespace

Weave search_weave(Slicing slicing, const SearchOptions& options) {
  return find_weave(std::move(slicing), options, tuning::most_passes).weave;
}

Method detail::weave_method(std::int32_t passes) {
  const auto make = [passes](const Solid& solid, Axis axis, const SearchOptions& options) {
    return find_weave(slice(solid, axis), options, passes);
  };
  return {
      weaver("weave", "any genus, by a search; refinement small in practice, with no bound", make),
      {.has_bands = true, .searches = true}};
}

}  // namespace orthounfold
