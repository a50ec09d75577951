// The weave at its default effort, as `unfold` runs it: with the net built and verified.

#include <memory>

#include <fmt/format.h>

#include "bench/goals/goal.hpp"

namespace orthounfold::goals {
namespace {

Usage weave(const std::string& family, int size) {
  const Workshop shop;
  return shop.run({"unfold", shop.mesh(family, size), "--algorithm", "weave", "--threads", "1"});
}

struct Growth {
  const char* family;
  int small;
  int large;  ///< About eight times the bands.
};

constexpr auto growths = std::to_array<Growth>({{"binary-tree", 13, 16},
                                                {"maze-3d", 40'000, 320'000},
                                                {"lattice", 18, 37},
                                                {"star", 1'250, 10'000},
                                                {"comb", 1'250, 10'000}});

}  // namespace

void add_weave_goals() {
  for (const std::vector<std::string>& row : expected_rows("weave.csv")) {
    const double model = std::stod(row.at(4));
    add_goal(fmt::format("weave-refinement/{}/{}", row[0], row[1]), 1, {{"K", model + 1}}, [=] {
      return [=] {
        return Readings{{"K", weave(row[0], std::stoi(row[1])).figure("refinement")},
                        {"model_K", model}};
      };
    });
  }
  for (const Growth& growth : growths) {
    add_goal(fmt::format("weave-scaling/{}/{}", growth.family, growth.large), 1,
             {{"time/eighth", 16}, {"MiB", 1024}}, [=] {
               return [=] {
                 const Usage small = weave(growth.family, growth.small);
                 const Usage large = weave(growth.family, growth.large);
                 // Where the bands grow by less than eight, the ratio of times is raised in
                 // proportion.
                 const double shortfall =
                     std::max(1.0, 8 * small.figure("bands") / large.figure("bands"));
                 return Readings{{"bands", large.figure("bands")},
                                 {"K", large.figure("refinement")},
                                 {"seconds", large.seconds},
                                 {"MiB", large.bytes / (1 << 20)},
                                 {"time/eighth", shortfall * large.seconds / small.seconds}};
               };
             });
  }
}

}  // namespace orthounfold::goals
