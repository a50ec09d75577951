#include "generators/cells.hpp"
#include "orthounfold/orthounfold.hpp"
#include "orthounfold/weave/search.hpp"
#include "proptest/examples/support.hpp"
#include "study/campaign/campaign.hpp"
#include "study/sweep/sweep.hpp"

namespace orthounfold::examples {
namespace {

Slicing two_blocks() { return slice(boxes({{{0, 0, 0}, {2, 1, 1}}, {{0, 1, 0}, {1, 2, 1}}})); }

/// The example of docs/algorithms/weave.md: every strip but the ledge has the same slope.
Weave by_hand(int slope) {
  Weave weave = blank_weave(two_blocks());
  for (std::size_t i = 0; i < weave.slopes.size(); ++i)
    weave.slopes[i] = weave.slicing.strips[i].x_low == 0 ? slope : 0;
  return weave;
}

TEST(Weave, CanBeBuiltByHand) {
  const WovenNet woven = unfold_weave(by_hand(-1));
  EXPECT_EQ(to_text(woven.counts.refinement), "3");
  EXPECT_EQ(to_text(woven.counts.treads), "6");
  EXPECT_EQ(to_text(unfold_weave(by_hand(1)).counts.refinement), "3");
  const Inspection inspection =
      inspect(boxes({{{0, 0, 0}, {2, 1, 1}}, {{0, 1, 0}, {1, 2, 1}}}), woven.net);
  EXPECT_TRUE(inspection.verdict.monotone);
  EXPECT_EQ(to_text(inspection.refinement), "3");
}

TEST(Weave, IsRefusedWithTheCause) {
  EXPECT_TRUE(
      fails(ErrorKind::bad_route, "has 2 curves", [] { unfold_weave(blank_weave(two_blocks())); }));
  Weave twice = by_hand(-2);
  twice.twists = {1, 1};
  EXPECT_TRUE(fails(ErrorKind::bad_route, "has 2 curves", [&] { unfold_weave(twice); }));
  Weave weave = by_hand(-1);
  weave.slopes[0] = -2;
  EXPECT_TRUE(fails(
      ErrorKind::bad_route,
      "not balanced: the slopes add up to -4 on the low rim and to -2 on the high rim at band 0",
      [&] { unfold_weave(weave); }));
  weave = by_hand(-1);
  weave.twists[1] = -1;
  EXPECT_TRUE(fails(ErrorKind::bad_route, "negative at band 1", [&] { count_weave(weave); }));
  weave.slopes.pop_back();
  EXPECT_TRUE(fails(ErrorKind::bad_route, "one slope for each strip", [&] { count_weave(weave); }));
}

TEST(Hoops, CountsExactlyAndRefusesFirst) {
  const Weave weave = hoops(slice(make("zigzag", 200)));
  EXPECT_GT(log2_of(count_weave(weave).refinement), 128);
  EXPECT_TRUE(fails(ErrorKind::limit, to_text(count_weave(weave).predicted_pieces),
                    [&] { unfold_weave(weave); }));
}

TEST(Weave, WorksAlongEveryAxisAndWithHugeCoordinates) {
  std::vector<Box> list = family_named("percolation").boxes(40, 3);
  for (Box& box : list) {
    for (Point* end : {&box.low, &box.high})
      std::ranges::transform(*end, end->begin(),
                             [](Coordinate value) { return value * (max_coordinate / 7); });
  }
  const Solid solid = Solid::from_boxes(list);
  for (const char* name : {"hoops", "weave"}) {
    std::vector<BigInt> refinements;
    for (const Axis axis : {Axis::x, Axis::y, Axis::z}) {
      const Outcome outcome =
          unfolder_named(name).run(solid, {.axis = axis, .search = {.effort = 1}});
      EXPECT_TRUE(std::holds_alternative<WideNet>(outcome.net));
      EXPECT_TRUE(verify(solid, outcome.net).monotone) << name << name_of(axis);
      refinements.push_back(outcome.counts->refinement);
    }
    EXPECT_TRUE(unfolder_named(name)
                    .run(solid, {.axis = std::nullopt, .max_pieces = 0, .search = {.effort = 1}})
                    .counts->refinement == std::ranges::min(refinements));
  }
}

// A change here changes the net that a published seed stands for.
TEST(Weave, DependsOnItsSeedAlone) {
  const Slicing slicing = slice(make_solid("menger", 2));
  const Weave weave = search_weave(slicing, {7});
  BigInt digest = 0;
  for (const BigInt& slope : weave.slopes) digest = (31 * digest + slope + 15) % 1'000'000'007;
  EXPECT_EQ(to_text(digest), "499933486");
  EXPECT_NE(search_weave(slicing, {8}).slopes, weave.slopes);
}

TEST(Weave, TakesStepsInProportionToItsEffort) {
  const Solid solid = make_solid("tight-star", 60);
  const auto steps = [&](std::uint32_t effort) {
    const Outcome outcome = unfold(solid, "weave", {.max_pieces = 0, .search = {.effort = effort}});
    EXPECT_GT(outcome.counts->refinement, 4) << "the search stopped early";
    return static_cast<double>(*outcome.workings->steps) / effort;
  };
  const double usual = steps(10);
  for (const std::uint32_t effort : {2, 5, 20})
    EXPECT_NEAR(steps(effort) / usual, 1, 0.2) << effort;
}

TEST(Weave, ReportsItsFallBackToHoops) {
  const Method stuck = detail::weave_method(0);
  const Solid solid = make_solid("menger", 1);
  const sweep::Measurement measured = sweep::measure(solid, stuck, {});
  EXPECT_EQ(measured.row.at("status"), "verified");
  EXPECT_TRUE(contains(measured.row.at("cause"), "fell back to hoops"));
  EXPECT_TRUE(unfold(solid, stuck).net == unfold(solid, "hoops").net);
  EXPECT_EQ(sweep::measure(solid, detail::weave_method(), {}).row.at("cause"), "");

  EXPECT_TRUE(contains(unfold(step(), stuck).fallback(), "hoops"));
  const campaign::Result result = campaign::run_polycubes(3, {.unfolders = {stuck}});
  EXPECT_EQ(result.found.tally.fallbacks, 8U);  // The other seven have one band.
  EXPECT_EQ(campaign::parse_result(to_json(result)).found.tally.fallbacks, 8U);
  EXPECT_TRUE(contains(caveats_of(result).at(0), "in 8 runs a search got stuck"));
}

TEST(Weave, SplitsLongBandsIntoCells) {
  for (const auto& [family, size] : std::map<std::string, int>{
           {"star", 300}, {"tight-star", 300}, {"comb", 200}, {"lattice", 6}}) {
    const Solid solid = make_solid(family, size);
    for (const std::uint32_t effort : {0, 1})
      EXPECT_TRUE(verify(solid, unfold_weave(search_weave(slice(solid), {1, effort})).net).monotone)
          << family;
  }
}

TEST(SlowWeave, IsAtMostOneAboveTheModel) {
  const auto rows = read_index("expected/weave.csv");
  ASSERT_EQ(rows.size(), 24U);
  for (const auto& row : rows) {
    const Solid solid = make_solid(row.at("family"), std::stoi(row.at("size")));
    const WovenNet woven = unfold_weave(search_weave(slice(solid)));
    EXPECT_LE(woven.counts.refinement.convert_to<int>(), std::stoi(row.at("model_refinement")) + 1)
        << row.at("family");
    EXPECT_TRUE(verify(solid, woven.net).monotone) << row.at("family");
    // The model's tight star has a band more than the bar and its children.
    EXPECT_EQ(woven.counts.bands + (row.at("family") == "tight-star" ? 1 : 0),
              std::stoul(row.at("bands")))
        << row.at("family");
  }
}

TEST(Unfolders, BeginWithTheRouters) {
  EXPECT_TRUE(std::ranges::equal(unfolders().first(algorithms().size()), algorithms(), {},
                                 &Unfolder::name, &Algorithm::name));
  const Solid sponge = make_solid("menger", 1);
  for (const Algorithm& router : algorithms()) {
    const Unfolder& unfolder = unfolder_named(router.name);
    EXPECT_TRUE(unfolder.run(step(), {}).net == unfold(step(), router).net);
    EXPECT_FALSE(unfolder.takes(sponge));
    EXPECT_EQ(unfolder.run(sponge, {}).status, Outcome::Status::declined);
    EXPECT_EQ(unfolder.run(step(), {.max_pieces = 5}).status, Outcome::Status::too_large);
  }
  EXPECT_TRUE(fails(ErrorKind::usage, "hoops, weave", [] { unfolder_named("loom"); }));
}

}  // namespace
}  // namespace orthounfold::examples
