// How long `count` takes with fingers, against the quickest router and against a smaller solid.

#include <memory>

#include <fmt/format.h>

#include "bench/goals/goal.hpp"

namespace orthounfold::goals {
namespace {

struct Tenfold {
  const char* family;
  int small;
  int large;
};

/// A tree doubles with each level, so its bands grow by 8 and not by 10.
constexpr auto tenfolds =
    std::to_array<Tenfold>({{"star", 20'000, 200'000}, {"binary-tree", 14, 17}});

Readings counting_fingers(const Workshop& shop, const Tenfold& sizes) {
  const auto count = [&](int size, const std::string& algorithm) {
    return shop.run(
        {"count", shop.mesh(sizes.family, size), "--algorithm", algorithm, "--threads", "1"});
  };
  const Usage small = count(sizes.small, "fingers");
  const Usage large = count(sizes.large, "fingers");
  const Usage linear = count(sizes.large, "linear");
  const double to_ten = 10 * small.figure("bands") / large.figure("bands");
  return {{"bands", large.figure("bands")},
          {"seconds", large.seconds},
          {"fingers/linear", large.seconds / linear.seconds},
          {"time/tenth", to_ten * large.seconds / small.seconds}};
}

}  // namespace

void add_finger_goals() {
  for (const Tenfold& sizes : tenfolds) {
    add_goal(fmt::format("fingers-count/{}/{}", sizes.family, sizes.large), 5,
             {{"fingers/linear", 3}, {"time/tenth", 13}}, [=] {
               return [=, shop = std::make_shared<Workshop>()] {
                 return counting_fingers(*shop, sizes);
               };
             });
  }
}

}  // namespace orthounfold::goals
