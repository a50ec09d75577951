#pragma once

// A net of a thin, branching solid, built a stage at a time. Each stage is complete before the next
// begins, so a repair lifts little, and each is steered away from the rest. See
// docs/algorithms/grid.md.

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>
#include <vector>

#include "orthounfold/grid/branches.hpp"
#include "orthounfold/grid/grower.hpp"

namespace orthounfold::detail {

/// A *stage* is the top of a branch, and is named by its head. A *front* is the head of a branch
/// that is not wanted yet, though its parent is.
template <class Int>
class Stages {
 public:
  /// Plants the root.
  Stages(Grower<Int>& grower, const Branches& branches, Random& random)
      : grower_(grower),
        branches_(branches),
        random_(random),
        stage_of_(grower.net().cells().size()),
        stage_cells_(
            std::max(grid_tuning::stage_cells, stage_of_.size() / grid_tuning::most_stages)),
        fronts_{branches.root()} {
    grower.plant(branches.root());
  }

  /// One move of repair, or else the next stage. Some cell must be loose.
  void advance() {
    if (grower_.missing() == 0) return begin_next();
    grower_.repair(steering_, grid_tuning::stage_regrowth);
    if (++moves_ % grid_tuning::stuck_moves == 0 && grower_.missing() > 0) back_off();
  }

 private:
  /// Where a mass of cells lies, or will.
  struct Charge {
    Index cell;
    std::size_t cells;
  };

  void begin_next() {
    const auto next = std::ranges::min_element(fronts_, {}, [&](Index head) {
      const auto doublings = static_cast<int>(std::bit_width(branches_.size(head)));
      return std::pair(std::int64_t{branches_.distance(head)} - grid_tuning::lead_rings * doublings,
                       head);
    });
    const Index head = *next;
    fronts_.erase(next);
    steering_ = away_from_the_rest(head);

    std::vector<Index> stage{head};
    const std::size_t twig = stage_cells_ * grid_tuning::twig_percent / 100;
    for (std::size_t i = 0; i < stage.size(); ++i) {
      stage_of_[stage[i]] = head;
      branches_.for_each_child(stage[i], [&](Index child) {
        (stage.size() < stage_cells_ || branches_.size(child) <= twig ? stage : fronts_)
            .push_back(child);
      });
    }
    built_.push_back({stage[std::min(stage.size(), stage_cells_) / 2], stage.size()});
    grower_.grow_into(stage, stream_along(steering_, grid_tuning::stage_jitter,
                                          grid_tuning::stage_growth, random_));
    moves_ = 0;
  }

  /// Of the cell, or of its nearest ancestor that is placed.
  [[nodiscard]] Stride stride_near(Index cell) const {
    while (!grower_.net().is_placed(cell)) cell = branches_.parent(cell);
    return grower_.net().pose(cell).stride;
  }

  /// Of a placed neighbour, on which the front will hang.
  [[nodiscard]] Stride stride_of_front(Index head) const {
    for (const CellSide side : grower_.net().cells()[head].across) {
      if (grower_.net().is_placed(side.cell())) return stride_near(side.cell());
    }
    return stride_near(head);
  }

  /// What is built and what waits at the other fronts repel it, like charges in the plane.
  Stride away_from_the_rest(Index head) {
    constexpr std::int64_t precision = 1 << 16;
    constexpr std::int64_t core = 4;  // Keeps a charge at the same place from being infinite.
    const Stride own = stride_of_front(head);
    std::int64_t force_x = 0;
    std::int64_t force_y = 0;
    const auto repel = [&](Stride from, std::size_t cells) {
      const std::int64_t x = own.x - from.x;
      const std::int64_t y = own.y - from.y;
      const std::int64_t strength =
          static_cast<std::int64_t>(cells) * precision / (x * x + y * y + core);
      force_x += strength * x;
      force_y += strength * y;
    };
    for (const Charge& charge : built_) repel(stride_near(charge.cell), charge.cells);
    for (const Index front : fronts_) repel(stride_of_front(front), branches_.size(front));
    grower_.count_steps((built_.size() + fronts_.size()) / 8);
    return with_length(force_x, force_y, steering_length);
  }

  /// Takes back the stage of a missing cell, and those that lie in its way. The more often that
  /// stage has been stuck, the further up its branch this reaches.
  void back_off() {
    const CellSide gap = grower_.pick_gap();
    const auto landing = grower_.net().landing(gap);
    Index head = stage_of_[landing.cell];
    const std::size_t times = ++times_stuck_[head];
    while (head != branches_.root() && stage_of_[branches_.parent(head)] != branches_.root() &&
           !random_.one_in(1 + times))
      head = stage_of_[branches_.parent(head)];

    std::vector<Index> in_the_way;
    grower_.net().find_obstacles(landing, in_the_way);
    take_back(head, times * grid_tuning::taken_back_cells);
    for (const Index cell : in_the_way)
      take_back(stage_of_[cell], times * grid_tuning::taken_back_cells);
    std::erase_if(fronts_,
                  [&](Index front) { return !grower_.is_wanted(branches_.parent(front)); });
    std::erase_if(built_, [&](const Charge& charge) { return !grower_.is_wanted(charge.cell); });
  }

  /// A stage with all that follow it on its branch, unless those have more than `most` cells.
  void take_back(Index head, std::size_t most) {
    if (head == branches_.root() || !grower_.is_wanted(head)) return;
    std::vector<Index> cells{head};
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells.size() > most) return;
      branches_.for_each_child(cells[i], [&](Index child) {
        if (grower_.is_wanted(child)) cells.push_back(child);
      });
    }
    grower_.take_back(cells);
    fronts_.push_back(head);
  }

  Grower<Int>& grower_;
  const Branches& branches_;
  Random& random_;
  std::vector<Index> stage_of_;  // For each wanted cell.
  std::size_t stage_cells_;
  std::vector<Index> fronts_;
  std::vector<Charge> built_;
  std::map<Index, std::size_t> times_stuck_;
  Stride steering_;
  std::uint64_t moves_ = 0;  // In the latest stage.
};

}  // namespace orthounfold::detail
