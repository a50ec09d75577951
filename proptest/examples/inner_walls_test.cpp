// Meshes with single faces left inside, against a flood fill on unit cubes.

#include <set>

#include "generators/cells.hpp"
#include "orthounfold/core/random.hpp"
#include "orthounfold/solid/region.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

/// The unit square across an axis, by its least corner.
using Wall = std::pair<Cell, int>;

Wall wall_between(const Cell& a, const Cell& b) {
  return {std::max(a, b), static_cast<int>(std::ranges::mismatch(a, b).in1 - a.begin())};
}

/// The cubes of 3 by 3 by 3, and of one layer round them, that the air does not reach.
std::set<Cell> out_of_the_air(const std::set<Wall>& walls) {
  std::set<Cell> dry;
  for (int i = 1; i < 125; ++i) dry.insert({i % 5 - 1, i / 5 % 5 - 1, i / 25 - 1});
  for (std::vector<Cell> open{{-1, -1, -1}}; !open.empty();) {
    const Cell cell = open.back();
    open.pop_back();
    for (const Cell& step : cell_steps) {
      const Cell next = moved(cell, step);
      if (!walls.contains(wall_between(cell, next)) && dry.erase(next) > 0) open.push_back(next);
    }
  }
  return dry;
}

/// The skin of random cubes, some of the walls between them, and now and then a hole.
std::set<Wall> random_walls(Random& random) {
  std::set<Cell> cubes{{1, 1, 1}};
  for (int i = 0; i < 27; ++i) {
    if (!random.one_in(3)) cubes.insert({i % 3, i / 3 % 3, i / 9});
  }
  std::set<Wall> walls;
  for (const Cell& cube : cubes) {
    for (const Cell& step : cell_steps) {
      if (!cubes.contains(moved(cube, step)) || random.one_in(4))
        walls.insert(wall_between(cube, moved(cube, step)));
    }
  }
  if (random.one_in(3)) walls.erase(random.pick(std::vector(walls.begin(), walls.end())));
  return walls;
}

/// As squares or as pairs of triangles, wound at random.
Mesh mesh_of_walls(const std::set<Wall>& walls, Random& random) {
  Mesh mesh;
  for (int i = 0; i < 64; ++i) mesh.points.push_back({i % 4, i / 4 % 4, i / 16});
  for (const auto& [low, axis] : walls) {
    const auto at = static_cast<Index>(low[0] + 4 * low[1] + 16 * low[2]);
    const Index u = 1U << 2 * ((axis + 1) % 3);
    const Index v = 1U << 2 * ((axis + 2) % 3);
    std::vector<std::vector<Index>> faces{{at, at + u, at + u + v, at + v}};
    if (random.one_in(2)) faces = {{at, at + u, at + v}, {at + u, at + u + v, at + v}};
    for (std::vector<Index>& face : faces) {
      if (random.one_in(2)) std::ranges::reverse(face);
      mesh.add_face(face);
    }
  }
  return mesh;
}

TEST(InnerWalls, AreLeftOutUnlessAFaceHasAirOnBothSides) {
  Random random(1);
  int read = 0;
  int refused = 0;
  for (int trial = 0; trial < 300; ++trial) {
    SCOPED_TRACE(trial);
    const std::set<Wall> walls = random_walls(random);
    const std::set<Cell> dry = out_of_the_air(walls);
    const bool closed = std::ranges::all_of(walls, [&](const Wall& wall) {
      Cell before = wall.first;
      --before[wall.second];
      return dry.contains(wall.first) || dry.contains(before);
    });
    const Mesh mesh = mesh_of_walls(walls, random);
    std::vector<std::string> notes;
    const auto build = [&] { return detail::Region::from_mesh(mesh, &notes); };
    if (!closed) {
      EXPECT_TRUE(fails(ErrorKind::open_surface, "the surface is open", build));
      ++refused;
      continue;
    }
    const detail::Region region = build();
    const auto expected =
        detail::Region::from_boxes(unit_boxes(std::vector(dry.begin(), dry.end())));
    EXPECT_EQ(region.volume_text(), expected.volume_text());
    EXPECT_TRUE(region.part(1).solid() == expected.part(1).solid());
    ASSERT_EQ(notes.size(), 1U);
    EXPECT_TRUE(contains(notes[0], "a wall inside the solid was left out"));
    ++read;
  }
  EXPECT_GT(read, 150);
  EXPECT_GT(refused, 30);
}

TEST(InnerWalls, AreRefusedWhereNoNoteCanBeGiven) {
  Mesh mesh = boxes({{{0, 0, 0}, {2, 1, 1}}}).to_mesh();
  mesh.points.insert(mesh.points.end(), {{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 0, 1}});
  mesh.add_face(std::array<Index, 4>{8, 9, 10, 11});
  EXPECT_TRUE(fails(ErrorKind::open_surface, "(1, 0, 0)", [&] { Solid::from_mesh(mesh); }));
}

TEST(InnerWalls, HalfAMissingSquareLetsTheAirIn) {
  const std::string stl = saved(step(), ".stl");
  const std::string holed = stl.substr(0, stl.rfind("facet normal")) + "endsolid\n";
  EXPECT_TRUE(fails(ErrorKind::open_surface, "open", [&] { parse(".stl", holed); }));
}

}  // namespace
}  // namespace orthounfold::examples
