#include "orthounfold/weave/fingers.hpp"

#include <map>

#include "generators/polycubes.hpp"
#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/orthounfold.hpp"
#include "proptest/examples/cli.hpp"
#include "proptest/oracles/strands.hpp"

namespace orthounfold::examples {
namespace {

using Fingers = Cli;

Index highest_degree(const Solid& solid, Axis axis = Axis::y) {
  const Slicing slicing = slice(solid, axis);
  return detail::Junctions(slicing).highest_degree();
}

// The example of docs/algorithms/fingers.md.
TEST_F(Fingers, GiveTheBarWithTwoBlocksSixLanes) {
  const Solid solid = Solid::from_boxes(
      std::vector<Box>{{{0, 0, 0}, {5, 1, 1}}, {{1, 1, 0}, {2, 2, 1}}, {{3, 1, 0}, {4, 2, 1}}});
  const Outcome outcome = unfold(solid, "fingers", {.keep_workings = true});
  const auto& fingers = *detail::workings_of<detail::FingerWorkings>(outcome);
  EXPECT_EQ(fingers.pushes.size(), 1U);
  const proptest::BandStrands bar = proptest::follow_strands(fingers.weave).bands.front();
  EXPECT_EQ(bar.spans, (std::array{2, 3}));
  EXPECT_EQ(bar.lanes, 6);
  const Inspection inspection = inspect(solid, outcome.net);
  EXPECT_TRUE(inspection.verdict.monotone);
  EXPECT_EQ(to_text(inspection.refinement), "6");
}

// By Gauss and Bonnet, since a junction of degree d has the curvature (2 - d) pi.
TEST_F(Fingers, JunctionsAddUpToTheGenus) {
  for (const Family& family : all_families()) {
    const Solid solid = generate_solid(family, family.test_size);
    if (solid.has_contacts()) continue;
    for (const Axis axis : {Axis::x, Axis::y, Axis::z}) {
      const Slicing slicing = slice(solid, axis);
      const std::size_t corners = 2 * slicing.strips.size();
      EXPECT_EQ(std::size_t{2} * detail::Junctions(slicing).count() + 4 * solid.genus(),
                corners + 4)
          << family.name;
    }
  }
}

// The two figures come from an independent model, which works column by column.
TEST_F(Fingers, TakeEveryPolycubeOfDegree3) {
  std::map<std::pair<bool, bool>, int> shapes;  // By low degree, and by being taken.
  for (int size = 1; size <= 7; ++size) {
    const Polycubes polycubes(size);
    for (std::size_t branch = 0; branch < polycubes.branches(); ++branch) {
      polycubes.visit_branch(branch, [&](std::span<const Cell> cells) {
        const Solid solid = Solid::from_boxes(unit_boxes(cells));
        ++shapes[{highest_degree(solid) <= 3,
                  unfold(solid, "fingers", {.max_pieces = 0}).counts.has_value()}];
      });
    }
  }
  EXPECT_EQ((shapes[{true, true}]), 23'390);
  EXPECT_EQ((shapes[{false, true}]), 2'810);
  EXPECT_EQ((shapes[{true, false}]), 0);
}

TEST_F(Fingers, BarsAreInGeneralPositionWithHandlesAndCrowdedSheets) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Solid solid = make_solid("bars", 40, seed);
    for (const Axis axis : {Axis::x, Axis::y, Axis::z}) EXPECT_EQ(highest_degree(solid, axis), 3U);
  }
  const Solid solid = make_solid("bars", 300);
  EXPECT_GT(solid.genus(), 50U);
  const Slicing slicing = slice(solid);
  const detail::Junctions junctions(slicing);
  detail::DisjointSets sheets(junctions.rims().count());
  for (Index strip = 0; strip < slicing.strips.size(); ++strip)
    sheets.unite(junctions.rim_of(detail::end_of(strip, false)),
                 junctions.rim_of(detail::end_of(strip, true)));
  std::map<Index, int> rims;
  int most = 0;
  for (Index rim = 0; rim < junctions.rims().count(); ++rim)
    most = std::max(most, ++rims[sheets.find(rim)]);
  EXPECT_GE(most, 8);
}

TEST_F(Fingers, DeclineTheFlowerAndNameItsJunction) {
  results("orthounfold generate flower --size 3 -o f.off");
  expect_failure("orthounfold unfold f.off -a fingers -o n.json", 2,
                 "the junction from (0, 1, 0) to (0, 1, 5) has degree 7");
  EXPECT_FALSE(std::filesystem::exists(folder / "n.json"));
  EXPECT_EQ(results("orthounfold unfold f.off -a fingers --axis best").at("axis"), "z");
  EXPECT_EQ(
      results("orthounfold compare f.off --algorithms fingers").at("algorithms").at(0).at("status"),
      "declined");
  EXPECT_EQ(results("orthounfold compare f.off").at("algorithms").size(), unfolders().size() - 1);

  // The same solid with its axes renamed: x becomes y, y becomes z, and z becomes x.
  std::vector<Box> turned = family_named("flower").boxes(3, 1);
  for (Box& box : turned) {
    for (Point* end : {&box.low, &box.high}) std::ranges::rotate(*end, end->begin() + 2);
  }
  EXPECT_TRUE(contains(unfold(Solid::from_boxes(turned), "fingers", {.axis = Axis::z}).reason,
                       "from (0, 0, 1) to (5, 0, 1) has degree 7"));
}

TEST_F(Fingers, SayWhyNoAxisServes) {
  for (std::uint64_t seed = 1; seed < 100; ++seed) {
    const Outcome outcome =
        unfold(make_solid("percolation", 200, seed), "fingers", {.axis = std::nullopt});
    if (outcome.status != Outcome::Status::declined) continue;
    for (const char* words : {"no axis serves", "along x, the junction", "along y, the junction",
                              "along z, the junction"})
      EXPECT_TRUE(contains(outcome.reason, words)) << outcome.reason;
    return;
  }
  FAIL() << "no solid was declined along all axes";
}

TEST_F(Fingers, ReachTheirBound) {
  const json unfolded = results(
      "orthounfold unfold $data/../../results/witnesses/fingers-10.off -a fingers -o n.json");
  EXPECT_EQ(unfolded.at("monotone"), true);
  EXPECT_EQ(results("orthounfold verify $data/../../results/witnesses/fingers-10.off n.json")
                .at("refinement"),
            10);
}

// The weave of docs/algorithms/fingers.md, which neither fingers nor the search finds.
TEST_F(Fingers, TheFlowerHasAWeaveOfThreeLanes) {
  const Solid flower = make_solid("flower", 200);
  Weave weave = blank_weave(slice(flower));
  for (std::size_t i = 0; i < weave.slopes.size(); ++i) {
    const Strip& strip = weave.slicing.strips[i];
    if (strip.x_low == 1) weave.slopes[i] = strip.lower.z / 2 % 2 == 0 ? 1 : -1;
  }
  const Inspection inspection = inspect(flower, unfold_weave(weave).net);
  EXPECT_TRUE(inspection.verdict.monotone);
  EXPECT_EQ(to_text(inspection.refinement), "3");
}

}  // namespace
}  // namespace orthounfold::examples
