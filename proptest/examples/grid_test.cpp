#include <numeric>
#include <set>

#include "orthounfold/grid/branches.hpp"
#include "orthounfold/grid/search.hpp"
#include "orthounfold/grid/stages.hpp"
#include "orthounfold/harness.hpp"
#include "orthounfold/verify/verify.hpp"
#include "proptest/examples/cli.hpp"

namespace orthounfold::examples {
namespace {

using detail::cells_of;
using detail::CellSide;
using detail::SurfaceCell;

/// Whether the solid fills the box of its grid that begins at this point.
bool is_filled(const Solid& solid, const std::array<std::int64_t, 3>& box) {
  int sum = 0;
  for (const Corner& corner : solid.corners()) {
    if (std::ranges::equal(corner.at, box, [](Rank at, std::int64_t low) { return at <= low; }))
      sum += corner.weight;
  }
  return sum == 1;
}

std::array<std::int64_t, 3> moved_box(std::array<std::int64_t, 3> box, Direction direction) {
  box[axis_of(direction)] += sign_of(direction);
  return box;
}

/// The box of the grid on which a cell lies.
std::array<std::int64_t, 3> box_under(const SurfaceCell& cell) {
  std::array<std::int64_t, 3> box{cell.low[0], cell.low[1], cell.low[2]};
  if (sign_of(cell.normal) > 0) --box[axis_of(cell.normal)];
  return box;
}

Direction reversed(Direction direction) {
  return direction_of(axis_of(direction), -sign_of(direction));
}

/// Round its own box if the next is empty, else flat onto that, or up the wall of the box above it.
std::pair<std::array<std::int64_t, 3>, Direction> walk_on(const Solid& solid,
                                                          const SurfaceCell& cell, Direction way) {
  const auto next = moved_box(box_under(cell), way);
  if (!is_filled(solid, next)) return {box_under(cell), way};
  if (!is_filled(solid, moved_box(next, cell.normal))) return {next, cell.normal};
  return {moved_box(next, cell.normal), reversed(way)};
}

TEST(GridCells, TileTheSurfaceAndMeetAsTheSolidsBoxesSay) {
  std::size_t contacts = 0;
  for (const Family& family : all_families()) {
    SCOPED_TRACE(family.name);
    const Solid solid = generate_solid(family, family.test_size, 3, 13);
    contacts += solid.contact_edges().size();
    const std::vector<SurfaceCell> cells = cells_of(solid);
    EXPECT_TRUE(detail::count_cells(solid) == cells.size());
    std::set<std::pair<GridPoint, Direction>> distinct;
    Int128 area = 0;
    for (Index i = 0; i < cells.size(); ++i) {
      const SurfaceCell& cell = cells[i];
      distinct.emplace(cell.low, cell.normal);
      area += Int128{cell.size[0]} * cell.size[1];
      ASSERT_TRUE(is_filled(solid, box_under(cell)) &&
                  !is_filled(solid, moved_box(box_under(cell), cell.normal)));
      ASSERT_EQ(cross(cell.towards(0), cell.towards(1)), cell.normal);
      for (const detail::Quarter side : detail::quarters) {
        const SurfaceCell& other = cells[cell.across[side].cell()];
        ASSERT_TRUE(other.across[cell.across[side].side()] == CellSide(i, side));
        ASSERT_EQ(std::pair(box_under(other), other.normal),
                  walk_on(solid, cell, cell.towards(side)));
      }
    }
    EXPECT_EQ(distinct.size(), cells.size());
    EXPECT_EQ(decimal_text(area), area_of(solid));
  }
  EXPECT_GT(contacts, 0U);
}

/// Drops cells at random where they are free, and takes some away again. Returns whether the R-tree
/// has taken over.
template <class Int>
bool agrees_with_a_scan(const std::vector<std::array<Coordinate, 2>>& sizes, Int origin,
                        bool tree) {
  Random random(sizes.size());
  std::vector<SurfaceCell> cells(3000);
  for (SurfaceCell& cell : cells) cell.size = random.pick(sizes);
  detail::Plane<Int> plane(cells);
  std::map<Index, detail::Rect<Int>> placed;
  std::size_t overlaps = 0;
  for (int round = 0; round < 6000; ++round) {
    if (tree && round == 1000) plane.use_tree();
    const auto cell = static_cast<Index>(random.below(cells.size()));
    if (placed.erase(cell) > 0) plane.erase(cell);
    detail::Rect<Int> rect;
    for (const std::size_t axis : {0, 1}) {
      rect.low[axis] = origin + random.between(-40, 40) * Int{random.pick(sizes)[axis]};
      rect.high[axis] = rect.low[axis] + cells[cell].size[axis];
    }
    std::vector<Index> expected;
    for (const auto& [other, its] : placed) {
      if (std::max(rect.low[0], its.low[0]) < std::min(rect.high[0], its.high[0]) &&
          std::max(rect.low[1], its.low[1]) < std::min(rect.high[1], its.high[1]))
        expected.push_back(other);
    }
    std::vector<Index> found;
    plane.find_overlaps(rect, found);
    EXPECT_EQ(found, expected);
    EXPECT_EQ(plane.is_free(rect), expected.empty());
    overlaps += expected.size();
    if (expected.empty()) plane.insert(cell, placed[cell] = rect);
  }
  EXPECT_GT(overlaps, 20U);
  return plane.uses_tree();
}

TEST(GridPlane, AgreesWithAPlainScan) {
  for (const bool tree : {false, true}) {
    EXPECT_EQ(agrees_with_a_scan<std::int64_t>({{1, 1}}, 0, tree), tree);
    EXPECT_EQ(agrees_with_a_scan<std::int64_t>({{1, 5}, {3, 2}, {7, 7}}, -9, tree), tree);
  }
  agrees_with_a_scan<Int128>({{1, 1}, {max_coordinate, 3}, {5, max_coordinate}}, 0, false);
  agrees_with_a_scan<Int128>({{1'000'000, 3'000'000}}, power_of_ten(20), true);
}

TEST(GridPlane, TurnsToTheRTreeWhenItsBucketsAreCrowded) {
  std::vector<std::array<Coordinate, 2>> sizes(30, {1, 1});
  sizes.push_back({1'000'000, 1});
  EXPECT_TRUE(agrees_with_a_scan<std::int64_t>(sizes, 0, false));
}

TEST(GridBranches, NestAndKeepEachTopPartConnected) {
  for (const char* family : {"maze-3d", "percolation"}) {
    const std::vector<SurfaceCell> cells = cells_of(make_solid(family, 200));
    const detail::Branches branches(cells, 0);
    EXPECT_EQ(branches.size(branches.root()), cells.size());
    for (Index cell = 0; cell < cells.size(); ++cell) {
      Index below = 1;
      branches.for_each_child(cell, [&](Index child) {
        EXPECT_EQ(branches.parent(child), cell);
        below += branches.size(child);
      });
      ASSERT_EQ(branches.size(cell), below);
      bool touches = cell == branches.root();
      for (Index up = branches.parent(cell); up != no_index; up = branches.parent(up))
        touches = touches || std::ranges::count(cells[cell].across, up, &CellSide::cell) > 0;
      ASSERT_TRUE(touches);
    }
  }
}

TEST(GridStages, FinishAValidNetOfAnySolid) {
  for (const auto& [family, size] :
       {std::pair("maze-3d", 2000), {"percolation", 60}, {"star", 1}}) {
    const Solid solid = make_solid(family, size);
    const std::vector<SurfaceCell> cells = cells_of(solid);
    Random random(1);
    detail::Grower<std::int64_t> grower(cells, random);
    const detail::Branches branches(cells, 0);
    detail::Stages<std::int64_t> stages(grower, branches, random);
    while (grower.net().loose() > 0 && grower.steps() < 50'000'000) stages.advance();
    ASSERT_EQ(grower.net().loose(), 0U) << family;
    EXPECT_TRUE(verify(solid, grower.net().net(solid.grid())).valid()) << family;
  }
}

TEST(GridSearch, HasTheReferenceCellsAndNoMoreThanItsCuts) {
  for (const auto& row : read_index("expected/grid.csv")) {
    SCOPED_TRACE(row.at("family"));
    const Solid solid = make_solid(row.at("family"), std::stoi(row.at("size")));
    const Net net = unfold(solid, "grid").net;
    EXPECT_EQ(std::to_string(piece_count(net)), row.at("cells"));
    const Inspection inspection = inspect(solid, net);
    EXPECT_TRUE(inspection.verdict.valid() && inspection.refinement == 1);
    EXPECT_LE(100 * inspection.verdict.figures.cuts, 115 * std::stoul(row.at("cuts")));
  }
}

// A change here changes the net that a published seed stands for.
TEST(GridSearch, KeepsItsNetForEachSeedWithEitherIndex) {
  std::vector<std::uint64_t> steps;
  for (const char* family : {"percolation", "maze-3d", "uneven"}) {
    const Solid solid = make_solid(family, 600);
    const detail::GridSearch found = detail::search_grid(solid, {7, 1});
    EXPECT_TRUE(detail::search_grid(solid, {7, 1}, detail::Lookup::r_tree).net ==
                found.net.value());
    EXPECT_FALSE(detail::search_grid(solid, {8, 1}).net == found.net);
    steps.push_back(found.steps);
  }
  EXPECT_EQ(steps, (std::vector<std::uint64_t>{254386, 480408, 384409}));
}

TEST(GridSearch, TakesTheLargestCoordinatesAndDecimals) {
  std::vector<Box> boxes = make_solid("menger", 1).to_boxes();
  constexpr std::array<Coordinate, 4> planes{-max_coordinate, 0, 1, max_coordinate};
  for (Box& box : boxes) {
    for (Point* end : {&box.low, &box.high}) {
      for (Coordinate& at : *end) at = planes.at(at);
    }
  }
  for (const int decimals : {0, max_decimals}) {
    const Solid solid = Solid::from_boxes(boxes, decimals);
    const Outcome outcome = unfold(solid, "grid");
    EXPECT_TRUE(std::holds_alternative<WideNet>(outcome.net));
    EXPECT_TRUE(verify(solid, outcome.net).valid());
  }
}

TEST(GridSearch, KeepsTheFacesOfASmallSolidWhole) {
  const Solid bent =
      boxes({{{0, 0, 0}, {3, 1, 1}}, {{0, 0, 0}, {1, 3, 1}}, {{0, 0, 0}, {1, 1, 3}}});
  // A cut along an edge has both ends at vertices, and a tree on V vertices has V - 1 edges.
  for (std::uint64_t seed = 1; seed <= 5; ++seed)
    EXPECT_LT(verify(bent, unfold(bent, "grid", {.search = {seed}}).net).figures.cuts,
              bent.vertex_count() + 2);
}

using GridCli = Cli;

TEST_F(GridCli, CountsItsCellsFirstAndSaysWhenItGivesUp) {
  results("orthounfold generate nested-cups --size 20000 -o c.off");
  expect_failure("orthounfold unfold c.off -a grid", 3, "one for each cell");
  results("orthounfold generate maze-3d --size 300 -o m.off");
  expect_failure("orthounfold count m.off -a grid --max-pieces 1201", 3, "1202 pieces");
  EXPECT_EQ(results("orthounfold count m.off -a grid --max-pieces 1202").at("refinement"), 1);
  expect_failure("orthounfold unfold m.off -a grid --effort 0 -o n.json", 3, "of 1202 cells loose");
  const json row =
      results("orthounfold compare m.off --algorithms grid --effort 0").at("algorithms").at(0);
  EXPECT_EQ(row.at("status"), "gave-up");
  EXPECT_TRUE(row.at("refinement").is_null());
  EXPECT_EQ(shell("ls; cat failures/*.off | grep -c 'effort 0'").output,
            "c.off\nfailures\nm.off\n1\n");
}

TEST_F(GridCli, DrawsTheSecondSpongeInOnePiece) {
  results("orthounfold generate menger --size 2 -o m.off");
  expect_failure("orthounfold unfold m.off", 2, "--algorithm weave or --algorithm grid");
  results("orthounfold draw m.off -a grid -o m.svg");
  EXPECT_TRUE(contains(read_file(folder / "m.svg"), " mm to the unit; whole<"));
}

TEST_F(GridCli, AProgramThatWasCalledGridStillRuns) {
  expect_failure(
      "orthounfold compare $data/nets/cube.off --algorithms grid --unfolder 'grid=bash -c \"exit "
      "77\" {mesh} {net}'",
      0, "declined");
}

}  // namespace
}  // namespace orthounfold::examples
