// How hard a solid the hunt finds, with 32 cubes and its default number of steps.

#include <fmt/format.h>

#include "bench/goals/goal.hpp"

namespace orthounfold::goals {

void add_hunt_goals() {
  for (const auto& goal : {std::pair("epsilon", 1536.0), {"delta", 96.0}}) {
    for (int seed = 1; seed <= 5; ++seed) {
      add_goal(fmt::format("hunt/{}/{}", goal.first, seed), 1, {{"goal/K", 1}}, [=] {
        return [=] {
          const Usage usage = Workshop().run({"hunt", "--algorithm", goal.first, "--cubes", "32",
                                              "--seed", std::to_string(seed), "-o", "best.off"});
          return Readings{{"K", usage.figure("best")},
                          {"found_at", usage.figure("found_at")},
                          {"seconds", usage.seconds},
                          {"goal/K", goal.second / usage.figure("best")}};
        };
      });
    }
  }
}

}  // namespace orthounfold::goals
