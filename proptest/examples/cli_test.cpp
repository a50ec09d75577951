#include <nlohmann/json.hpp>

#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

using nlohmann::json;

class Cli : public testing::Test {
 protected:
  /// Runs a shell line in which `orthounfold` is the program and $data the folder of test data.
  Finished shell(const std::string& line) {
    return run_program(
        {"bash", "-c", "set -o pipefail; data=$1; orthounfold() { \"$0\" \"$@\"; }; " + line,
         ORTHOUNFOLD_PROGRAM, ORTHOUNFOLD_DATA},
        folder.path());
  }

  json results(const std::string& line) {
    const Finished finished = shell(line + " --json");
    EXPECT_EQ(finished.status, 0) << finished.errors;
    return json::parse(finished.output);
  }

  void expect_failure(const std::string& line, int status, std::string_view words) {
    const Finished finished = shell(line);
    EXPECT_EQ(finished.status, status) << line;
    EXPECT_TRUE(contains(finished.errors, words)) << line << '\n' << finished.errors;
  }

  ScratchFolder folder;
};

TEST_F(Cli, GeneratesUnfoldsAndVerifies) {
  results("orthounfold generate quadratic --size 2 -o solid.OFF");
  const json unfolded = results("orthounfold unfold -o net.json solid.OFF -o net.fold --axis best");
  for (const char* key :
       {"vertices", "bands", "caps", "max_visits", "refinement", "log2_refinement", "treads"}) {
    EXPECT_EQ(unfolded.at(key), results("orthounfold count solid.OFF --axis z").at(key)) << key;
  }
  const json verified = results("orthounfold verify solid.OFF net.json");
  for (const char* key : {"valid", "monotone", "pieces", "cuts", "cut_length", "planes"})
    EXPECT_EQ(unfolded.at(key), verified.at(key)) << key;
  EXPECT_EQ(verified.at("valid"), true);
  EXPECT_FALSE(results("orthounfold unfold solid.OFF --no-verify").contains("valid"));
  EXPECT_EQ(results("orthounfold compare solid.OFF").at("algorithms").at(1).at("max_visits"), 16);
  EXPECT_EQ(results("orthounfold generate --list").size(), families().size());
}

TEST_F(Cli, CountsInFullAndRefusesToBuild) {
  results("orthounfold generate exponential --size 100 -o e.off");
  EXPECT_TRUE(contains(shell("orthounfold count e.off --algorithm epsilon --json").output,
                       "\"max_visits\": 1267650600228229401496703205376,"));
  expect_failure("orthounfold unfold e.off --algorithm epsilon -o net.json", 3, "`count`");
  expect_failure("orthounfold unfold e.off --max-pieces 1e3", 3, "--max-pieces");
  EXPECT_EQ(shell("ls -A").output, "e.off\n");
}

TEST_F(Cli, HasTheContractsExitCodes) {
  const Finished invalid =
      shell("orthounfold verify $data/nets/step.off $data/nets/overlapping.json --json");
  EXPECT_EQ(invalid.status, 1);
  EXPECT_EQ(json::parse(invalid.output).at("failed"), "overlap");
  expect_failure("orthounfold verify $data/nets/step.off $data/nets/step.off", 2, "JSON");
  expect_failure("orthounfold count $data/inputs/ring.off", 2, "genus 1");
  expect_failure("orthounfold count missing.off", 2, "missing.off");
  expect_failure("orthounfold count $data/nets/step.off --algorithm gamma", 2, "delta-caps");
  expect_failure("orthounfold unfold $data/nets/step.off -o net.doc", 2, ".json");
  expect_failure("orthounfold generate comb --size=-3 -o a.off", 2, "--size");
  expect_failure("orthounfold generate binary-tree --size 99 -o a.off", 3, "limit");
  expect_failure("orthounfold campaign polycubes --size 3 --shard 4/3", 2, "shard");
  expect_failure("orthounfold fold", 2, "'fold'");
  expect_failure("orthounfold count $data/inputs/inches.stl", 0, "snapped");
}

TEST_F(Cli, AFailedWriteDamagesNothing) {
  results("orthounfold generate star --size 20 -o s.obj");
  write_file(folder / "net.json", "earlier");
  expect_failure("ulimit -f 1; orthounfold unfold s.obj -o net.json", 2, "net.json");
  expect_failure("orthounfold unfold s.obj -o net.json -o missing/net.fold", 2, "missing/net.fold");
  expect_failure("orthounfold unfold s.obj -o s.obj", 2, "also the input");
  expect_failure("orthounfold unfold s.obj -o net.json > /dev/full", 2, "standard output");
  EXPECT_EQ(read_file(folder / "net.json"), "earlier");
  EXPECT_EQ(shell("ls -A").output, "net.json\ns.obj\n");
  expect_failure("ln -s /dev/full full.json; orthounfold unfold s.obj -o full.json", 2, "No space");
  results("orthounfold generate exponential --size 13 -o e.off");
  expect_failure("orthounfold unfold e.off -a epsilon --no-verify --visit-string | true", 2,
                 "Broken pipe");
}

TEST_F(Cli, SweepsPlotsAndReports) {
  EXPECT_EQ(
      results("orthounfold sweep --families exponential,comb --sizes 1..6 --seeds 1,2 -o s.csv")
          .at("added"),
      18 * 4);
  results("orthounfold plot s.csv -o s.pdf --y cuts");
  EXPECT_TRUE(read_file(folder / "s.pdf").starts_with("%PDF"));
  EXPECT_EQ(results("orthounfold report s.csv -o out --check s.csv").at("differences"), 0);
  EXPECT_TRUE(contains(read_file(folder / "out/fits.csv"),
                       "exponential,epsilon,K ~ base^size,2.000,4,6,3,0.0000"));
  EXPECT_TRUE(contains(read_file(folder / "out/table.tex"), "\\toprule"));
  expect_failure("orthounfold report s.csv -o out --check $data/formats/sweep-1.csv", 1, "missing");
}

TEST_F(Cli, HelpHasAnExampleForEachCommand) {
  const std::string overview = shell("orthounfold --help").output;
  for (const std::string command :
       {"generate", "count", "unfold", "verify", "compare", "draw", "sweep", "plot", "report",
        "campaign polycubes", "campaign random", "campaign merge"}) {
    EXPECT_TRUE(contains(overview, "  orthounfold " + command + " ")) << command;
    EXPECT_TRUE(contains(shell("orthounfold " + command + " --help").output,
                         "Example:\n  orthounfold " + command))
        << command;
  }
  EXPECT_TRUE(shell("orthounfold --version").output.starts_with("orthounfold 0."));
}

}  // namespace
}  // namespace orthounfold::examples
