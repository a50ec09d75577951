#include "study/hunt/hunt.hpp"

#include <fmt/format.h>

#include "orthounfold/solid/region.hpp"
#include "orthounfold/table/table.hpp"
#include "proptest/examples/cli.hpp"
#include "study/hunt/moves.hpp"

namespace orthounfold::examples {
namespace {

using Hunt = Cli;

std::string volume_of(const Solid& solid) {
  return detail::Region::from_boxes(solid.to_boxes()).volume_text();
}

TEST_F(Hunt, MovesMakePolycubesOfTheWantedSize) {
  Random random(1);
  hunt::Polycube cubes = hunt::rod(1);
  for (int step = 0; step < 1000; ++step) {
    const hunt::Wanted wanted{1 + random.below(30), static_cast<Unfolder::Accepts>(step % 2)};
    cubes = step % 3 == 0 ? hunt::joined(cubes, cubes, wanted, random)
                          : hunt::mutated(cubes, wanted, random);
    const auto region = detail::Region::from_boxes(unit_boxes(cubes));
    ASSERT_EQ(cubes.size(), wanted.cubes);
    ASSERT_EQ(region.volume_text(), std::to_string(wanted.cubes));
    ASSERT_EQ(region.parts(), 1U);
  }
}

TEST_F(Hunt, WritesTheBestSolidAndTheCommandsThatReplayIt) {
  for (const auto& [algorithm, figure] :
       std::vector<std::pair<std::string, std::string>>{{"epsilon", "refinement"},
                                                        {"fingers", "cuts"},
                                                        {"linear", "pieces"},
                                                        {"grid", "steps"}}) {
    const json found = results(fmt::format(
        "orthounfold hunt -a {} --maximize {} --cubes 40 --steps 150 --axis z -o \"it's.off\"",
        algorithm, figure));
    EXPECT_EQ(results(found.at("replay")).at(figure), found.at("best")) << algorithm;
    EXPECT_EQ(found.at("verified"), true);
    EXPECT_EQ(volume_of(read_any_solid(folder / "it's.off").solid), "40");
    EXPECT_EQ(found.at("nets").get<int>() + found.at("counted_only").get<int>() +
                  found.at("not_taken").get<int>(),
              150);
    const std::string again = shell("sed -n 's/^# \\(.* hunt .*\\)/\\1/p' it*.off").output;
    results("mv it*.off first.off; " + again.substr(0, again.size() - 1));
    EXPECT_EQ(read_file(folder / "first.off"), read_file(folder / "it's.off"));
    shell("rm *.off");
  }
}

TEST_F(Hunt, BeatsAsManyRandomSolids) {
  const auto best = [](std::uint64_t steps) {
    return hunt::run(method_named("epsilon"),
                     {.cubes = 20, .steps = steps, .unfolding = {.max_pieces = 0}})
        .best.value()
        .value;
  };
  BigInt random_best = 0;
  for (std::uint64_t seed = 1; seed <= 3000; ++seed) {
    const Solid maze = make_solid("maze-3d", 20, seed);
    random_best =
        std::max(random_best, unfold(maze, "epsilon", {.max_pieces = 0}).counts->refinement);
  }
  EXPECT_GT(best(3000), random_best);
  EXPECT_GT(best(1), 0);
}

TEST_F(Hunt, EndsAtAFailureAndSavesItShrunk) {
  // It has a net only for a box.
  write_file(folder / "p.sh",
             "(($(sed -n '2s/ .*//p' $1) <= 8)) && orthounfold unfold $1 -a grid -o $2\n");
  const Finished finished =
      shell("orthounfold hunt --unfolder 'p=bash p.sh {mesh} {net}' --cubes 6 -o best.off --json");
  EXPECT_EQ(finished.status, 1) << finished.errors;
  const json found = json::parse(finished.output);
  EXPECT_EQ(found.at("ended"), "crashed");
  EXPECT_LT(found.at("steps"), 1000);
  EXPECT_GT(read_any_solid(folder / found.at("saved").get<std::string>()).solid.vertex_count(), 8U);
  EXPECT_EQ(shell(found.at("saved_replay")).status, 1);
}

TEST_F(Hunt, EndsWhenASearchGivesUp) {
  const json found = results("orthounfold hunt -a grid --effort 0 --cubes 40 -o best.off");
  EXPECT_EQ(found.at("ended"), "gave-up");
  EXPECT_EQ(results(found.at("saved_replay")).at("algorithms").at(0).at("status"), "gave-up");
}

TEST_F(Hunt, VerifiesABestSolidThatItOnlyCounted) {
  Method wrong = method_named("epsilon");
  wrong.run = [right = wrong.run](const Solid& solid, const UnfoldOptions& options) {
    Outcome outcome = right(solid, options);
    if (outcome.status == Outcome::Status::net) std::get<NarrowNet>(outcome.net).pieces.pop_back();
    return outcome;
  };
  const hunt::Result result =
      hunt::run(wrong, {.cubes = 8, .steps = 50, .max_pieces_on_the_way = 0});
  EXPECT_EQ(result.steps, 50U);
  EXPECT_EQ(result.upset.value().solid, result.best.value().solid);
  EXPECT_EQ(result.upset.value().run.status, study::Status::invalid);
}

TEST_F(Hunt, KeepsItsBestSolidWhenInterrupted) {
  const Finished finished = shell(
      "orthounfold hunt --cubes 30 --steps 1e12 -o best.off & "
      "while [[ ! -e best.off ]] && kill -0 $!; do sleep 0.02; done; kill $!; wait $!; echo $?; ls "
      "-A");
  EXPECT_EQ(finished.output, "143\nbest.off\n") << finished.errors;
  EXPECT_EQ(volume_of(read_any_solid(folder / "best.off").solid), "30");
  EXPECT_TRUE(contains(read_file(folder / "best.off"), "# replay: "));
}

TEST_F(Hunt, NeverReplacesABetterSolid) {
  const std::string hunt = "orthounfold hunt -a epsilon --cubes 16 -o best.stl --steps ";
  const json longer = results(hunt + "2000");
  const std::string best = read_file(folder / "best.stl");
  const json shorter = results(hunt + "1");
  ASSERT_LT(shorter.at("best"), longer.at("best"));
  EXPECT_EQ(shorter.at("file"), "best.1.stl");
  EXPECT_EQ(results(shorter.at("replay")).at("refinement"), shorter.at("best"));
  shell(hunt +
        "1e12 & while [[ ! -e best.2.stl ]] && kill -0 $!; do sleep 0.02; done; kill $!; wait");
  EXPECT_EQ(read_file(folder / "best.stl"), best);

  EXPECT_EQ(results("cp best.1.stl best.stl; " + hunt + "2000"), longer);
  EXPECT_EQ(read_file(folder / "best.stl"), best);
  EXPECT_EQ(results("orthounfold hunt -a epsilon --cubes 3 --steps 1 -o best.stl").at("file"),
            "best.stl");
  EXPECT_EQ(shell("ls").output, "best.1.stl\nbest.2.stl\nbest.stl\n");
}

TEST_F(Hunt, RefusesWithTheCauseAndKeepsTheOldFile) {
  write_file(folder / "old.off", "old");
  const std::string hunt = "orthounfold hunt -o old.off --steps 20 ";
  expect_failure(hunt + "--cubes 0", 2, "at least one cube");
  expect_failure(hunt + "--cubes 1e9", 3, "past the limit of 10000");
  expect_failure(hunt + "--cubes 5 --maximize steps", 2, "delta is not one of our searches");
  expect_failure(hunt + "--cubes 5 --maximize beauty", 2, "refinement");
  expect_failure(hunt + "--cubes 5 --maximize cuts --max-pieces 1", 3, "higher --max-pieces");
  expect_failure(hunt + "--cubes 5 --unfolder 'p=sh -c \"exit 77\" {mesh} {net}'", 2,
                 "a figure for no solid of 5 cubes");
  expect_failure("orthounfold hunt --cubes 5 -o no/such.off", 2, "no/such.off");
  expect_failure("orthounfold hunt --cubes 5 -o best.vox", 2, ".off");
  EXPECT_EQ(read_file(folder / "old.off"), "old");
}

// Each says in its comments which figure it has, and which command shows that.
TEST_F(Hunt, TheCommittedWitnessesHaveTheirFigures) {
  results("ln -s $data/../../results . && orthounfold generate --list");
  for (const char* name : {"fingers-10", "weave-refinement", "grid-steps", "grid-cuts"}) {
    const std::string file = fmt::format("results/witnesses/{}.off", name);
    std::istringstream claim(shell("grep -m 1 '^# ' " + file).output);
    std::string figure;
    int value = 0;
    claim >> figure >> figure >> value;
    const std::string replay = shell("sed -n 's/^# replay: //p' " + file + " | tr -d '\\n'").output;
    EXPECT_EQ(results(replay).at(figure), value) << name;
  }
}

TEST(SlowHunt, ReachesTheFiguresOfItsManual) {
  for (const auto& [algorithm, least] : {std::pair("epsilon", 1536), {"delta", 96}}) {
    const hunt::Request request{.cubes = 32, .steps = 30'000, .max_pieces_on_the_way = 0};
    const hunt::Find best = hunt::run(method_named(algorithm), request).best.value();
    EXPECT_GE(best.value, least) << algorithm;
    EXPECT_EQ(best.status, study::Status::verified);
  }
}

}  // namespace
}  // namespace orthounfold::examples
