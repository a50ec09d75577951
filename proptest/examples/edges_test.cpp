// No verifier can catch a false "impossible". So the search is compared with plain enumeration,
// with known counts, and with itself without each shortcut.

#include "generators/cells.hpp"
#include "orthounfold/edges/holes.hpp"
#include "orthounfold/edges/search.hpp"
#include "orthounfold/unfolder.hpp"
#include "orthounfold/verify/verify.hpp"
#include "proptest/examples/cli.hpp"
#include "proptest/oracles/hinge_trees.hpp"

namespace orthounfold::examples {
namespace {

namespace edges = detail::edges;

edges::Surface whole_faces(const Solid& solid) {
  return edges::surface_of(solid.grid(), solid.faces());
}

Solid solid_of_cubes(const proptest::Cubes& cubes) {
  std::vector<Box> list;
  for (const auto& [x, y, z] : cubes) list.push_back({{x, y, z}, {x + 1, y + 1, z + 1}});
  return Solid::from_boxes(list);
}

/// The first box, with each further one added if it is outside it and else taken away.
proptest::Cubes cubes_of(const std::vector<Box>& list) {
  proptest::Cubes cubes;
  for (const auto& [low, high] : list) {
    for (Coordinate x = low[0]; x < high[0]; ++x) {
      for (Coordinate y = low[1]; y < high[1]; ++y) {
        for (Coordinate z = low[2]; z < high[2]; ++z) {
          if (!cubes.insert({x, y, z}).second) cubes.erase({x, y, z});
        }
      }
    }
  }
  return cubes;
}

/// Of the box 1 x 1 x `length`, with every unit square as a face.
std::uint64_t hinge_trees_of_bar(Rank length, bool with_reach) {
  Grid grid{0, {{{0, 1}, {0, 1}, {}}}};
  for (Rank z = 0; z <= length; ++z) grid.planes[2].push_back(z);
  std::vector<Face> squares{{{0, 0, 0}, {1, 1, 0}, Direction::minus_z},
                            {{0, 0, length}, {1, 1, length}, Direction::plus_z}};
  for (Rank z = 0; z < length; ++z) {
    squares.insert(squares.end(), {{{0, 0, z}, {0, 1, z + 1}, Direction::minus_x},
                                   {{1, 0, z}, {1, 1, z + 1}, Direction::plus_x},
                                   {{0, 0, z}, {1, 0, z + 1}, Direction::minus_y},
                                   {{0, 1, z}, {1, 1, z + 1}, Direction::plus_y}});
  }
  return search(edges::surface_of(grid, squares, edges::Merging::none),
                {.shortcuts = {.reach = with_reach, .places = false}, .count_all = true})
      .nets;
}

TEST(Edges, CountsTheKnownTreesOfHinges) {
  EXPECT_EQ(hinge_trees_of_bar(1, false), 384U);
  EXPECT_EQ(hinge_trees_of_bar(1, true), 384U);
  EXPECT_EQ(hinge_trees_of_bar(2, true), 31'500U);
}

TEST(SlowEdges, CountsTheTreesOfALongerBar) { EXPECT_EQ(hinge_trees_of_bar(3, true), 2'558'912U); }

/// With all shortcuts, and without each that can change the count.
void expect_counts(const std::vector<Box>& list) {
  const proptest::Cubes cubes = cubes_of(list);
  const std::optional<proptest::EdgeNets> expected = proptest::count_edge_nets(cubes, 3'000'000);
  ASSERT_TRUE(expected);
  const edges::Surface surface = whole_faces(solid_of_cubes(cubes));
  for (const edges::Shortcuts& shortcuts :
       {edges::Shortcuts{}, {.holes = false}, {.reach = false}}) {
    for (const bool apart : {false, true}) {
      const edges::Answer answer =
          search(surface, {.apart = apart, .shortcuts = shortcuts, .count_all = true});
      EXPECT_TRUE(answer.is_complete);
      EXPECT_EQ(answer.nets, apart ? expected->apart : expected->all) << "apart: " << apart;
    }
  }
  EXPECT_TRUE(expected->all == 0 || !misfit_in(surface));
}

TEST(Edges, CountsLikePlainEnumerationOnABox) { expect_counts({{{0, 0, 0}, {1, 2, 3}}}); }

class SlowEdgeCounts : public testing::TestWithParam<std::vector<Box>> {};

TEST_P(SlowEdgeCounts, AreThoseOfPlainEnumeration) { expect_counts(GetParam()); }

INSTANTIATE_TEST_SUITE_P(
    SlowSolids, SlowEdgeCounts,
    testing::Values(
        std::vector<Box>{{{0, 0, 0}, {2, 2, 1}}, {{1, 1, 0}, {2, 2, 1}}},  // An L.
        std::vector<Box>{{{0, 0, 0}, {2, 2, 2}}, {{1, 1, 1}, {2, 2, 2}}},  // A notched cube.
        std::vector<Box>{{{0, 0, 0}, {3, 2, 1}}, {{1, 1, 0}, {2, 2, 1}}},  // A U.
        std::vector<Box>{{{0, 0, 0}, {3, 3, 1}}, {{1, 1, 0}, {2, 2, 1}}},  // The flat ring.
        std::vector<Box>{{{0, 0, 0}, {4, 4, 1}},
                         {{1, 1, 0}, {3, 3, 1}}},  // A wider ring, which unfolds.
        std::vector<Box>{{{0, 0, 0}, {3, 5, 1}},
                         {{1, 1, 0}, {2, 4, 1}}},  // Its holes have area enough.
        // Two with a hole that touches the outline at a point.
        std::vector<Box>{{{0, 0, 0}, {3, 3, 1}}, {{1, 1, 0}, {2, 2, 1}}, {{2, 2, 0}, {3, 3, 1}}},
        std::vector<Box>{{{0, 0, 0}, {3, 3, 1}}, {{1, 1, 0}, {2, 2, 1}}, {{2, 2, 1}, {3, 3, 2}}},
        std::vector<Box>{{{0, 0, 0}, {3, 3, 1}}, {{1, 1, 1}, {2, 2, 2}}}));  // A box on a box.

/// A plate with a few holes, pits and pegs, which may touch each other and its border.
Solid pitted_plate(Random& random) {
  const Coordinate width = random.between(3, 6);
  const Coordinate depth = random.between(3, 5);
  const Coordinate height = random.between(1, 2);
  std::vector<Box> list{{{0, 0, 0}, {width, depth, height}}};
  for (int more = random.between(1, 2); more > 0; --more) {
    const Coordinate x = random.between(0, static_cast<int>(width) - 2);
    const Coordinate y = random.between(1, static_cast<int>(depth) - 2);
    const Coordinate z = random.between(0, static_cast<int>(height));
    const Coordinate right = random.between(static_cast<int>(x) + 1, static_cast<int>(width) - 1);
    const Coordinate back = random.between(static_cast<int>(y) + 1, static_cast<int>(depth) - 1);
    list.push_back({{x, y, z}, {right, back, z == height ? z + 1 : height}});
  }
  return solid_of_cubes(cubes_of(list));
}

TEST(SlowEdges, EachShortcutKeepsTheAnswer) {
  Random random(1);
  std::map<std::pair<std::size_t, bool>, int> compared;
  for (int trial = 0; trial < 400; ++trial) {
    std::optional<Solid> solid;
    try {
      solid = pitted_plate(random);
    } catch (const Error&) {
      continue;  // It has two parts, or a cavity.
    }
    const edges::Surface surface = whole_faces(*solid);
    const bool apart = trial % 2 == 1;
    const edges::Answer full = search(surface, {.apart = apart, .max_steps = 20'000'000});
    if (!full.net && !full.is_complete) continue;
    const std::array<edges::Shortcuts, 3> lesser{
        {{.holes = false}, {.reach = false}, {.places = false}}};
    for (std::size_t i = 0; i < lesser.size(); ++i) {
      const edges::Answer plain = search(surface, {apart, 2, 3'000'000, lesser[i]});
      if (!plain.net && !plain.is_complete) continue;
      ASSERT_EQ(plain.net.has_value(), full.net.has_value()) << "trial " << trial << ", " << i;
      ASSERT_TRUE(!plain.net || !misfit_in(surface)) << "trial " << trial;
      ++compared[{i, full.net.has_value()}];
    }
  }
  EXPECT_EQ(compared.size(), 6U);
  for (const auto& [sort, times] : compared)
    EXPECT_GE(times, 5) << sort.first << ' ' << sort.second;
}

TEST(Edges, SaysWhatDoesNotFitIntoAHole) {
  const Outcome tower = unfold(step().solid(), "edges");
  EXPECT_TRUE(tower.is_impossible() && !tower.gave_up());
  EXPECT_TRUE(contains(tower.reason, "they have the area 5, and the holes only 1")) << tower.reason;

  // The walls of this slot have little area, but the tunnel in one of them is too long for any
  // hole.
  const Solid slot = solid_of_cubes(cubes_of({{{0, 0, 0}, {40, 40, 3}},
                                              {{1, 1, 0}, {21, 21, 3}},
                                              {{21, 2, 1}, {39, 3, 2}},
                                              {{38, 3, 1}, {39, 39, 2}}}));
  EXPECT_TRUE(contains(unfold(slot, "edges").reason, "fits into none of them"));
}

TEST(Edges, NeverTakesGivingUpForImpossible) {
  const Solid comb = make_solid("comb", 12);
  const Outcome outcome = unfold(comb, "edges", {.search = {.effort = 0}});
  EXPECT_TRUE(outcome.gave_up() && !outcome.is_impossible());
  const edges::Surface ring =
      whole_faces(solid_of_cubes(cubes_of({{{0, 0, 0}, {3, 3, 1}}, {{1, 1, 0}, {2, 2, 1}}})));
  const edges::Answer whole = search(ring, {.shortcuts = {.holes = false}});
  ASSERT_TRUE(whole.is_complete && !whole.net);
  EXPECT_FALSE(
      search(ring, {.max_steps = whole.steps / 2, .shortcuts = {.holes = false}}).is_complete);
}

TEST(Edges, IsExactAtTheLargestCoordinates) {
  constexpr Coordinate most = max_coordinate;
  // The walls of this frame fit into its two holes exactly if they are at most half as deep.
  for (const Coordinate excess : {0, 1}) {
    const Coordinate half = most - 2;
    const Coordinate top = half + excess;
    const Solid frame = Solid::from_boxes(std::vector<Box>{{{-most, -most, 0}, {most, -half, top}},
                                                           {{-most, half, 0}, {most, most, top}},
                                                           {{-most, -most, 0}, {-half, most, top}},
                                                           {{half, -most, 0}, {most, most, top}}});
    const Outcome outcome = unfold(frame, "edges");
    EXPECT_EQ(outcome.is_impossible(), excess == 1);
    EXPECT_TRUE(excess == 1 || review(frame, outcome.net).cuts_on == CutsOn::edges);
  }
}

class EdgesCli : public Cli {};

TEST_F(EdgesCli, ImpossibleIsAStatusOfItsOwn) {
  expect_failure("orthounfold unfold $data/nets/step.off -a edges -o n.json", 5,
                 "there is no edge unfolding");
  EXPECT_FALSE(std::filesystem::exists(folder / "n.json"));
  const json compared =
      results("orthounfold compare $data/nets/step.off --algorithms edges,grid").at("algorithms");
  EXPECT_EQ(compared[0].at("status"), "impossible");
  EXPECT_EQ(compared[1].at("cuts_on"), "grid");
  EXPECT_FALSE(std::filesystem::exists(folder / "failures"));
}

TEST_F(EdgesCli, ApartIsObeyedRecordedAndChecked) {
  results("orthounfold generate comb --size 3 -o c.off");
  for (const std::string algorithm : {"grid", "edges"})
    EXPECT_EQ(results("orthounfold unfold c.off --apart -a " + algorithm).at("touches"), "none");
  expect_failure("orthounfold unfold c.off --apart", 2, "delta cannot keep its net from touching");
  expect_failure("orthounfold campaign polycubes --size 3 --apart", 2, "add --algorithms grid");
  results("orthounfold sweep --families star --sizes 2 --algorithms grid -o s.csv");
  EXPECT_EQ(
      results("orthounfold sweep --families star --sizes 2 --algorithms grid --apart -o s.csv")
          .at("added"),
      1);
  EXPECT_TRUE(contains(read_file(folder / "s.csv"), "effort=10 apart"));

  // A program that gives a net with slits.
  results("orthounfold generate menger --size 1 -o m.off");
  ASSERT_EQ(results("orthounfold unfold m.off -a grid -o slit.json").at("touches"), "sides");
  expect_failure(
      "orthounfold unfold m.off --apart --unfolder 'copy=sh -c \"cp slit.json $1\" {mesh} {net}'",
      1, "the net touches itself, at sides");
  expect_failure(
      "orthounfold draw m.off -o m.svg --apart --unfolder 'copy=sh -c \"cp slit.json $1\" {mesh} "
      "{net}'",
      1, "the net touches itself, at sides");
}

TEST_F(EdgesCli, TheWitnessesHaveNoEdgeUnfolding) {
  const std::string witness = "orthounfold unfold $data/../../results/witnesses/no-edges-";
  expect_failure(witness + "ring.txt -a edges", 5, "the area 4, and the holes only 2");
  expect_failure(witness + "sphere.txt -a edges", 5, "the area 5, and the holes only 1");
  EXPECT_EQ(results(witness + "sphere.txt -a ramps").at("valid"), true);
}

class SlowEdgesCli : public Cli {};

TEST_F(SlowEdgesCli, FindsTheOneShapeOfEightCubesWithoutANet) {
  const json result = results("orthounfold campaign polycubes --size 8 --free --algorithms edges");
  EXPECT_EQ(result.at("nets"), 3810);
  EXPECT_EQ(result.at("impossible"), 1);
  EXPECT_EQ(read_any_solid(folder / result.at("unsolved").at(0).at("file").get<std::string>())
                .solid.genus(),
            1U);
}

}  // namespace
}  // namespace orthounfold::examples
