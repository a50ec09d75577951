#include <functional>

#include <fmt/format.h>

#include "orthounfold/core/random.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

/// The solid as OFF, with each coordinate written by `print`.
std::string off_with(const Polyhedron& solid, const std::function<std::string(double)>& print) {
  const Mesh mesh = solid.to_mesh();
  std::string text = fmt::format("OFF\n{} {} 0\n", mesh.points.size(), mesh.face_count());
  for (const Point& point : mesh.points) {
    for (const Coordinate value : point)
      text += print(static_cast<double>(value) / static_cast<double>(power_of_ten(mesh.decimals))) +
              " ";
    text += '\n';
  }
  const std::string plain = saved(solid, ".off");
  std::size_t faces = 0;
  for (std::size_t line = 0; line < mesh.points.size() + 2; ++line)
    faces = plain.find('\n', faces) + 1;
  return text + plain.substr(faces);
}

TEST(Snapping, LeavesBinaryFractionsAlone) {
  for (const std::string far : {"200000.4375", "1048576.125", "-70000.015625", "1.0001220703125"}) {
    const LoadedAnySolid loaded =
        parse(".txt", "x0 y0 z0 x1 y1 z1\n-80000 0 0 " + far + " 0.1 1\n");
    const Grid& grid = loaded.solid.grid();
    EXPECT_EQ(decimal_text(grid.planes[0].back(), power_of_ten(grid.decimals)), far);
    EXPECT_TRUE(loaded.notes.empty()) << loaded.notes.front();
  }
}

TEST(Snapping, NeverRoundsALongDecimalInSilence) {
  const std::string text = "0 0 0 1." + std::string(60, '0') + "1 1 1\n";
  EXPECT_TRUE(has_note(parse(".txt", text), "snapped"));
  EXPECT_TRUE(fails(ErrorKind::limit, "18 digits", [&] { parse(".txt", text, {"0"}); }));
}

TEST(Snapping, LeavesExactInputAlone) {
  const std::vector<Polyhedron> solids{
      boxes({{{0, 0, 0}, {max_coordinate, 1, max_coordinate - 1}},
             {{1, 1, 0}, {max_coordinate - 1, 2, 1}}}),
      boxes({{{0, 0, 0}, {1'000'000, 12'345, 254}}, {{10'001, 0, 0}, {10'002, 20'000, 100'001}}},
            3),
      boxes({{{0, 0, 0}, {1'000'000'000, 1'000'000'000, 1}}}, 6),
      boxes({{{0, 0, 0}, {10'000'000, 10'000'000, 10'000'000}},
             {{0, 0, 0}, {5'000'000, 5'000'000, 10'000'001}}},
            7),
      boxes({{{40'000'005, 0, 0}, {40'000'015, 10, 10}}}, 1),
      boxes({{{0, 0, 0}, {333'333'333'333'333'333, max_coordinate / 10, max_coordinate / 10}}},
            18)};
  for (const Polyhedron& solid : solids) {
    for (const char* extension : {".off", ".stl", ".ply", ".csv"}) {
      const LoadedAnySolid loaded = parse(extension, saved(solid, extension));
      EXPECT_TRUE(loaded.solid == solid)
          << extension << " with " << solid.grid().decimals << " decimals";
      EXPECT_TRUE(loaded.notes.empty()) << loaded.notes.front();
    }
  }
  EXPECT_TRUE(parse(".off", saved(solids[0], ".off"), {"5"}).solid == solids[0]);
}

TEST(Snapping, RecoversTheDecimalsThatWereMeant) {
  std::vector<Box> list = family_named("blob").boxes(40, 2);
  for (Box& box : list) {
    for (Point* end : {&box.low, &box.high})
      *end = {254 * (*end)[0] - 747, 127 * (*end)[1] + 100'001, 3 * (*end)[2]};
  }
  const Polyhedron solid = boxes(list, 1);
  Random random(1);
  const auto noise = [&] { return random.between(-1000, 1000) / 1000.0; };
  const std::vector<std::function<std::string(double)>> printers{
      [](double value) { return fmt::format("{}", double{static_cast<float>(value)}); },
      [](double value) { return fmt::format("{:.9g}", static_cast<float>(value)); },
      [](double value) { return fmt::format("{:.6f}", static_cast<float>(value)); },
      [](double value) { return fmt::format("{}", value / 3 * 3 + 0.1 + 0.2 - 0.3); },
      [&](double value) { return fmt::format("{}", value + 1e-13 * noise()); },
      [&](double value) { return fmt::format("{:.7f}", value + 1e-5 * noise()); }};
  for (std::size_t i = 0; i < printers.size(); ++i) {
    const LoadedAnySolid loaded = parse(".off", off_with(solid, printers[i]));
    EXPECT_TRUE(loaded.solid == solid) << i;
    EXPECT_EQ(loaded.notes.size(), 1U) << i;
  }
  const std::string coarse =
      off_with(solid, [&](double value) { return fmt::format("{}", value + 0.01 * noise()); });
  EXPECT_TRUE(fails(ErrorKind::not_orthogonal, "axis-parallel", [&] { parse(".off", coarse); }));
  EXPECT_TRUE(parse(".off", coarse, {"0.02"}).solid == solid);
}

TEST(Snapping, SaysWhenItDropsAFeature) {
  const Polyhedron ledge =
      boxes({{{0, 0, 0}, {1000, 1000, 1000}}, {{0, 0, 0}, {500, 1000, 1001}}}, 3);
  const LoadedAnySolid loaded = parse(".off", saved(ledge, ".off"), {"0.01"});
  EXPECT_EQ(loaded.solid.vertex_count(), 8U);
  ASSERT_EQ(loaded.notes.size(), 2U);
  EXPECT_TRUE(contains(loaded.notes[1], "dropped")) << loaded.notes[1];
}

TEST(Snapping, SaysWhenItClosesAGapBetweenBoxes) {
  const LoadedAnySolid loaded =
      parse(".csv", "x0 y0 z0 x1 y1 z1\n0 0 0 1 1 1\n1.000001 0 0 2 1 1\n");
  EXPECT_EQ(loaded.solid.vertex_count(), 8U);
  ASSERT_EQ(loaded.notes.size(), 2U);
  EXPECT_TRUE(contains(loaded.notes[1], "x = 1 and 1.000001")) << loaded.notes[1];
}

TEST(Snapping, CanBeTurnedOff) {
  EXPECT_TRUE(fails(ErrorKind::not_orthogonal, "face",
                    [] { read_solid(data("inputs/rounding-noise.obj"), {"0"}); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "'-1'", [] { read_solid(data("inputs/cup.off"), {"-1"}); }));
}

}  // namespace
}  // namespace orthounfold::examples
