#pragma once

// Growth and repair: the two ways in which a partial net gains cells. See docs/algorithms/grid.md.

#include <algorithm>
#include <optional>
#include <queue>
#include <vector>

#include "orthounfold/grid/stream.hpp"

namespace orthounfold::detail {

/// Places the cells that are *wanted*, and no others.
template <class Int>
class Grower {
 public:
  Grower(std::span<const SurfaceCell> cells, Random& random, bool apart = false)
      : net_(cells, apart), random_(random), notes_(cells.size()) {
    fresh_.reserve(cells.size());
  }

  [[nodiscard]] PartialNet<Int>& net() { return net_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }
  void count_steps(std::uint64_t more) { steps_ += more; }
  [[nodiscard]] bool is_wanted(Index cell) const { return notes_[cell].wanted; }

  /// The wanted cells that are loose.
  [[nodiscard]] std::size_t missing() const { return net_.loose() - unwanted_; }

  /// At least the number of those that have a placed neighbour.
  [[nodiscard]] std::size_t border_size() const { return border_.size(); }

  /// Starts afresh from one cell, which alone is wanted.
  void plant(Index root) {
    net_.plant(root);
    std::ranges::fill(notes_, Notes());
    notes_[root].wanted = true;
    unwanted_ = notes_.size() - 1;
    border_.clear();
  }

  /// Wants all cells, and grows from the root that was just planted.
  void grow_all(Index root, const Stream& stream) {
    for (Notes& notes : notes_) notes.wanted = true;
    unwanted_ = 0;
    begin(stream);
    offer_from(root);
    grow();
    for (const CellSide side : net_.cells()[root].across) list(side.cell());
    list_round_fresh();
  }

  /// Wants these cells too, and grows into them.
  void grow_into(std::span<const Index> cells, const Stream& stream) {
    for (const Index cell : cells) unwanted_ -= std::exchange(notes_[cell].wanted, true) ? 0 : 1;
    begin(stream);
    for (const Index cell : cells) offer_to(cell);
    grow();
    for (const Index cell : cells) list(cell);
    list_round_fresh();
  }

  /// Wants these cells no more, and lifts them with all that hangs from them. The root is not one.
  void take_back(std::span<const Index> cells) {
    for (const Index cell : cells) {
      if (net_.is_placed(cell)) gather(cell);
      notes_[cell].wanted = false;
      notes_[cell].weight = 1;
    }
    unwanted_ += cells.size();
    gather_subtrees(notes_.size());
    for (const Index cell : gathered_) {
      net_.lift(cell);
      list(cell);
    }
    drop_gathered();
  }

  /// A random side of a placed cell, across which lies a missing one. One must be missing, and the
  /// wanted cells must be connected.
  CellSide pick_gap() {
    while (true) {
      assert(!border_.empty());
      std::swap(border_[random_.below(border_.size())], border_.back());
      const Index cell = border_.back();
      std::array<CellSide, 4> gaps;
      std::size_t count = 0;
      for (const CellSide side : net_.cells()[cell].across) {
        if (is_missing(cell) && net_.is_placed(side.cell())) gaps[count++] = side;
      }
      if (count > 0) return gaps[random_.below(count)];
      notes_[cell].listed = false;
      border_.pop_back();
    }
  }

  /// One move of a large-neighbourhood search with weights: makes room for a missing cell, grows
  /// again, and keeps that unless it is worse.
  void repair(Stride steering, grid_tuning::Pull pull) {
    ++steps_;
    const CellSide gap = pick_gap();
    Notes& target = notes_[net_.across(gap).cell()];
    if (target.weight < no_index) ++target.weight;
    if (!gather_victims(gap)) return drop_gathered();

    lifted_.clear();
    for (const Index cell : gathered_) lifted_.push_back(net_.lift(cell));
    begin(stream_along(steering, grid_tuning::repair_jitter, pull, random_));
    if (net_.is_placed(gap.cell())) try_offer(gap);
    for (const auto& was : lifted_) {
      for (const CellSide side : net_.cells()[was.cell].across) {
        if (is_missing(side.cell())) gather(side.cell());
      }
    }
    for (const Index cell : gathered_) offer_to(cell);
    drop_gathered();
    grow();
    keep_or_undo();
  }

 private:
  struct Notes {
    Index weight = 1;  // Rises while it stays loose, until it is worth lifting a large branch for.
    bool wanted = false;
    bool listed = false;    // In `border_`.
    bool gathered = false;  // In `gathered_`.
  };

  /// To hinge the cell across this side. The order is total, so every library's heap agrees.
  struct Offer {
    std::int64_t priority;
    CellSide from;
    friend bool operator<(const Offer& a, const Offer& b) {
      return a.priority != b.priority ? a.priority < b.priority : a.from < b.from;
    }
  };

  [[nodiscard]] bool is_missing(Index cell) const {
    return !net_.is_placed(cell) && notes_[cell].wanted;
  }

  void begin(const Stream& stream) {
    stream_ = stream;
    fresh_.clear();
  }

  void offer(CellSide from) {
    const bool flat =
        net_.cells()[net_.across(from).cell()].normal == net_.cells()[from.cell()].normal;
    if (stream_.compact) {
      constexpr std::int64_t before_all = std::int64_t{1} << 62;
      return offers_.push({(flat ? before_all : 0) - ++age_, from});
    }
    const Stride at = stepped(net_.pose(from.cell()).stride, net_.heading_of(from));
    offers_.push({std::int64_t{at.x} * stream_.gain.x + std::int64_t{at.y} * stream_.gain.y +
                      (flat ? stream_.flat : 0) + random_.between(0, grid_tuning::noise - 1),
                  from});
  }

  void offer_from(Index cell) {
    for (const Quarter side : quarters) {
      if (is_missing(net_.across({cell, side}).cell())) offer({cell, side});
    }
  }

  void offer_to(Index cell) {
    if (!is_missing(cell)) return;
    for (const CellSide side : net_.cells()[cell].across) {
      if (net_.is_placed(side.cell())) offer(side);
    }
  }

  void try_offer(CellSide from) {
    ++steps_;
    if (net_.is_placed(net_.across(from).cell())) return;
    const auto placement = net_.landing(from);
    if (!net_.is_free(placement)) return;
    net_.place(placement);
    fresh_.push_back(placement.cell);
    offer_from(placement.cell);
  }

  void grow() {
    while (!offers_.empty()) {
      const CellSide from = offers_.top().from;
      offers_.pop();
      try_offer(from);
    }
  }

  void list(Index cell) {
    if (is_missing(cell) && !std::exchange(notes_[cell].listed, true)) border_.push_back(cell);
  }

  void list_round_fresh() {
    if (missing() == 0) return;
    for (const Index cell : fresh_) {
      for (const CellSide side : net_.cells()[cell].across) list(side.cell());
    }
  }

  void gather(Index cell) {
    if (!std::exchange(notes_[cell].gathered, true)) gathered_.push_back(cell);
  }

  void drop_gathered() {
    steps_ += gathered_.size();
    for (const Index cell : gathered_) notes_[cell].gathered = false;
    gathered_.clear();
  }

  /// Adds all that hangs from the gathered cells, and all that must go with them to keep the net
  /// apart. False if they become more than `cap`.
  bool gather_subtrees(std::uint64_t cap) {
    for (std::size_t i = 0, checked = 0; checked < gathered_.size() && gathered_.size() <= cap;) {
      if (i == gathered_.size()) {
        if (!net_.is_apart()) break;
        gather_at_corners(gathered_[checked++]);
        continue;
      }
      for (const CellSide side : net_.cells()[gathered_[i++]].across) {
        if (net_.hangs_by(side)) gather(side.cell());
      }
    }
    return gathered_.size() <= cap;
  }

  /// Without this cell, two of its neighbours may be left touching at a corner. Gathers one.
  void gather_at_corners(Index cell) {
    const auto stays_hinged = [&](CellSide side) {
      return net_.is_hinge(side) && !notes_[net_.across(side).cell()].gathered;
    };
    for (const Quarter side : quarters) {
      if (!stays_hinged({cell, side}) || !stays_hinged({cell, quarter(side + 1)})) continue;
      const CellSide one = net_.across({cell, side});
      const Index other = net_.across({cell, quarter(side + 1)}).cell();
      if (stays_hinged({one.cell(), quarter(one.side() - 1)})) continue;  // The fourth quadrant.
      const bool keeps_one =
          net_.is_root(one.cell()) || (net_.hangs_by({cell, side}) && !net_.is_root(other));
      gather(keeps_one ? other : one.cell());
    }
  }

  /// Either what is in the way or the cell that offers the place, each from a random ancestor down.
  /// False if that is the root, or too much.
  bool gather_victims(CellSide gap) {
    net_.find_obstacles(net_.landing(gap), victims_);
    if (!victims_.empty() && random_.one_in(2)) victims_.assign(1, gap.cell());
    for (Index cell : victims_) {
      while (!net_.is_root(cell) && random_.below(100) < grid_tuning::climb_percent)
        cell = net_.parent(cell);
      if (net_.is_root(cell)) return false;
      gather(cell);
    }
    constexpr std::uint64_t one = std::uint64_t{1} << 30;
    return gather_subtrees(grid_tuning::least_cap * one / (random_.below(one) + 1));
  }

  void keep_or_undo() {
    std::int64_t rise = 0;
    for (const auto& was : lifted_) rise += notes_[was.cell].weight;
    for (const Index cell : fresh_) rise -= notes_[cell].weight;
    if (rise <= 0 || (rise == 1 && random_.one_in(grid_tuning::uphill_odds))) {
      list_round_fresh();
      for (const auto& was : lifted_) list(was.cell);
      return;
    }
    for (const Index cell : fresh_) net_.lift(cell);
    for (const auto& was : lifted_) net_.place(was);
  }

  PartialNet<Int> net_;
  Random& random_;
  std::vector<Notes> notes_;
  std::size_t unwanted_ = 0;
  std::uint64_t steps_ = 0;

  Stream stream_;
  std::priority_queue<Offer> offers_;
  std::int64_t age_ = 0;
  std::vector<Index> fresh_;  // Placed since `begin`.

  std::vector<Index> border_;  // All missing cells that have a placed neighbour, and some others.
  std::vector<Index> victims_;
  std::vector<Index> gathered_;
  std::vector<typename PartialNet<Int>::Placement> lifted_;
};

}  // namespace orthounfold::detail
