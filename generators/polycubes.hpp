#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "generators/cells.hpp"

namespace orthounfold {

inline constexpr int max_polycube_size = 16;

/// All fixed polycubes of one size, by Redelmeier's method: each once, and none stored. The search
/// is cut into branches that can run in any order, on any thread.
class Polycubes {
 public:
  explicit Polycubes(int size);

  [[nodiscard]] std::size_t branches() const { return branches_.size(); }

  void visit_branch(std::size_t branch,
                    const std::function<void(std::span<const Cell>)>& visit) const;

 private:
  /// The cells chosen so far, and those that may still join. All others that touch the chosen
  /// ones are ruled out, since earlier branches hold the shapes that have them.
  struct State {
    std::vector<Cell> chosen;
    std::vector<Cell> untried;
  };

  static void extend(State& state, std::size_t size,
                     const std::function<void(const State&)>& visit);

  std::size_t size_;
  std::vector<State> branches_;
};

}  // namespace orthounfold
