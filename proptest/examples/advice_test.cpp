// The options that settle a reader's doubts, and whether its advice works when it is followed.

#include <fmt/format.h>

#include "proptest/examples/cli.hpp"

namespace orthounfold::examples {
namespace {

using Advice = Cli;

LoadedAnySolid load_list(const std::string& text, const std::vector<std::string>& columns,
                         const std::optional<std::string>& empty = {}) {
  ReadSettings settings;
  settings.format = "csv";
  settings.columns = columns;
  settings.empty = empty;
  std::istringstream in(text);
  return load_solid(in, "the list", settings);
}

TEST_F(Advice, WorksWhenItIsFollowed) {
  write_file(folder / "spaced.csv",
             "x,y,z,my kind\n0,0,0,it's\n1,0,0,it's\n0,1,0,it's\n1,1,0,thin air\n");
  write_file(folder / "thirds.txt", "0 0 0\n0.33333 0 0\n0.66667 0 0\n0.66667 0.33333 0\n");
  const std::vector<std::tuple<std::string, std::string, int>> cases{
      {"$r/material-air.csv", "--empty", 15},      {"$r/block-air.csv", "--empty", 15},
      {"$r/id-zero.csv", "--empty", 15},           {"$r/value-minus.csv", "--empty", 15},
      {"$r/free-label.npy", "--empty", 15},        {"$r/rows-in-batch.npy", "--columns", 15},
      {"$r/pitch-one-63rd.npy", "--cube-size", 8}, {"$r/noise-fin.obj", "--tolerance", 8},
      {"thirds.txt", "--cube-size", 12},           {"spaced.csv", "--empty", 8}};
  for (const auto& [file, option, vertices] : cases) {
    const std::string count = "r=$data/reported; orthounfold count -a hoops " + file + " ";
    std::string advice = shell(count).errors;
    advice.erase(0, advice.find(option));
    advice.erase(std::min({advice.find(" or "), advice.find(" for "), advice.find('\n')}));
    EXPECT_EQ(results(count + advice).at("vertices"), vertices) << file << ' ' << advice;
  }
  EXPECT_EQ(
      area_of(read_any_solid(data("reported/pitch-one-63rd.npy"), {.cube_size = "0.015873"}).solid),
      "0.065003649282");
}

TEST_F(Advice, OffersNoSizeThatWouldFail) {
  write_file(folder / "cloud.txt", "0.11 0.52 0.93\n0.12 0.2 0.4\n0.7 0.53 0.1\n");
  write_file(folder / "slices.txt", "0 0 0\n2 0 0\n2 0 6\n");
  for (const char* file : {"$data/reported/unequal-pitch.npy", "$data/reported/scanned-cloud.ply",
                           "cloud.txt", "slices.txt"})
    EXPECT_FALSE(contains(shell(fmt::format("orthounfold count {}", file)).errors, "--cube-size"))
        << file;
}

TEST_F(Advice, ThatCannotBeTriedCostsNoSolid) {
  EXPECT_EQ(area_of(parse(".txt", "0 0 0\n5 0 0\n", {.part = 2}).solid), "6");
  EXPECT_EQ(area_of(parse(".txt", "0 0 0\n6e17 0 0\n", {.part = 1}).solid), "6");
}

TEST(Columns, SettleEveryDoubt) {
  const Solid bar = boxes({{{5, 0, 0}, {7, 1, 1}}});
  const std::vector<std::pair<std::string, std::vector<std::string>>> cases{
      {"x,y,z,pos_x,pos_y,pos_z\n0,0,0,5,0,0\n1,1,1,6,0,0\n", {"POS_X", "pos_y", "6"}},
      {"Title\nk,i,j\n0,5,0\n0,6,0\n", {"i", "j", "k"}},
      {"id,a,b,c\np,5,0,0\nq,6,0,0\n", {"2", "3", "4"}},
      {"9,5,0,0,1\n8,6,0,0,1\n", {"2", "3", "4"}},
      {"# a b c\n5 0 0\n6 0 0\n", {"a", "b", "c"}},
      {"5,7,0,1,0,1\n", {"1", "3", "5", "2", "4", "6"}},
      {"left,front,bottom,w,d,h\n5,0,0,2,1,1\n", {"left", "front", "bottom", "w", "d", "h"}}};
  for (const auto& [text, columns] : cases)
    EXPECT_TRUE(load_list(text, columns).solid == bar) << text;
  EXPECT_TRUE(load_list("5,0,0,1\n6,0,0,2\n7,0,0,-1.0\n", {"1", "2", "3"}, "-1").solid == bar);
  EXPECT_TRUE(load_list("x,y,z,solid\n5,0,0,0\n6,0,0,0\n7,0,0,1\n", {}, "solid=1").solid == bar);
}

TEST(Columns, BecomeABoxOnlyAsATruePair) {
  const auto read = [](const char* low, const char* high) {
    return load_list(fmt::format("x{0},y{0},z{0},x{1},y{1},z{1}\n0,0,0,1,2,3\n", low, high), {})
        .solid;
  };
  for (const auto& [low, high] :
       {std::pair("0", "1"), {"1", "0"}, {"", "1"}, {"1", "2"}, {"min", "max"}, {"pos", "size"}})
    EXPECT_EQ(area_of(read(low, high)), "22") << low << ' ' << high;
  for (const auto& pair : {std::pair("", "pos"), {"", "0"}, {"min", "start"}, {"1", "coord"}})
    EXPECT_TRUE(fails(ErrorKind::syntax, "--columns", [&] { read(pair.first, pair.second); }))
        << pair.second;
}

TEST(Columns, AWrongChoiceIsRefused) {
  const std::string text = "x,y,z,a,b\n0,0,0,1,2\n";
  EXPECT_TRUE(fails(ErrorKind::usage, "three columns", [&] { load_list(text, {"x", "y"}); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "'w' is named twice, or is none",
                    [&] { load_list(text, {"x", "y", "w"}); }));
  EXPECT_TRUE(
      fails(ErrorKind::usage, "'1' is named twice", [&] { load_list(text, {"x", "y", "1"}); }));
  for (const char* empty : {"1", "x=0", "c=1"})
    EXPECT_TRUE(fails(ErrorKind::usage, "COLUMN=VALUE", [&] { load_list(text, {}, empty); }))
        << empty;
  EXPECT_TRUE(has_note(load_list("x,y,z,a\n0,0,0,air\n1,0,0,air.\n2,0,0,oak\n", {}, "air"),
                       "several values there"));
  EXPECT_TRUE(has_note(load_list(text, {}, "a=7"), "left out: 0 of 1"));
  EXPECT_TRUE(
      fails(ErrorKind::syntax, "1 rows, and not the 2", [] { load_list("2\n0 0 0\n", {}); }));
}

}  // namespace
}  // namespace orthounfold::examples
