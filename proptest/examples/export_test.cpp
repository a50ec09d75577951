#include <cmath>

#include <nlohmann/json.hpp>

#include "orthounfold/orthounfold.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

using nlohmann::json;

json fold_of(const Net& net) {
  const ScratchFolder folder;
  write_net(net, folder / "net.fold");
  return json::parse(read_file(folder / "net.fold"));
}

double distance(const json& a, const json& b) {
  double squares = 0;
  for (std::size_t i = 0; i < a.size(); ++i)
    squares += std::pow(a[i].get<double>() - b[i].get<double>(), 2);
  return std::sqrt(squares);
}

std::map<std::string, int> creases_of(const json& fold) {
  std::map<std::string, int> creases;
  for (const json& letter : fold["edges_assignment"]) ++creases[letter];
  return creases;
}

TEST(Fold, TheLatinCrossHasFiveMountains) {
  const json fold = fold_of(read_net(data("nets/latin-cross.json")));
  EXPECT_EQ(creases_of(fold), (std::map<std::string, int>{{"B", 14}, {"M", 5}}));
  EXPECT_EQ(fold["vertices_coords"].size(), 14U);
}

TEST(Fold, IsADiscWhoseFramesAreIsometric) {
  const json fold = fold_of(unfold(make("blob", 30)).net);
  const json& flat = fold["vertices_coords"];
  const json& folded = fold["file_frames"][0]["vertices_coords"];
  EXPECT_EQ(flat.size() + fold["faces_vertices"].size(), fold["edges_vertices"].size() + 1);
  EXPECT_EQ(creases_of(fold).size(), 4U);

  std::map<std::pair<std::size_t, std::size_t>, int> faces_at;
  for (const json& face : fold["faces_vertices"]) {
    double twice_area = 0;
    for (std::size_t i = 0; i < face.size(); ++i) {
      const std::size_t from = face[i];
      const std::size_t to = face[(i + 1) % face.size()];
      ++faces_at[std::minmax(from, to)];
      EXPECT_NEAR(distance(flat[from], flat[to]), distance(folded[from], folded[to]), 1e-9);
      twice_area += (flat[from][0].get<double>() - flat[to][0].get<double>()) *
                    (flat[from][1].get<double>() + flat[to][1].get<double>());
    }
    EXPECT_GT(twice_area, 0);
  }
  const std::map<std::string, int> angles{{"B", 0}, {"F", 0}, {"M", -90}, {"V", 90}};
  for (std::size_t i = 0; i < fold["edges_vertices"].size(); ++i) {
    const std::size_t from = fold["edges_vertices"][i][0];
    const std::size_t to = fold["edges_vertices"][i][1];
    EXPECT_EQ(faces_at[std::minmax(from, to)], fold["edges_assignment"][i] == "B" ? 1 : 2);
    EXPECT_EQ(fold["edges_foldAngle"][i], angles.at(fold["edges_assignment"][i]));
  }
}

TEST(Export, FoldsBackIntoItsSolid) {
  const ScratchFolder folder;
  for (const char* name : {"net.fold", "net.obj"}) {
    write_net(unfold(step()).net, folder / name);
    EXPECT_TRUE(read_solid(folder / name).solid == step()) << name;
  }
  EXPECT_TRUE(contains(read_file(folder / "net.obj"), "\nvt 1 "));
}

TEST(Fold, ASolidHasItsEdgesAndTheirFolds) {
  const json fold =
      json::parse(saved(boxes({{{0, 0, 0}, {2, 1, 1}}, {{0, 0, 0}, {1, 2, 1}}}), ".fold"));
  EXPECT_EQ(fold["vertices_coords"].size() + fold["faces_vertices"].size(),
            fold["edges_vertices"].size() + 2);
  EXPECT_EQ(creases_of(fold).at("V"), 1);
  EXPECT_EQ(fold["edges_foldAngle"].size(), fold["edges_vertices"].size());
}

TEST(Export, AWeaveFoldsBackToo) {
  const ScratchFolder folder;
  const Solid solid = make_solid("percolation", 200, 2);
  ASSERT_TRUE(solid.genus() > 0 && solid.has_contacts());
  const Net net = unfold_weave(search_weave(slice(solid), {1, 1})).net;
  EXPECT_EQ(find_hinges(net).size(), find_hinges(solid, net).size());
  write_net(net, folder / "net.fold");
  const Solid folded = read_any_solid(folder / "net.fold").solid;
  EXPECT_TRUE(folded == solid);
}

}  // namespace
}  // namespace orthounfold::examples
