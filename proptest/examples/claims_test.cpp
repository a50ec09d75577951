// The witnesses of docs/algorithms/claims.md, and the searches that show how small they are.

#include <algorithm>
#include <functional>

#include "generators/polycubes.hpp"
#include "orthounfold/unfold.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/oracles/risers.hpp"

namespace orthounfold::examples {
namespace {

Polyhedron witness(const std::string& name) {
  return read_solid(data("../../results/witnesses/" + name + ".txt")).solid;
}

bool holds_for_a_polycube(int most_cubes, const std::function<bool(const Polyhedron&)>& test) {
  bool found = false;
  for (int size = 1; size <= most_cubes; ++size) {
    const Polycubes polycubes(size);
    for (std::size_t branch = 0; branch < polycubes.branches(); ++branch) {
      polycubes.visit_branch(branch, [&](std::span<const Cell> cells) {
        std::optional<Polyhedron> solid;
        try {
          solid = boxes(unit_boxes(cells));
        } catch (const Error&) {
          return;
        }
        found = found || test(*solid);
      });
    }
  }
  return found;
}

bool risers_go_both_ways(const Polyhedron& solid) {
  const Unfolding unfolding = unfold(solid);
  return !proptest::risers_go_one_way(unfolding.plan.tree, unfolding.spiral);
}

bool delta_loses(const Polyhedron& solid) {
  const BandTree tree = unfolding_tree(slice(solid));
  return Algorithm::delta.route(tree).refinement() > Algorithm::epsilon.route(tree).refinement();
}

bool has_inner_band(const Polyhedron& solid) {
  return std::ranges::count(slice(solid).bands, true, &Band::inner) > 0;
}

TEST(Claims, TurnsDoNotAlwaysAlternate) {
  EXPECT_TRUE(risers_go_both_ways(witness("turns")));
  EXPECT_TRUE(risers_go_both_ways(make("exponential", 1)));
  EXPECT_TRUE(holds_for_a_polycube(5, risers_go_both_ways));
  EXPECT_FALSE(holds_for_a_polycube(4, risers_go_both_ways));
}

TEST(Claims, ThePerfectBinaryTreeIsLinear) {
  for (int height = 1; height <= 10; ++height) {
    const Counts counts = count(make("binary-tree", height));
    EXPECT_TRUE(2 * counts.max_visits == counts.bands + 1) << height;
  }
}

TEST(Claims, DeltaPassesTheSquareOfTheVerticesAtQuartic9) {
  for (int size = 1; size <= 12; ++size) {
    const Counts counts = count(make("quartic", size));
    EXPECT_EQ(counts.refinement > counts.vertices * counts.vertices, size >= 9) << size;
  }
}

TEST(Claims, DeltaCanLoseToEpsilon) { EXPECT_TRUE(delta_loses(witness("delta-loses"))); }

TEST(Claims, ASlabCanHaveAHole) { EXPECT_TRUE(has_inner_band(witness("cup"))); }

TEST(Claims, WeighingByCapsIsQuadraticToo) {
  for (int size = 1; size <= 8; ++size) {
    EXPECT_TRUE(count(make("quadratic-caps", size), Algorithm::delta_caps).max_visits ==
                1 << (2 * size))
        << size;
  }
}

TEST(SlowClaims, NineCubesShowNoLossAndNoHole) {
  EXPECT_FALSE(holds_for_a_polycube(
      9, [](const Polyhedron& solid) { return delta_loses(solid) || has_inner_band(solid); }));
}

}  // namespace
}  // namespace orthounfold::examples
