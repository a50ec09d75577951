// Each result says what made it, and results of different makers are never mixed in silence.

#include <fmt/format.h>

#include "proptest/examples/cli.hpp"
#include "study/sweep/table.hpp"

namespace orthounfold::examples {
namespace {

class Records : public Cli {
 protected:
  /// Makes a result into a checkpoint that has done its first task.
  void as_checkpoint(const std::string& result, const std::string& output) {
    write_file(
        folder / (output + ".resume"),
        R"({"format": "orthounfold-campaign-checkpoint", "version": 1, "done_below": 1, "done_above": [], "result": )" +
            result + "}");
  }

  /// A copy of the program with another hash.
  void make_other_build() {
    ASSERT_EQ(shell("cp $(command -v orthounfold) other && echo >> other").status, 0);
  }

  const std::string program = " --unfolder 'p=bash p.sh {mesh} {net}' ";
  const std::string logging = " --unfolder 'p=bash p.sh {mesh} {net} --log=run.log' ";
};

TEST_F(Records, AllThreeStoreTheSameOne) {
  write_file(folder / "p.sh", "orthounfold unfold $1 -o $2\n");
  const json hunted =
      results("orthounfold hunt --cubes 2 --steps 1 -o h.off" + program).at("record");
  EXPECT_EQ(results("orthounfold campaign polycubes --size 1" + program).at("records"),
            json::array({hunted}));
  results("orthounfold sweep --families star --sizes 1 -o s.csv" + program);
  EXPECT_EQ(json::parse(sweep::read_table(folder / "s.csv").rows.at(0).record().json()), hunted);
  for (const char* key : {"run_build", "run_command", "run_files", "run_timeout"})
    EXPECT_TRUE(hunted.contains(key)) << key;
}

TEST_F(Records, ARowThatFailedComesWithTheCommandThatRepeatsIt) {
  write_file(folder / "p.sh", "false\n");
  for (const std::string solid :
       {"--families comb --sizes 3 --seeds 7 --repeats 2 --axis z",
        "--meshes $data/nets/cube.off --part largest --fill-cavities --threads 2"}) {
    const std::string errors =
        shell("rm -f s.csv; orthounfold sweep -o s.csv --timeout 7.5 " + solid + program).errors;
    const std::size_t start = errors.find("repeat: ") + 8;
    EXPECT_EQ(shell(errors.substr(start, errors.find('\n', start) - start)).output,
              read_file(folder / "s.csv"))
        << errors;
  }
}

TEST_F(Records, TwoBuildsAreNamedWhereverTheyMeet) {
  make_other_build();
  const std::string campaign = " campaign polycubes --size 4 ";
  results("orthounfold" + campaign + "--shard 1/2 -o 1.json");
  results("./other" + campaign + "--shard 2/2 -o 2.json");
  expect_failure("orthounfold campaign merge 1.json 2.json -o both.json", 0, "from 2 builds");
  expect_failure("orthounfold campaign merge both.json", 0, "from 2 builds");

  as_checkpoint(read_file(folder / "1.json"), "r.json");
  EXPECT_FALSE(
      contains(shell("orthounfold" + campaign + "--shard 1/2 -o r.json").errors, "builds"));
  as_checkpoint(read_file(folder / "1.json"), "r.json");
  expect_failure("./other" + campaign + "--shard 1/2 -o r.json", 0, "from 2 builds");

  results("orthounfold sweep --families star --sizes 1 -o s.csv");
  expect_failure("./other sweep --families star --sizes 1,2 -o s.csv", 0, "from 2 builds");
  expect_failure("orthounfold plot s.csv -o s.svg", 0, "from 2 builds");
}

TEST_F(Records, ACampaignNoticesThatItsProgramHasChanged) {
  const std::string campaign = "orthounfold campaign polycubes --size 2" + program;
  write_file(folder / "p.sh", "exit 77\n");
  results(campaign + "--shard 1/2 -o 1.json");
  write_file(folder / "p.sh", "exit 77 # changed\n");
  results(campaign + "--shard 2/2 -o 2.json");
  expect_failure("orthounfold campaign merge 1.json 2.json", 0, "may mix different programs");
  as_checkpoint(read_file(folder / "1.json"), "r.json");
  expect_failure(campaign + "--shard 1/2 -o r.json", 2, "has changed");
}

TEST_F(Records, ResultsWithoutOneStillMergeAndResume) {
  expect_failure("orthounfold campaign merge $data/formats/campaign-1.json", 0, "did not measure");
  write_file(folder / "p.sh", "exit 77\n");
  const std::string campaign =
      "orthounfold campaign polycubes --size 2 --unfolder 'p = bash p.sh {mesh} {net}' --timeout "
      "5.0 ";
  json old = results(campaign + "--shard 1/2");
  old["files"] = old.at("records").at(0).at("run_files");
  old.erase("records");
  old["campaign"] =
      "polycubes --size 2 --algorithms p --max-pieces 5000000 --unfolder 'p = bash p.sh {mesh} "
      "{net}' --timeout 5.0";
  write_file(folder / "1.json", old.dump());
  results(campaign + "--shard 2/2 -o 2.json");
  const Finished merged = shell("orthounfold campaign merge 1.json 2.json");
  EXPECT_EQ(merged.status, 0);
  EXPECT_TRUE(contains(merged.errors, "2 builds of orthounfold or more")) << merged.errors;
  EXPECT_FALSE(contains(merged.errors, "may mix"));

  const std::string resume = campaign + "--shard 1/2 -o r.json";
  as_checkpoint(old.dump(), "r.json");
  expect_failure(resume, 0, "2 builds");
  old["files"] = "crc64:0";
  as_checkpoint(old.dump(), "r.json");
  expect_failure(resume, 2, "has changed");
  old.erase("files");
  as_checkpoint(old.dump(), "r.json");
  expect_failure(resume, 0, "not recorded");
}

TEST_F(Records, AProgramThatIsEditedDuringARunEndsIt) {
  // In its third run, it is replaced by one that declines.
  const std::string script =
      "echo >> runs; orthounfold unfold $1 -o $2\n"
      "if (($(wc -l < runs) == 3)); then echo 'exit 77' > new.sh; mv new.sh p.sh; fi\n";
  for (const char* command :
       {"campaign polycubes --size 3 --threads 1", "hunt --cubes 4 --threads 1 -o h.off",
        "sweep --families star --sizes 1..5 -o s.csv"}) {
    write_file(folder / "p.sh", script);
    expect_failure(fmt::format("rm -f runs; orthounfold {}{}", command, program), 2,
                   "p.sh has changed");
  }
  EXPECT_EQ(distinct(sweep::read_table(folder / "s.csv").rows, "size"),
            (std::vector<std::string>{"1", "2"}));
}

TEST_F(Records, AChangeBeforeTheFirstResultOrOfNoByteIsNoEdit) {
  write_file(folder / "p.sh",
             "echo 'echo >> runs; (($(wc -l < runs) == 5)) && touch p.sh; exit 77' > new.sh; mv "
             "new.sh p.sh; false\n");
  const std::string sweep = "orthounfold sweep --families star --sizes 1..5 -o s.csv" + program;
  EXPECT_EQ(results(sweep).at("declined"), 5);
  EXPECT_EQ(results(sweep).at("kept"), 5);
}

TEST_F(Records, ALogAmongTheArgumentsIsNotHashed) {
  write_file(folder / "p.sh", "echo $$ >> ${3#*=}; exit 77\n");
  const std::string campaign = "orthounfold campaign polycubes --size 3 -o r.json" + logging;
  const std::string sweep = "orthounfold sweep --families star --sizes 1,2 -o s.csv" + logging;
  for (const std::string before : {"rm -f run.log s.csv; ", "rm s.csv; "}) {
    expect_failure(before + campaign, 0, "run.log is taken for an output");
    EXPECT_EQ(results(sweep).at("added"), 2);
    EXPECT_EQ(results(sweep).at("kept"), 2);
    as_checkpoint(read_file(folder / "r.json"), "r.json");
    EXPECT_EQ(results(campaign).at("records").size(), 1U);
  }
  EXPECT_EQ(results("rm run.log; " + sweep).at("kept"), 2);
  as_checkpoint(read_file(folder / "r.json"), "r.json");
  expect_failure("echo >> p.sh; " + campaign, 2, "has changed");
}

TEST_F(Records, ALogOfSomeSolidsIsFoundAmongThreads) {
  write_file(folder / "p.sh",
             "(($(sed -n '2s/ .*//p' $1) == 8)) && echo box >> ${3#*=}; exit 77\n");
  EXPECT_EQ(results("orthounfold campaign polycubes --size 4 --threads 3" + logging).at("declined"),
            86);
}

}  // namespace
}  // namespace orthounfold::examples
