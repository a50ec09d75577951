#include "orthounfold/harness.hpp"

#include "orthounfold/io/io.hpp"
#include "orthounfold/verify/verify.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

Unfolder giving(const std::string& net_file) {
  return {.name = "stored", .run = [=](const Solid&, const UnfoldOptions&) {
            return Outcome::of(read_net(data("nets/" + net_file)));
          }};
}

TEST(Harness, HoldsAnUnfolderOnlyToWhatItPromises) {
  const auto rows = read_index("nets/index.csv");
  const Solid solid =
      read_any_solid(
          data("nets/" +
               std::ranges::find(rows, "valid", [](const auto& row) { return row.at("verdict"); })
                   ->at("mesh")))
          .solid;
  Unfolder unfolder = giving("not-monotone.json");
  EXPECT_EQ(check(unfolder, solid), std::nullopt);
  unfolder.monotone = true;
  EXPECT_EQ(check(unfolder, solid), "the net is not monotone");

  unfolder = giving("step-delta.json");
  unfolder.bound = [](const Counts& counts) { return BigInt(3 * counts.bands); };
  EXPECT_EQ(check(unfolder, step()), std::nullopt);
  unfolder.bound = [](const Counts& counts) { return BigInt(2 * counts.bands); };
  EXPECT_EQ(check(unfolder, step()), "a bound is broken: K is 6, past the promised 4");
}

TEST(Harness, MeasuresKWhateverTheUnfolderIsCalled) {
  for (const int claim : {0, 1, 600}) {
    Unfolder boaster = unfolder_named("delta");
    boaster.bound = nullptr;
    boaster.run = [=](const Solid& solid, const UnfoldOptions& options) {
      Outcome outcome = unfold(solid, "delta", options);
      outcome.counts->refinement = claim;
      return outcome;
    };
    const CheckReport report = check_polycubes(boaster, 3);
    EXPECT_TRUE(report.worst_refinement == 6) << claim;
    EXPECT_EQ(report.failures, claim == 600 ? 0U : 15U);
    if (claim != 600)
      EXPECT_TRUE(contains(report.counterexamples.at(0).cause, "do not lie on the grid"));
  }
}

TEST(Harness, TheFrontDoorTakesAnySolidAndAnyUnfolder) {
  const Solid sponge = make_solid("menger", 1);
  EXPECT_EQ(unfold(sponge, "delta").status, Outcome::Status::declined);
  EXPECT_TRUE(verify(sponge, unfold(sponge, "weave").net).valid());
  EXPECT_TRUE(unfold(step(), "linear").net == unfold(step(), Algorithm::linear).net);
  const Unfolder quitter{.name = "quitter", .run = [](const Solid&, const UnfoldOptions&) {
                           return Outcome::giving_up("enough");
                         }};
  EXPECT_TRUE(unfold(sponge, quitter).gave_up());
  EXPECT_EQ(check(quitter, sponge), std::nullopt);
}

TEST(Harness, AShrunkSolidStillBreaksTheBound) {
  Unfolder strict = unfolder_named("delta");
  strict.bound = [](const Counts&) { return BigInt(11); };
  const CheckReport report = check_families(strict, std::array{family_named("comb")}, 4);
  ASSERT_GT(report.failures, 0U);
  EXPECT_TRUE(report.worst_refinement > 12);
  for (const auto& [solid, cause] : report.counterexamples) {
    EXPECT_TRUE(contains(check(strict, solid).value_or(""), "a bound is broken"));
    EXPECT_LE(solid.vertex_count(), 32U);
  }
}

TEST(Harness, AnInternalErrorIsNoFailureOfTheAlgorithm) {
  const Unfolder broken{.name = "broken", .run = [](const Solid&, const UnfoldOptions&) -> Outcome {
                          throw std::logic_error("a bug");
                        }};
  EXPECT_THROW(check_polycubes(broken, 3), std::logic_error);
}

TEST(Harness, EnumeratesPolycubes) {
  int count = 0;
  for_each_polycube(4, [&](std::span<const Box> cubes) { count += cubes.size() == 4 ? 1 : 0; });
  EXPECT_EQ(count, 86);
}

TEST(Harness, TellsGivingUpFromDeclining) {
  const Unfolder choosy{.name = "choosy", .run = [](const Solid& solid, const UnfoldOptions&) {
                          return solid.vertex_count() > 8
                                     ? Outcome::giving_up("enough")
                                     : Outcome::none(Outcome::Status::declined, "a box");
                        }};
  StatusCounts statuses{{"stale", 1}};
  EXPECT_EQ(check_polycubes(choosy, 3, 0, statuses).failures, 0U);
  EXPECT_EQ(statuses, (StatusCounts{{"declined", 3}, {"gave-up", 12}}));
  check_families(unfolder_named("delta"), families().first(2), 2, 0, statuses);
  EXPECT_EQ(statuses, (StatusCounts{{"verified", 4}}));
}

}  // namespace
}  // namespace orthounfold::examples
