// Everything that runs on several threads. These tests also run under ThreadSanitizer.

#include <atomic>
#include <set>
#include <thread>

#include "orthounfold/core/parallel.hpp"
#include "proptest/examples/cli.hpp"
#include "study/campaign/checkpoint.hpp"

namespace orthounfold::examples {
namespace {

TEST(Verify, GivesTheSameAnswerOnSeveralThreads) {
  const Polyhedron solid = make("chain", 12000);
  NarrowNet net = std::get<NarrowNet>(unfold(solid).net);
  const CutFigures alone = verify(solid, net).figures;
  const detail::ThreadBudget budget(4);
  EXPECT_TRUE(unfold(solid).net == Net(net));
  const CutFigures shared = verify(solid, net).figures;
  EXPECT_TRUE(std::tie(alone.cuts, alone.length, alone.planes) ==
              std::tie(shared.cuts, shared.length, shared.planes));
  const ScratchFolder folder;
  write_net(net, folder / "net.json");
  EXPECT_TRUE(read_net(folder / "net.json") == Net(net));
  ++net.pieces[9].height;
  EXPECT_EQ(verify(solid, net).failure.value().condition, Condition::cover);
}

using Threads = Cli;

TEST_F(Threads, ANetIsTheSameOnAnyNumberOfThem) {
  results("orthounfold generate chain --size 9000 -o c.off");
  for (const std::string algorithm : {"linear", "weave --effort 0"}) {
    const std::string unfold = "orthounfold unfold c.off -a " + algorithm;
    const json alone = results(unfold + " --threads 1 -o 1.json");
    const detail::ThreadBudget budget(3);
    ASSERT_EQ(detail::threads_for(alone.at("pieces")), 3U) << "the net is too small to be shared";
    EXPECT_EQ(results(unfold + " --threads 3 -o 3.json"), alone);
    EXPECT_TRUE(read_file(folder / "1.json") == read_file(folder / "3.json"));
  }
}

TEST_F(Threads, ACampaignResumesWithTasksDoneOutOfOrder) {
  // The first run holds its thread until the others have gone ahead and saved their progress.
  const std::filesystem::path checkpoint = folder / "progress";
  std::atomic<int> runs = 0;
  std::atomic<bool> interrupts = true;
  Unfolder stalling = unfolder_named("linear");
  stalling.run = [&](const Solid& solid, const UnfoldOptions& options) {
    const bool first = ++runs == 1;
    while (interrupts && !std::filesystem::exists(checkpoint)) {
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
      if (!first) break;
    }
    if (first) throw std::bad_alloc();
    return unfold(solid, "linear", options);
  };
  const campaign::Options options{.unfolders = {stalling}, .threads = 3, .checkpoint = checkpoint};
  EXPECT_THROW(campaign::run_polycubes(5, options), std::bad_alloc);
  const campaign::Checkpoint saved = campaign::read_checkpoint(checkpoint);
  ASSERT_FALSE(saved.done_above.empty());

  interrupts = false;
  const int runs_before = runs;
  const campaign::Result resumed = campaign::run_polycubes(5, options);
  EXPECT_EQ(runs - runs_before + saved.result.found.tally.nets, resumed.found.tally.nets);
  EXPECT_EQ(to_json(resumed), to_json(campaign::run_polycubes(
                                  5, {.unfolders = {unfolder_named("linear")}, .threads = 1})));
}

TEST_F(Threads, OutsideProgramsRunAndAreShrunkSideBySide) {
  const Finished finished = shell(
      "orthounfold campaign polycubes --size 3 --threads 3 --unfolder 'p=false {mesh} {boxes} "
      "{net}' --json");
  EXPECT_EQ(finished.status, 1) << finished.errors;
  EXPECT_EQ(json::parse(finished.output).at("failures"), 15);
}

TEST_F(Threads, AHuntIsTheSameOnAnyNumberOfThem) {
  for (const std::string hunt : {"orthounfold hunt --cubes 12 --steps 300 -o best.off",
                                 "orthounfold hunt -a grid --effort 0 --cubes 30 -o best.off"}) {
    const json alone = results("rm -f best.off; " + hunt + " --threads 1");
    const Finished solid = shell("cat best.off");
    EXPECT_EQ(results("rm -f best.off; " + hunt + " --threads 3"), alone);
    EXPECT_EQ(shell("cat best.off").output, solid.output);
  }
}

TEST_F(Threads, AnInterruptMeetsTheWorkersAtAnyPoint) {
  const Finished finished = shell(
      "orthounfold campaign polycubes --size 10 --threads 3 -o r.json & "
      "while [[ ! -e r.json.resume ]] && kill -0 $!; do sleep 0.02; done; kill $!; wait $!; echo "
      "$?; ls -A");
  EXPECT_EQ(finished.output, "143\nr.json.resume\n") << finished.errors;
  EXPECT_GT(campaign::read_checkpoint(folder / "r.json.resume").done(), 0U);
}

}  // namespace
}  // namespace orthounfold::examples
