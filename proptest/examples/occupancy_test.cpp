// Lists that name empty cells too, and tables that only look like lists.

#include <fmt/format.h>

#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

/// All 18 cubes of the step's bounding box, each with a last cell that depends on the step.
std::string dense_step(const std::string& header, const std::string& inside,
                       const std::string& outside) {
  std::string text = "x;y;z;" + header + "\n";
  for (int i = 0; i < 18; ++i) {
    const int y = i / 9;
    text += fmt::format("{};{};{};{}\n", i % 3, y, i / 3 % 3, y == 0 || i == 13 ? inside : outside);
  }
  return text;
}

TEST(Occupancy, AColumnSaysWhichRowsAreFilled) {
  const std::vector<std::array<std::string, 3>> cases{
      {"occupied", "1", "0"},    {"Is Solid", "TRUE", "FALSE"}, {"filled", "255", "0,0"},
      {"is_empty", "no", "yes"}, {"value", "1.0", "0.0"},       {"occupancy;state", "1;0", "0;1"}};
  for (const auto& [header, inside, outside] : cases) {
    const LoadedAnySolid loaded = parse(".csv", dense_step(header, inside, outside));
    EXPECT_TRUE(loaded.solid == step()) << header;
    EXPECT_TRUE(has_note(loaded, "were left out: 8 of 18")) << header;
  }
  EXPECT_EQ(area_of(parse(".csv", "x y z dx dy dz solid\n0 0 0 1 1 2 1\n0 0 0 9 9 9 0\n").solid),
            "10");
}

TEST(Occupancy, RefusesToGuess) {
  const std::vector<std::array<std::string, 4>> cases{
      {"occupancy", "0.9", "0.1", "holds '0.9'"},
      {"occupied", "1", "-1", "holds '-1'"},
      {"occupied", "1", "", "at line 11"},
      {"value;state", "1;0", "0;1", "both 'value' and 'state'"}};
  for (const auto& test : cases) {
    EXPECT_TRUE(fails(ErrorKind::syntax, test[3],
                      [&] { parse(".csv", dense_step(test[0], test[1], test[2])); }));
  }
  EXPECT_TRUE(fails(ErrorKind::empty, "marked as empty",
                    [] { parse(".csv", dense_step("occupied", "0", "0")); }));
}

TEST(Occupancy, AnyOtherColumnIsNotedWithTheOptionThatCarves) {
  for (const std::string header : {"material", "value", "besetzt", "note"}) {
    const LoadedAnySolid loaded = parse(".csv", dense_step(header, "7", "0"));
    EXPECT_EQ(loaded.solid.vertex_count(), 8U);
    EXPECT_TRUE(has_note(loaded, "use --empty " + header + "=0 or")) << header;
  }
  const LoadedAnySolid sparse = parse(".csv", "x,y,z,material\n0,0,0,0\n1,0,0,1\n1,1,0,0\n");
  EXPECT_TRUE(has_note(sparse, "'material' varies") && !has_note(sparse, "--empty"));
}

TEST(Lookalikes, AnArrayAsTextIsNoList) {
  const std::string slice = "1 1 1\n1 0 0\n0 0 0\n";
  const std::vector<std::string> arrays{
      fmt::format("{0}\n{0}# z = 2\n{0}", slice), fmt::format("3 3 3\n{0}{0}{0}", slice),
      "1,0,0,0,1\n1,1,1,1,1\n", "[[1. 1. 0. 0. 1. 1.]\n [1. 0. 0. 0. 0. 1.]]\n"};
  for (const std::string& text : arrays)
    EXPECT_TRUE(fails(ErrorKind::syntax, "a grid of 0 and 1", [&] { parse(".txt", text); }))
        << text;
  const std::string cubes = "0 0 0\n1 0 0\n1 1 0\n";
  EXPECT_TRUE(parse(".txt", cubes).notes.empty());
  EXPECT_TRUE(has_note(parse(".txt", cubes + cubes), "a grid of 0 and 1"));
  EXPECT_TRUE(parse(".txt", "# x y z\n" + cubes + cubes + cubes).notes.empty());
}

TEST(Lookalikes, ColumnNumbersMayBeAHeader) {
  EXPECT_TRUE(
      has_note(parse(".csv", "0,1,2,3,4,5\n0,0,0,2,2,3\n"), "0,1,2,3,4,5, may be a header"));
  EXPECT_TRUE(parse(".csv", "x,y,z\n0,1,2\n").notes.empty());
  EXPECT_TRUE(parse(".csv", "0,1,1\n0,1,2\n").notes.empty());
}

}  // namespace
}  // namespace orthounfold::examples
