// The suite is only worth what it would catch.

#include <algorithm>
#include <utility>

#include <gtest/gtest.h>

#include "orthounfold/harness.hpp"
#include "orthounfold/table/table.hpp"
#include "proptest/properties/search.hpp"
#include "study/outside/process.hpp"

namespace orthounfold::proptest {
namespace {

/// Delta's route with `edit` applied to the cables of each band.
template <class Edit>
Route edited_delta(const BandTree& tree, Edit edit) {
  const Route right = Algorithm::delta.route(tree);
  Route wrong{right.bands, {}};
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    std::vector<Cable> cables(right.cables_of(node).begin(), right.cables_of(node).end());
    edit(tree.nodes[node], cables);
    wrong.bands[node].first_cable = static_cast<Index>(wrong.cables.size());
    wrong.bands[node].cable_count = static_cast<Index>(cables.size());
    wrong.cables.insert(wrong.cables.end(), cables.begin(), cables.end());
  }
  return wrong;
}

Unfolder posing_as_delta(std::string_view name, Route (*route)(const BandTree&)) {
  Algorithm wrong = Algorithm::delta;
  wrong.name = name;
  wrong.route = route;
  return unfolder_of(wrong);
}

/// Leaves out the extra turn, where that changes no cable's width.
Route missing_lap(const BandTree& tree) {
  return edited_delta(tree, [](const Node&, std::vector<Cable>& cables) {
    const Stop second{Stop::Kind::jog, 1};
    if (std::ranges::count(cables, second, &Cable::end) != 1) return;
    std::erase_if(cables, [&](const Cable& cable) { return cable.end == second; });
    for (Cable& cable : cables) {
      if (cable.start == second) cable.start.index = 0;
    }
  });
}

/// Swaps the lanes of the last two runs between back children.
Route crossed_cables(const BandTree& tree) {
  return edited_delta(tree, [](const Node& node, std::vector<Cable>& cables) {
    if (node.back_children >= 3) std::swap(cables.back(), cables[cables.size() - 2]);
  });
}

Route dropped_cable(const BandTree& tree) {
  return edited_delta(tree, [](const Node& node, std::vector<Cable>& cables) {
    if (node.back_children >= 2) cables.pop_back();
  });
}

const Property& property_named(std::string_view name) {
  return *std::ranges::find(properties(), name, &Property::name);
}

void expect_caught(const Method& wrong, std::string_view property_name, std::size_t most_vertices) {
  const Property& property = property_named(property_name);
  const std::optional<Counterexample> found = search(property, wrong).counterexample;
  if (!found) FAIL() << property_name << " did not catch " << wrong.name;
  EXPECT_LE(found->solid.vertex_count(), most_vertices) << "shrinking stopped early";

  const ScratchFolder folder;
  const std::string report = save(*found, property, wrong, folder.path());
  const std::filesystem::path mesh = std::filesystem::directory_iterator(folder.path())->path();
  EXPECT_TRUE(report.ends_with("--replay '" + mesh.string() + "'")) << report;
  const Solid saved = read_any_solid(mesh).solid;
  EXPECT_EQ(violation_of(property, wrong, saved), found->violation);
  EXPECT_EQ(violation_of(property, unfolder_named(saved.is_sphere() ? "delta" : "weave"), saved),
            std::nullopt);
  EXPECT_EQ(run_program({ORTHOUNFOLD_PROPERTIES, "--replay", mesh}, folder.path()).status, 0);
}

TEST(WrongRouter, DeltaThatIgnoresHeavyChildren) {
  expect_caught(posing_as_delta("blind", Algorithm::epsilon.route), "promises_hold", 32);
}

TEST(WrongRouter, MissingLap) {
  expect_caught(posing_as_delta("lapless", missing_lap), "net_is_valid", 24);
}

TEST(WrongRouter, CrossedCablesOnTheSurface) {
  expect_caught(posing_as_delta("crossed", crossed_cables), "spiral_never_crosses_itself", 32);
}

TEST(WrongRouter, CrossedCablesInTheNet) {
  expect_caught(posing_as_delta("crossed", crossed_cables), "net_is_valid", 32);
}

TEST(WrongRouter, DroppedCable) {
  expect_caught(posing_as_delta("dropped", dropped_cable), "count_agrees_with_spiral", 24);
}

TEST(WrongRouter, CountsThatClaimTooFewLanes) {
  Unfolder wrong = unfolder_named("delta");
  wrong.run = [](const Solid& solid, const UnfoldOptions& options) {
    Outcome outcome = unfolder_named("delta").run(solid, options);
    auto workings = *detail::workings_of<detail::RouteWorkings>(outcome);
    outcome.counts->refinement = --workings.plan.counts.refinement;
    outcome.workings = std::make_shared<detail::RouteWorkings>(workings);
    return outcome;
  };
  expect_caught(wrong, "count_agrees_with_spiral", 8);
  expect_caught(wrong, "counts_agree_with_net", 8);
}

TEST(WrongRouter, AWeaveThatLosesAPieceOnAHandle) {
  Unfolder wrong = unfolder_named("weave");
  wrong.run = [](const Solid& solid, const UnfoldOptions& options) {
    Outcome outcome = unfolder_named("weave").run(solid, options);
    if (solid.genus() > 0) std::get<NarrowNet>(outcome.net).pieces.pop_back();
    return outcome;
  };
  expect_caught(wrong, "net_is_valid", 32);
}

TEST(WrongRouter, AGridSearchThatPassesOffAWeave) {
  Method wrong = method_named("grid");
  wrong.run = [](const Solid& solid, const UnfoldOptions& options) {
    return Outcome::of(unfold(solid, "weave", options).net);
  };
  expect_caught(wrong, "promises_hold", 24);
}

TEST(WrongRouter, TheHarnessShrinksTheFailingShapes) {
  const Unfolder wrong = posing_as_delta("lapless", missing_lap);
  const CheckReport report = check_polycubes(wrong, 6);
  ASSERT_GT(report.failures, 20U);
  ASSERT_EQ(report.counterexamples.size(), 20U);
  for (const auto& [solid, cause] : report.counterexamples) {
    EXPECT_EQ(check(wrong, solid), cause);
    EXPECT_LE(solid.vertex_count(), 24U);
    EXPECT_EQ(check(unfolder_named("delta"), solid), std::nullopt);
  }
}

}  // namespace
}  // namespace orthounfold::proptest
