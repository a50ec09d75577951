// The suite is only worth what it would catch.

#include <algorithm>
#include <utility>

#include <gtest/gtest.h>

#include "bench/plot/process.hpp"
#include "proptest/campaign/campaign.hpp"
#include "proptest/properties/search.hpp"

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

Algorithm posing_as_delta(std::string_view name, Route (*route)(const BandTree&)) {
  Algorithm wrong = Algorithm::delta;
  wrong.name = name;
  wrong.route = route;
  return wrong;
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

void expect_caught(const Algorithm& wrong, std::string_view property_name,
                   std::size_t most_vertices) {
  const Property& property = property_named(property_name);
  const std::optional<Counterexample> found = search(property, wrong).counterexample;
  if (!found) FAIL() << property_name << " did not catch " << wrong.name;
  EXPECT_LE(found->solid.vertex_count(), most_vertices) << "shrinking stopped early";

  const ScratchFolder folder;
  const std::string report = save(*found, property, wrong, folder.path());
  const std::filesystem::path mesh = std::filesystem::directory_iterator(folder.path())->path();
  EXPECT_TRUE(report.ends_with("--replay '" + mesh.string() + "'")) << report;
  const Polyhedron saved = read_solid(mesh).solid;
  EXPECT_EQ(violation_of(property, wrong, saved), found->violation);
  EXPECT_EQ(violation_of(property, Algorithm::delta, saved), std::nullopt);
  EXPECT_EQ(run_program({ORTHOUNFOLD_PROPERTIES, "--replay", mesh}, folder.path()).status, 0);
}

TEST(WrongRouter, DeltaThatIgnoresHeavyChildren) {
  expect_caught(posing_as_delta("blind", Algorithm::epsilon.route), "bounds_hold", 32);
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

TEST(WrongRouter, CampaignSavesTheFailingShapes) {
  const ScratchFolder folder;
  const std::array wrong{posing_as_delta("lapless", missing_lap)};
  const campaign::Result result =
      campaign::run_polycubes(6, {.algorithms = wrong, .failure_folder = folder / "failures"});
  ASSERT_GT(result.tally.failures, campaign::listed_failures);
  ASSERT_EQ(result.tally.failed.size(), campaign::listed_failures);
  for (const campaign::Failed& failed : result.tally.failed) {
    EXPECT_TRUE(
        violation_of(property_named("net_is_valid"), wrong[0], read_solid(failed.file).solid))
        << failed.shape;
  }
}

}  // namespace
}  // namespace orthounfold::proptest
