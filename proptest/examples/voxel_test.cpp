#include <fmt/format.h>

#include "generators/cells.hpp"
#include "orthounfold/core/random.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

std::string ints(std::initializer_list<std::int32_t> values) {
  std::string bytes;
  for (const std::int32_t value : values) put(bytes, value);
  return bytes;
}

std::string sized(const std::string& text) {
  return ints({static_cast<std::int32_t>(text.size())}) + text;
}
std::string chunk(const std::string& name, const std::string& content) {
  return name + sized(content).insert(4, ints({0}));
}
std::string file_of(const std::string& chunks) {
  return "VOX " + ints({150}) + "MAIN" + ints({0}) + sized(chunks);
}

std::string dictionary(const std::map<std::string, std::string>& entries) {
  std::string bytes = ints({static_cast<std::int32_t>(entries.size())});
  for (const auto& [key, value] : entries) bytes += sized(key) + sized(value);
  return bytes;
}

std::string model(const Cell& size, const std::vector<Cell>& voxels) {
  std::string bytes = ints({static_cast<std::int32_t>(voxels.size())});
  for (const auto& [x, y, z] : voxels)
    bytes += {static_cast<char>(x), static_cast<char>(y), static_cast<char>(z), '\1'};
  return chunk("SIZE", ints({size[0], size[1], size[2]})) + chunk("XYZI", bytes);
}

std::string transform(int id, int child, const std::map<std::string, std::string>& frame,
                      int layer = 0) {
  return chunk("nTRN", ints({id, 0, child, -1, layer, 1}) + dictionary(frame));
}
std::string shape(int id, int number) { return chunk("nSHP", ints({id, 0, 1, number, 0})); }

const std::vector<Cell> ell{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}};

/// The L as it is, and a bar that is turned a quarter round z and set on it.
std::string scene(int layer_of_bar) {
  return model({3, 2, 1}, ell) + model({2, 1, 1}, {{0, 0, 0}, {1, 0, 0}}) +
         chunk("ABCD", "unknown") + transform(0, 1, {{"_t", "10 0 0"}}) +
         chunk("nGRP", ints({1, 0, 2, 2, 4})) + transform(2, 3, {{"_t", "1 1 0"}}) + shape(3, 0) +
         transform(4, 5, {{"_r", "17"}, {"_t", "1 1 1"}}, layer_of_bar) + shape(5, 1) +
         chunk("LAYR", ints({7}) + dictionary({{"_hidden", "1"}}) + ints({-1}));
}

/// Boxes that stand on one floor, within 3 by 4 by 5.
std::vector<Box> within_the_array(std::uint64_t seed) {
  Random random(seed);
  std::vector<Box> list{{{0, 0, 0}, {3, 4, 1}}};
  for (int i = 0; i < 4; ++i) {
    const Point low{random.between(0, 2), random.between(0, 3), 0};
    list.push_back({low, {low[0] + 1, std::min<Coordinate>(low[1] + 2, 4), random.between(2, 5)}});
  }
  return list;
}

bool holds(const Solid& solid, const Point& voxel) {
  return std::ranges::any_of(solid.to_boxes(), [&](const Box& box) {
    return std::ranges::equal(box.low, voxel, std::less_equal()) &&
           std::ranges::equal(voxel, box.high, std::less());
  });
}

TEST(Vox, OneModelKeepsItsCoordinates) {
  const LoadedAnySolid loaded =
      parse(".vox", file_of(model({3, 2, 1}, ell) + chunk("RGBA", std::string(1024, 'x'))));
  EXPECT_TRUE(loaded.solid == boxes(unit_boxes(ell)));
  EXPECT_TRUE(loaded.notes.empty());
}

TEST(Vox, ASceneTurnsAndMovesItsModels) {
  const std::vector<Box> expected{
      {{10, 0, 0}, {13, 1, 1}}, {{12, 1, 0}, {13, 2, 1}}, {{10, 0, 1}, {11, 2, 2}}};
  EXPECT_TRUE(parse(".vox", file_of(scene(0))).solid == Solid::from_boxes(expected));
  EXPECT_EQ(read_file(data("voxels/scene.vox")), file_of(scene(0)));
}

TEST(Vox, SaysWhatItLeavesOut) {
  const LoadedAnySolid loaded = parse(".vox", file_of(scene(7)));
  EXPECT_EQ(area_of(loaded.solid), "18");
  EXPECT_TRUE(has_note(loaded, "1 of the 2 models"));
  EXPECT_TRUE(
      has_note(parse(".vox", file_of(model({3, 2, 1}, ell) + model({1, 1, 1}, {{0, 0, 0}}))),
               "later frames"));
}

TEST(Vox, RefusesDamage) {
  const std::string whole = file_of(scene(0));
  const std::vector<std::pair<std::string, std::string>> cases{
      {whole.substr(0, whole.size() - 3), "ends early"},
      {whole + model({1, 1, 1}, {{0, 0, 0}}), "past that count"},
      {file_of(model({2, 2, 1}, ell)), "outside"},
      {file_of(model({3, 2, 1}, ell) + transform(0, 0, {})), "circle"},
      {file_of(model({3, 2, 1}, ell) + shape(0, 4)), "lacks a model"},
      {file_of(model({3, 2, 1}, ell) + transform(0, 5, {})), "lacks a node at node 5"},
      {read_file(data("costly/cycle-fan.vox")), "runs in a circle"},
      {file_of(chunk("SIZE", ints({1, 1, 1})) + chunk("ZIPV", "?") + model({3, 2, 1}, ell)),
       "'ZIPV' stands in its place at model 0"},
      {"PK\3\4", "not a MagicaVoxel"}};
  for (const auto& test : cases)
    EXPECT_TRUE(fails(ErrorKind::syntax, test.second, [&] { parse(".vox", test.first); }));
}

/// Each level shows the next one twice, the second time moved along x by `step` times its own
/// width.
std::string doubling(const std::string& leaf, int levels, int step) {
  std::string chunks = leaf + shape(2 * levels, 0);
  for (int level = 0; level < levels; ++level) {
    const int next = 2 * level + 2;
    chunks += chunk("nGRP", ints({2 * level, 0, 2, next, next - 1})) +
              transform(next - 1, next, {{"_t", fmt::format("{} 0 0", step << level)}});
  }
  return file_of(chunks);
}

TEST(Vox, CountsCopiesBeforeItMakesThem) {
  EXPECT_EQ(area_of(read_any_solid(data("costly/instances-2M.vox")).solid), "6");
  EXPECT_TRUE(fails(ErrorKind::limit, "50000000 voxels",
                    [] { read_any_solid(data("costly/instances-65M.vox")); }));
  const std::string voxel = model({1, 1, 1}, {{0, 0, 0}});
  EXPECT_TRUE(parse(".vox", doubling(voxel, 10, 1)).solid == boxes({{{0, 0, 0}, {1024, 1, 1}}}));
  std::vector<Cell> dots;
  dots.reserve(100);
  for (int i = 0; i < 100; ++i) dots.push_back({0, 2 * i, 0});
  EXPECT_TRUE(fails(ErrorKind::limit, "10000000 new corners",
                    [&] { parse(".vox", doubling(model({1, 200, 1}, dots), 14, 2)); }));
}

TEST(SlowVox, RefusesMillionsOfCopies) {
  EXPECT_TRUE(fails(ErrorKind::limit, "4000000 copies",
                    [] { parse(".vox", doubling(model({1, 1, 1}, {}), 25, 1)); }));
}

TEST(SlowVox, ReadsTheLargestModel) {
  std::vector<Cell> all(std::size_t{1} << 24);
  for (int i = 0; i < 1 << 24; ++i) all[i] = {i >> 16, i >> 8 & 255, i & 255};
  EXPECT_TRUE(parse(".vox", file_of(model({256, 256, 256}, all))).solid ==
              boxes({{{0, 0, 0}, {256, 256, 256}}}));
}

TEST(Vox, AThinModelInEveryOrientation) {
  std::vector<Cell> path;
  for (int i = 0; i < 40; ++i) path.insert(path.end(), {{i, 0, 0}, {39, i, 0}, {39, 39, i / 2}});
  int orientations = 0;
  for (int code = 0; code < 128; ++code) {
    const std::array axes{code & 3, code >> 2 & 3, 3 - (code & 3) - (code >> 2 & 3)};
    if (!std::ranges::is_permutation(axes, std::array{0, 1, 2})) continue;
    std::vector<Cell> turned = path;
    for (Cell& cell : turned) {
      const Cell centred = moved(cell, {20, 20, 20}, -1);
      for (int i = 0; i < 3; ++i)
        cell[i] = (code >> (4 + i) & 1) == 0 ? centred[axes[i]] : -centred[axes[i]] - 1;
    }
    const std::string file = file_of(model({40, 40, 40}, path) +
                                     transform(0, 1, {{"_r", std::to_string(code)}}) + shape(1, 0));
    EXPECT_TRUE(parse(".vox", file).solid == boxes(unit_boxes(turned))) << code;
    ++orientations;
  }
  EXPECT_EQ(orientations, 48);
}

std::string ply_of_points(const std::vector<std::array<float, 4>>& points,
                          const std::string& fourth, const std::string& more = "") {
  std::string bytes = fmt::format(
      "ply\nformat binary_little_endian 1.0\nelement vertex {}\nproperty float x\nproperty float "
      "y\n"
      "property float z\nproperty float {}\n{}end_header\n",
      points.size(), fourth, more);
  for (const auto& point : points) {
    for (const float value : point) put(bytes, value);
  }
  return bytes;
}

TEST(PlyPoints, AreVoxels) {
  const std::vector<std::array<float, 4>> points{{0.5, 0, 0, 1}, {1.5, 0, 0, 1}, {2.5, 0, 0, 0}};
  for (const std::string faces : {"", "element face 0\nproperty list uchar int vertex_indices\n"}) {
    const LoadedAnySolid loaded = parse(".ply", ply_of_points(points, "red", faces));
    EXPECT_EQ(area_of(loaded.solid), "14");
    EXPECT_TRUE(has_note(loaded, "the points were read as unit cubes"));
  }
  EXPECT_EQ(area_of(parse(".ply", ply_of_points(points, "occupancy")).solid), "10");
}

TEST(PlyPoints, MustLieOnAGrid) {
  const std::string tenths =
      ply_of_points({{0.1F, 0, 0, 1}, {0.2F, 0, 0, 1}, {0.3F, 0, 0, 1}}, "red");
  EXPECT_TRUE(fails(ErrorKind::empty, "--cube-size 0.1", [&] { parse(".ply", tenths); }));
  EXPECT_EQ(area_of(parse(".ply", tenths, {.cube_size = "0.1"}).solid), "0.14");
  EXPECT_TRUE(fails(ErrorKind::empty, "no faces", [] {
    parse(".ply",
          ply_of_points({{0, 0, 0, 1}}, "red", "element edge 1\nproperty uchar vertex1\n") + '\0');
  }));
}

std::string npy(const std::string& type, const std::string& sides, const std::string& numbers,
                bool fortran = false) {
  const std::string header =
      fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': ({}), }}\n", type,
                  fortran ? "True" : "False", sides);
  return std::string("\x93NUMPY\2\0", 8) + sized(header) + numbers;
}

// python/tests has arrays of every type, as numpy itself saves them.
TEST(Npy, EitherOrderOfAxes) {
  const Solid solid = Solid::from_boxes(within_the_array(3));
  std::string by_z;
  std::string by_x;
  for (int i = 0; i < 3 * 4 * 5; ++i) {
    put(by_z, holds(solid, {i / 20, i / 5 % 4, i % 5}) ? 1.0F : 0.0F, true);
    by_x += holds(solid, {i % 3, i / 3 % 4, i / 12}) ? static_cast<char>(200 + i % 2) : '\0';
  }
  EXPECT_TRUE(parse(".npy", npy(">f4", "3, 4, 5", by_z)).solid == solid);
  const LoadedAnySolid loaded = parse(".npy", npy("|u1", "1, 3L, 4L, 5L, 1", by_x, true));
  EXPECT_TRUE(loaded.solid == solid);
  EXPECT_TRUE(has_note(loaded, "read as (3, 4, 5)"));
  EXPECT_TRUE(has_note(loaded, "several values"));
}

TEST(Npy, RefusesWhatIsNoArrayOfVoxels) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {npy("|u1", "2, 2", "\1\1\1\1"), "has the shape (2, 2)"},
      {npy("|i1", "1, 1, 2", "\1\xFF"), "save a mask"},
      {npy("|O", "1, 1, 1", "12345678"), "not the type '|O'"},
      {npy("|u1", "4294967296, 4294967296, 4294967296", "\1"), "ends early"},
      {npy("|u1", "1, 1, 1", "\1") + npy("|u1", "1, 1, 1", "\1"), "more than one array"},
      {npy("|u1", "1, -1, 1", "\1"), "shape cannot be read"},
      {"PK\3\4", "numpy.savez"}};
  for (const auto& test : cases)
    EXPECT_TRUE(fails(ErrorKind::syntax, test.second, [&] { parse(".npy", test.first); }));
}

TEST(Binvox, RunsAlongYThenZThenX) {
  const std::string head = "#binvox 1\ndim 2 2 2\ntranslate 0 0 0\nscale 1\ndata\n";
  const std::string runs("\1\3\0\1\1\1\0\3", 8);
  const LoadedAnySolid loaded = parse(".binvox", head + runs);
  EXPECT_TRUE(loaded.solid ==
              boxes(unit_boxes(std::vector<Cell>{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}})));
  EXPECT_TRUE(has_note(loaded, "one voxel"));
  EXPECT_EQ(read_file(data("voxels/tripod.binvox")), head + runs);
  EXPECT_EQ(parse(".binvox", head + std::string("\1\2\0\6", 4)).solid.grid().planes[1].back(), 2);
  EXPECT_EQ(
      parse(".binvox", head + std::string("\1\1\0\1\1\1\0\5", 8)).solid.grid().planes[2].back(), 2);
  EXPECT_TRUE(
      fails(ErrorKind::syntax, "ends early", [&] { parse(".binvox", head + runs.substr(0, 6)); }));
  EXPECT_TRUE(
      fails(ErrorKind::syntax, "past that count", [&] { parse(".binvox", head + runs + "\1\1"); }));
}

TEST(Binvox, UnequalSidesInEitherOrder) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Solid solid = Solid::from_boxes(within_the_array(seed));
    std::string runs;
    for (int i = 0; i < 3 * 4 * 5; ++i)
      runs += {holds(solid, {i / 20, i % 4, i / 4 % 5}) ? '\1' : '\0', '\1'};
    const LoadedAnySolid usual = parse(".binvox", "#binvox 1\ndim 3 5 4\ndata\n" + runs);
    EXPECT_TRUE(usual.solid == solid) << seed;
    EXPECT_TRUE(has_note(usual, "--binvox-order"));
    const LoadedAnySolid told =
        parse(".binvox", "#binvox 1\ndim 3 4 5\ndata\n" + runs, {}, {.binvox_order = "xyz"});
    EXPECT_TRUE(told.solid == solid) << seed;
    EXPECT_TRUE(told.notes.empty());
  }
  EXPECT_TRUE(fails(ErrorKind::usage, "'xxy'",
                    [] { parse(".binvox", "#binvox 1", {}, {.binvox_order = "xxy"}); }));
}

TEST(Binvox, LongRunsCostNoMoreThanShortOnes) {
  std::string runs;
  for (int i = 0; i < 500'000; ++i) runs += "\1\xC8";
  EXPECT_TRUE(parse(".binvox", "#binvox 1\ndim 10000 10000 1\ndata\n" + runs).solid ==
              boxes({{{0, 0, 0}, {10'000, 1, 10'000}}}));
  EXPECT_TRUE(fails(ErrorKind::syntax, "after 100000000 of the 1000000000000 voxels",
                    [&] { parse(".binvox", "#binvox 1\ndim 1000000 1000000 1\ndata\n" + runs); }));
}

}  // namespace
}  // namespace orthounfold::examples
