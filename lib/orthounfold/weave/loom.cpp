#include "orthounfold/weave/loom.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdlib>
#include <ranges>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/weave/tuning.hpp"

namespace orthounfold::detail {

Loom::Loom(const Slicing& slicing) : slopes_(slicing.strips.size(), 0) {
  const PortOrder ports(slicing);
  posts_.reserve(ports.ends.size());
  bands_.reserve(slicing.bands.size() + 1);
  for (Index band = 0; band < slicing.bands.size(); ++band) add_band(slicing, ports, band);
  bands_.push_back({static_cast<Index>(cell_posts_.size())});
  entering_.assign(cell_posts_.size(), 0);
  bundles_.resize(slopes_.size() + cell_posts_.size());
  cell_posts_.push_back(static_cast<Index>(posts_.size()));

  std::vector<Index> post_of(posts_.size());
  for (Index post = 0; post < posts_.size(); ++post)
    post_of[static_cast<Index>(ports.ends[post])] = post;
  for (Index post = 0; post < posts_.size(); ++post)
    posts_[post].twin = post_of[static_cast<Index>(far_end(ports.ends[post]))];
  for (Index band = 0; band < band_count(); ++band) link_posts(band);
}

void Loom::add_band(const Slicing& slicing, const PortOrder& ports, Index band) {
  const auto first_cell = static_cast<Index>(cell_posts_.size());
  const std::span<const StripEnd> ends = ports.on(band);
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const Port& port = port_of(slicing, ends[i]);
    const auto post = static_cast<Index>(posts_.size());
    if (i == 0 ||
        (post - cell_posts_.back() >= weave_tuning::posts_per_cell && !posts_.back().shares_column))
      cell_posts_.push_back(post);
    posts_.push_back({.strip = strip_of(ends[i]),
                      .band = band,
                      .cell = static_cast<Index>(cell_posts_.size() - 1),
                      .high = port.rim == Rim::high,
                      .top = port.top,
                      .upper = is_upper(ends[i]),
                      .shares_column = i + 1 < ends.size() &&
                                       port_of(slicing, ends[i + 1]).column == port.column});
  }
  const Index leaves = std::bit_ceil(static_cast<Index>(cell_posts_.size()) - first_cell);
  bands_.push_back({first_cell, static_cast<Index>(strains_.size()) - 1, leaves, {}});
  strains_.resize(strains_.size() + 2 * leaves - 1);
}

// Twice round the band in each direction, remembering the last post of each rim.
void Loom::link_posts(Index band) {
  const Index count = post_count(band);
  for (std::size_t way = 0; way < 2; ++way) {
    std::array<Index, 2> last{no_index, no_index};
    for (Index step = 0; step < 2 * count; ++step) {
      const Index at = first_post(band) + (way == 0 ? step % count : count - 1 - step % count);
      Post& post = posts_[at];
      post.along[way] = std::exchange(last[post.high ? 1 : 0], at);
      post.across[way] = last[post.high ? 0 : 1];
    }
  }
}

Index Loom::strained_post(Index band, Random& random) const {
  const BandRecord& own = bands_[band];
  const std::size_t maximum = random.below(3);
  Index node = 1;
  while (node < own.leaves) {
    const std::uint64_t left =
        strains_[own.tree + 2 * node].share_in(strains_[own.tree + node], maximum);
    node = 2 * node + (random.below(Strain::whole_share) < left ? 0 : 1);
  }
  const Index cell = std::min(own.first_cell + node - own.leaves, bands_[band + 1].first_cell - 1);
  return cell_posts_[cell] +
         static_cast<Index>(random.below(cell_posts_[cell + 1] - cell_posts_[cell]));
}

void Loom::refresh(Index cell) {
  Strain strain;
  for (Index at = cell_posts_[cell]; at < cell_posts_[cell + 1]; ++at) {
    const Post& post = posts_[at];
    const std::int32_t own = slopes_[post.strip];
    const std::int32_t other = post.shares_column ? slopes_[posts_[++at].strip] : 0;
    if (own != 0 || other != 0) strain.pass(post.high ? 0 : own, post.high ? own : other);
  }
  const BandRecord& band = bands_[posts_[cell_posts_[cell]].band];
  for (Index node = band.leaves + cell - band.first_cell;; node /= 2) {
    old_strains_.emplace_back(band.tree + node, std::exchange(strains_[band.tree + node], strain));
    if (node == 1) break;
    strain = strains_[band.tree + (node & ~1U)];
    strain.pass(strains_[band.tree + (node | 1U)]);
  }
}

void Loom::apply(const Trial& trial) {
  changed_cells_.clear();
  touched_.clear();
  old_strains_.clear();
  for (const auto& [at, slope] : trial.changes) {
    slopes_[posts_[at].strip] += slope;
    changed_cells_.insert(changed_cells_.end(), {posts_[at].cell, posts_[posts_[at].twin].cell});
  }
  for (const auto& [band, twist] : trial.twists) changed_cells_.push_back(bands_[band].first_cell);
  sort_unique(changed_cells_);
  for (const Index cell : changed_cells_) {
    refresh(cell);
    const Index band = posts_[cell_posts_[cell]].band;
    if (touched_.empty() || touched_.back() != band) touched_.push_back(band);
  }
}

void Loom::undo(const Trial& trial) {
  for (const auto& [at, slope] : trial.changes) slopes_[posts_[at].strip] -= slope;
  for (const auto& [node, strain] : std::views::reverse(old_strains_)) strains_[node] = strain;
}

Loom::BandState Loom::state_after(const Trial& trial, Index band) const {
  const Strain& strain = strains_[bands_[band].tree + 1U];
  const Drift<std::int32_t>& drift = strain.drift();
  assert(drift.front == drift.back);
  const auto given = std::ranges::find(trial.twists, band, &Trial::Twist::band);
  const std::int32_t twist = given == trial.twists.end() ? bands_[band].now.twist : given->twist;
  const std::int32_t h = drift.need + twist;
  const std::int32_t loops = drift.loops(h);
  return {twist,     drift.flux(), drift.lanes(h),
          h - loops, loops == 0,   strain.energy(drift.lanes(h))};
}

std::optional<Price> Loom::price(const Trial& trial, Index needed) {
  apply(trial);
  Price price;
  bool sound = needed == no_index || std::ranges::binary_search(touched_, needed);
  for (const Index band : touched_) {
    const BandState state = state_after(trial, band);
    sound = sound && state.lanes <= weave_tuning::most_lanes &&
            (state.covered || (band != needed && !covered(band)));
    if (!sound) break;
    price.energy += state.energy - bands_[band].now.energy;
    if (state.lanes > lanes(band)) price.lanes = std::max(price.lanes, state.lanes);
  }
  for (const auto& [at, slope] : trial.changes) {
    const std::int64_t after = slopes_[posts_[at].strip];
    price.energy +=
        weave_tuning::slope_energy * (after * after - (after - slope) * (after - slope));
  }
  undo(trial);
  return sound ? std::optional(price) : std::nullopt;
}

Index Loom::bead(Index bundle, std::int32_t place) {
  Bundle& own = bundles_[bundle];
  if (static_cast<Index>(place) >= own.capacity) {
    const Bundle old = std::exchange(own, {static_cast<Index>(bead_lists_.size()),
                                           std::bit_ceil(static_cast<Index>(place) + 1)});
    for (Index i = 0; i < own.capacity; ++i) {
      const Index next = i < old.capacity ? bead_lists_[old.first + i] : curve_.add_bead();
      bead_lists_.push_back(next);
    }
  }
  return bead_lists_[own.first + static_cast<Index>(place)];
}

void Loom::drop_beads(Index bundle, std::int32_t from, std::int32_t to) {
  for (std::int32_t place = from; place < to; ++place) curve_.drop(bead(bundle, place));
}

std::int32_t Loom::rewire_cell(Index cell, Index next_cell, std::int32_t strands,
                               std::int32_t lanes) {
  const auto entrance = [&](Index of) { return static_cast<Index>(slopes_.size()) + of; };
  drop_beads(entrance(cell), strands, entering_[cell]);
  new_entering_.emplace_back(cell, strands);

  deque_.resize(3 * static_cast<std::size_t>(lanes));
  auto front = deque_.begin() + lanes;
  auto back = front;
  for (std::int32_t k = 0; k < strands; ++k) *back++ = 2 * bead(entrance(cell), k) + 1;
  for (Index at = cell_posts_[cell]; at < cell_posts_[cell + 1]; ++at) {
    const Post& post = posts_[at];
    const std::int32_t slope = slopes_[post.strip];
    const std::int32_t slots = std::abs(slope);
    for (std::int32_t i = 0; i < slots; ++i) {
      const Curve::Tip tip =
          2 * bead(post.strip, post.top ? i : slots - 1 - i) + (post.upper ? 1 : 0);
      if (arrives(post.high ? Rim::high : Rim::low, slope > 0)) {
        *(post.high ? back++ : --front) = tip;
      } else {
        assert(front < back);
        curve_.link(*(post.high ? --back : front++), tip);
      }
    }
  }
  const auto leaving = static_cast<std::int32_t>(back - front);
  for (std::int32_t k = 0; k < leaving; ++k)
    curve_.link(front[k], 2 * bead(entrance(next_cell), k));
  return leaving;
}

// A cell is left alone if neither its slopes nor the strands that enter it have changed.
void Loom::rewire_band(Index band, const BandState& state, std::size_t& next_changed) {
  const Index first = bands_[band].first_cell;
  const Index end = bands_[band + 1].first_cell;
  std::int32_t strands = state.strands;
  for (Index cell = first; cell < end; ++cell) {
    const Index changed = next_changed < changed_cells_.size() ? changed_cells_[next_changed] : end;
    if (strands == entering_[cell]) {
      if (changed >= end) break;
      cell = changed;
      strands = entering_[cell];
    }
    if (cell == changed) ++next_changed;
    strands = rewire_cell(cell, cell + 1 == end ? first : cell + 1, strands, state.lanes);
  }
}

bool Loom::attempt(const Trial& trial) {
  apply(trial);
  curve_.begin_proposal();
  new_entering_.clear();
  for (const auto& [at, slope] : trial.changes) {
    const Index strip = posts_[at].strip;
    drop_beads(strip, std::abs(slopes_[strip]), std::abs(slopes_[strip] - slope));
  }
  std::size_t next_changed = 0;
  for (const Index band : touched_) rewire_band(band, state_after(trial, band), next_changed);
  if (!curve_.proposal_is_one_curve()) {
    undo(trial);
    return false;
  }
  curve_.accept_proposal();
  for (const auto& [cell, strands] : new_entering_) entering_[cell] = strands;
  for (const Index band : touched_) bands_[band].now = state_after(trial, band);
  return true;
}

void Loom::copy_to(Weave& weave) const {
  weave.slopes.assign(slopes_.begin(), slopes_.end());
  for (Index band = 0; band < band_count(); ++band) weave.twists[band] = bands_[band].now.twist;
}

}  // namespace orthounfold::detail
