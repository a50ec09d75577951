#include <fmt/format.h>

#include "proptest/examples/cli.hpp"

namespace orthounfold::examples {
namespace {

using Streams = Cli;

TEST_F(Streams, ASolidAndItsNetGoThroughPipes) {
  results("orthounfold generate comb --size 5 -o comb.off");
  results("orthounfold unfold comb.off -o net.json");
  for (const std::string format : {"off", "stl", "CSV"}) {
    const Finished piped =
        shell(fmt::format("orthounfold generate comb --size 5 -o - --output-format {0} | "
                          "orthounfold unfold - -o /dev/stdout --input-format {0}",
                          format));
    EXPECT_EQ(piped.status, 0) << piped.errors;
    EXPECT_EQ(piped.output, read_file(folder / "net.json"));
    EXPECT_TRUE(contains(piped.errors, "refinement"));
  }
  EXPECT_EQ(results("orthounfold unfold comb.off -o - --json | orthounfold verify comb.off -")
                .at("valid"),
            true);
  EXPECT_EQ(shell("ls -A").output, "comb.off\nnet.json\n");
}

TEST_F(Streams, TablesAndResultsGoThroughPipes) {
  EXPECT_EQ(
      results("orthounfold sweep --families star --sizes 1,2 -o - | orthounfold report - -o out")
          .at("verified"),
      8);
  const Finished merged =
      shell("orthounfold campaign polycubes --size 3 -o - | orthounfold campaign merge - -o -");
  EXPECT_EQ(json::parse(merged.output).at("shapes"), 15);
  EXPECT_EQ(shell("ls -A").output, "out\n");
}

TEST_F(Streams, AMeshFromAPipeIsKnownByItsSolid) {
  for (const std::string mesh : {"<(orthounfold generate star --size $n -o -)",
                                 "- < <(orthounfold generate star --size $n -o -)"}) {
    const std::string sweep =
        "orthounfold sweep --input-format off --algorithms delta -o s.csv --meshes " + mesh;
    EXPECT_EQ(results("n=2; " + sweep).at("added"), 1);
    EXPECT_EQ(results("n=3; " + sweep).at("added"), 1);
    EXPECT_EQ(results("n=2; " + sweep).at("added"), 0);
  }
}

TEST_F(Streams, AFormatCanBeNamed) {
  const std::string mesh = " $data/inputs/cup.off ";
  EXPECT_TRUE(shell("orthounfold unfold" + mesh + "-o - -o n.json --output-format pdf")
                  .output.starts_with("%PDF"));
  EXPECT_TRUE(read_file(folder / "n.json").starts_with("{"));
  EXPECT_TRUE(contains(shell("orthounfold draw" + mesh + "--view tree -o -").output, "<svg"));
  results("orthounfold generate comb --size 5 -o solid --output-format tsv");
  EXPECT_TRUE(read_file(folder / "solid").starts_with("x0\ty0"));
  expect_failure("orthounfold count solid", 2, "--input-format");
  EXPECT_EQ(results("orthounfold count solid --input-format .tsv").at("genus"), 0);
  expect_failure(
      "printf '#binvox 1\\ndim 1 2 3\\ndata\\n\\1\\6' | orthounfold count - --input-format binvox",
      0, "standard input: the grid is no cube");
  expect_failure("orthounfold count $data/voxels/tripod.binvox --binvox-order xy", 2,
                 "each of x, y and z");
}

TEST_F(Streams, RefusesWhatCannotWork) {
  const std::string unfold = "orthounfold unfold $data/inputs/cup.off ";
  expect_failure("orthounfold count - < $data/inputs/cup.off", 2, "--input-format off");
  expect_failure("orthounfold count - --input-format off < /dev/null", 2,
                 "standard input: the file is empty");
  expect_failure("orthounfold verify - - --input-format off < /dev/null", 2, "both");
  for (const char* command :
       {"hunt --cubes 2 -o -", "plot $data/formats/sweep-3.csv -o -",
        "report $data/formats/sweep-3.csv -o -", "campaign polycubes --size 1 --failures -"})
    expect_failure(fmt::format("orthounfold {}", command), 2, "cannot be standard output");
  expect_failure("orthounfold generate comb --size 5 -o comb", 2,
                 "no mesh format; use .off, .obj, .stl, .ply, .fold or .csv\n");
  expect_failure(unfold + "-o - -o /dev/stdout", 2, "only one");
  expect_failure(unfold + "-o net.svg --output-format json", 2, "no output needs it");
  expect_failure(unfold + "-o - --output-format bmp", 2, "not one of json");
  const Finished refused = shell("orthounfold unfold $data/inputs/open.off -o - --json");
  EXPECT_EQ(refused.status, 2);
  EXPECT_EQ(refused.output, "");
  EXPECT_EQ(shell("ls -A").output, "");
  results("orthounfold generate comb --size 5 -o comb.obj");
  expect_failure("orthounfold unfold - --input-format obj -o comb.obj < comb.obj", 2,
                 "also the input");
}

}  // namespace
}  // namespace orthounfold::examples
