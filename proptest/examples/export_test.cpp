#include <cmath>
#include <set>

#include <nlohmann/json.hpp>

#include "orthounfold/draw/draw.hpp"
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

TEST(Pictures, EachViewComesInEachFormat) {
  const ScratchFolder folder;
  const Unfolding unfolding = unfold(make("quadratic", 1));
  for (const auto& [name, magic] : std::map<std::string, std::string>{
           {"a.svg", "<?xml"}, {"a.PDF", "%PDF"}, {"a.png", "\x89PNG"}}) {
    std::set<std::string> pictures;
    const auto keep = [&, file = folder / name] { pictures.insert(read_file(file)); };
    draw_net(unfolding, folder / name, {false, 2, 3});
    keep();
    draw_net(unfolding, folder / name, {true, 2, 3});
    keep();
    draw_solid(unfolding, folder / name);
    keep();
    draw_tree(unfolding.plan, folder / name);
    keep();
    draw_band(unfolding.plan, folder / name, 5);
    keep();
    EXPECT_EQ(pictures.size(), 5U);
    for (const std::string& picture : pictures) EXPECT_TRUE(picture.starts_with(magic)) << name;
  }
}

TEST(Pictures, TooDenseOnesAreRefusedWithAdvice) {
  const ScratchFolder folder;
  const std::filesystem::path file = folder / "a.svg";
  const Unfolding star = unfold(make("star", 600));
  EXPECT_TRUE(fails(ErrorKind::limit, "--rows", [&] { draw_net(star, file); }));
  EXPECT_TRUE(fails(ErrorKind::limit, "--view tree", [&] { draw_solid(star, file); }));
  EXPECT_TRUE(fails(ErrorKind::limit, "--levels", [&] { draw_tree(star.plan, file); }));
  EXPECT_TRUE(fails(ErrorKind::limit, "--band", [&] { draw_band(star.plan, file); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "0 to 600", [&] { draw_band(star.plan, file, 601); }));
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

}  // namespace
}  // namespace orthounfold::examples
