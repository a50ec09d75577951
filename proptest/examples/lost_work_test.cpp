// No mishap may cost a result or damage a file.

#include <fmt/format.h>

#include "proptest/examples/cli.hpp"
#include "study/sweep/journal.hpp"

namespace orthounfold::examples {
namespace {

using LostWork = Cli;

TEST_F(LostWork, ClosedStreamsLeakIntoNoFile) {
  results("orthounfold unfold $data/inputs/inches.stl -o right.json");
  for (const char* closing : {"2>&-", ">&-", "<&- >&- 2>&-"}) {
    EXPECT_EQ(
        shell(fmt::format(
                  "rm -f s.csv; orthounfold unfold $data/inputs/inches.stl -o net.json {0} && "
                  "orthounfold sweep --meshes $data/inputs/inches.stl -o s.csv {0}",
                  closing))
            .status,
        0);
    EXPECT_EQ(read_file(folder / "net.json"), read_file(folder / "right.json"));
    EXPECT_EQ(shell("wc -l < s.csv").output, "5\n") << closing;
  }
}

TEST_F(LostWork, ASolidPastALimitGetsARow) {
  const std::string sweep =
      "orthounfold sweep --families binary-tree,nested-cups,star --sizes 8000 --axis x "
      "--algorithms linear --max-pieces 0 -o s.csv";
  EXPECT_EQ(results(sweep).at("refused"), 2);
  EXPECT_EQ(results(sweep).at("added"), 0);
  const sweep::Table rows = sweep::read_table(folder / "s.csv").rows;
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_TRUE(contains(rows[0].at("cause"), "past the limit of 20"));
  EXPECT_TRUE(contains(rows[1].at("cause"), "corners"));
  EXPECT_EQ(rows[2].at("status"), "counted");
}

TEST_F(LostWork, TheFolderForFailuresIsTriedFirstAndCostsNoResult) {
  const std::string program = " --unfolder 'p=bash p.sh {mesh} {net}'";
  write_file(folder / "p.sh", "touch ran; false\n");
  for (const char* command : {"campaign polycubes --size 1", "compare $data/nets/cube.off",
                              "sweep --families star --sizes 1 -o s.csv"}) {
    expect_failure(fmt::format("orthounfold {} --failures p.sh/below{}", command, program), 2,
                   "--failures");
  }
  EXPECT_EQ(shell("ls -A").output, "p.sh\n");

  write_file(folder / "p.sh", "touch failures; false\n");  // It is blocked during the run.
  const Finished late = shell("orthounfold campaign polycubes --size 1 --json" + program);
  EXPECT_EQ(late.status, 1);
  EXPECT_EQ(json::parse(late.output).at("failures"), 1);
  EXPECT_TRUE(contains(late.errors, "not saved"));
  expect_failure("orthounfold campaign polycubes --size 1", 0, "no failing solid will be saved");
}

TEST_F(LostWork, AnInterruptIsObeyedWhileStandardErrorIsAFullPipe) {
  write_file(folder / "stuck.py", R"(
import os, signal, subprocess, sys, time
for number in signal.SIGINT, signal.SIGTERM:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    _, pipe = os.pipe()
    os.set_blocking(pipe, False)
    try:
        while True:
            os.write(pipe, b"x")
    except BlockingIOError:
        os.set_blocking(pipe, True)
    run = subprocess.Popen(sys.argv[1:], stderr=pipe)
    time.sleep(2)
    run.send_signal(number)
    assert run.wait(20) == -number
)");
  results("orthounfold generate lattice --size 6 -o l.off");
  const Finished finished =
      shell("python3 stuck.py orthounfold unfold l.off -a weave --effort 9999 -o n.json");
  EXPECT_EQ(finished.status, 0) << finished.errors;
  EXPECT_EQ(shell("ls -A").output, "l.off\nstuck.py\n");
}

TEST_F(LostWork, ASecondSweepOnOneTableIsRefused) {
  const std::string sweep = "orthounfold sweep --families star --sizes 1 -o s.csv";
  {
    const sweep::Journal first(folder / "s.csv", [](const auto&, const auto&) { return false; },
                               {});
    expect_failure(sweep, 2, "another sweep is writing");
  }
  EXPECT_EQ(results(sweep).at("added"), 4);
}

TEST_F(LostWork, AReplacedFileKeepsItsMode) {
  for (const std::string mode : {"600", "664"}) {
    EXPECT_EQ(shell(fmt::format("umask 022; echo old > n.json; chmod {} n.json; orthounfold unfold "
                                "$data/nets/cube.off -o n.json > /dev/null; stat -c %a n.json",
                                mode))
                  .output,
              mode + "\n");
    EXPECT_GT(piece_count(read_net(folder / "n.json")), 0U);
  }
}

TEST_F(LostWork, ATableThatIsSavedDuringASweepKeepsItsRows) {
  // An editor opens the table in the third run, and saves it with a column of its own in the sixth
  // or the last.
  for (const auto& [run, save] : {std::pair(6, "mv open.csv s.csv"),
                                  {6, "cat open.csv > s.csv"},
                                  {10, "mv open.csv s.csv"}}) {
    write_file(folder / "p.sh", fmt::format("echo >> runs; n=$(wc -l < runs)\n"
                                            "((n == 3)) && sed 's/,/;/g; s/$/;mine/' s.csv > "
                                            "open.csv; ((n == {})) && {}; exit 77\n",
                                            run, save));
    EXPECT_EQ(results("rm -f runs s.csv; orthounfold sweep --families star --sizes 1..10 -o s.csv "
                      "--unfolder 'p=bash p.sh {mesh} {net}'")
                  .at("added"),
              10);
    const sweep::Document table = sweep::read_table(folder / "s.csv");
    EXPECT_EQ(table.rows.size(), 10U) << save;
    EXPECT_EQ(rows_where(table.rows, "mine", "mine").size(), 2U);
    EXPECT_EQ(table.notes, std::vector<std::string>());
  }
}

}  // namespace
}  // namespace orthounfold::examples
