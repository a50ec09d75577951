#include <fmt/format.h>

#include "generators/cells.hpp"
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
      {"PK\3\4", "not a MagicaVoxel"}};
  for (const auto& test : cases)
    EXPECT_TRUE(fails(ErrorKind::syntax, test.second, [&] { parse(".vox", test.first); }));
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

}  // namespace
}  // namespace orthounfold::examples
