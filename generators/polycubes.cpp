#include "generators/polycubes.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/format.h>

namespace orthounfold {
namespace {

/// Branches begin at this many cubes, which gives 3,481 of them.
constexpr std::size_t branch_depth = 6;

bool touches(const Cell& a, const Cell& b) {
  return std::abs(a[0] - b[0]) + std::abs(a[1] - b[1]) + std::abs(a[2] - b[2]) <= 1;
}

}  // namespace

Polycubes::Polycubes(int size) : size_(static_cast<std::size_t>(size)) {
  if (size < 1) throw Error(ErrorKind::usage, fmt::format("the size {} is not 1 or more", size));
  if (size > max_polycube_size) {
    throw Error(ErrorKind::limit,
                fmt::format("the size {} is past the limit of {} cubes", size, max_polycube_size));
  }
  State start{{}, {Cell{}}};
  extend(start, std::min(size_, branch_depth),
         [&](const State& state) { branches_.push_back(state); });
}

void Polycubes::visit_branch(std::size_t branch,
                             const std::function<void(std::span<const Cell>)>& visit) const {
  State state = branches_[branch];
  extend(state, size_, [&](const State& done) { visit(done.chosen); });
}

// The origin is the least cell of every shape, which fixes its translation.
// NOLINTNEXTLINE(misc-no-recursion): no deeper than max_polycube_size.
void Polycubes::extend(State& state, std::size_t size,
                       const std::function<void(const State&)>& visit) {
  if (state.chosen.size() == size) {
    visit(state);
    return;
  }
  while (!state.untried.empty()) {
    const Cell cell = state.untried.back();
    state.untried.pop_back();
    State next = state;
    for (const Cell& step : cell_steps) {
      const Cell neighbour = moved(cell, step);
      const auto is_near = [&](const Cell& other) { return touches(other, neighbour); };
      if (neighbour > Cell{} && std::ranges::none_of(state.chosen, is_near))
        next.untried.push_back(neighbour);
    }
    next.chosen.push_back(cell);
    extend(next, size, visit);
  }
}

}  // namespace orthounfold
