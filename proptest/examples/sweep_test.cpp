#include "bench/sweep/sweep.hpp"

#include "bench/plot/fit.hpp"
#include "bench/plot/gnuplot.hpp"
#include "bench/plot/report.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

using namespace sweep;

Request small_request() {
  return {{family_named("exponential"), family_named("comb")},
          {2, 20},
          {1, 2},
          {Algorithm::epsilon, Algorithm::delta},
          {Axis::y, 100'000},
          {}};
}

TEST(Sweep, SaysWhichRowsWereVerified) {
  const ScratchFolder folder;
  EXPECT_EQ(run(small_request(), folder / "s.csv").added, 12U);
  const Table counted = rows_where(read_table(folder / "s.csv"), "status", "counted");
  ASSERT_EQ(counted.size(), 1U);
  EXPECT_EQ(counted[0].at("max_visits"), "1048576");
  EXPECT_EQ(counted[0].at("cuts"), "");
}

TEST(Sweep, ResumesWhereverItWasCutOff) {
  const ScratchFolder folder;
  run(small_request(), folder / "whole.csv");
  const std::string whole = read_file(folder / "whole.csv");
  const std::size_t row_end = whole.find('\n', whole.size() / 2);
  for (const std::size_t length :
       {header_line().size(), row_end - 20, row_end - 2, row_end, row_end + 1, whole.size()}) {
    write_file(folder / "s.csv", whole.substr(0, length));
    const std::size_t present = read_table(folder / "s.csv").size();
    EXPECT_EQ(run(small_request(), folder / "s.csv").kept, present);
    EXPECT_TRUE(
        read_file(folder / "s.csv").starts_with(whole.substr(0, whole.rfind('\n', length))));
    EXPECT_EQ(read_table(folder / "s.csv").size(), 12U);
    EXPECT_EQ(plot::differences(read_table(folder / "s.csv"), read_table(folder / "whole.csv")),
              std::vector<std::string>());
  }
}

TEST(Sweep, LeavesAForeignFileAlone) {
  const ScratchFolder folder;
  write_file(folder / "notes.csv", "my,notes");
  EXPECT_TRUE(fails(ErrorKind::usage, "left as it is",
                    [&] { run(small_request(), folder / "notes.csv"); }));
  EXPECT_EQ(read_file(folder / "notes.csv"), "my,notes");
}

TEST(StoredFormats, SweepTableVersion1) {
  const Table table = read_table(data("formats/sweep-1.csv"));
  std::string text = header_line() + "\n";
  for (const Row& row : table) text += row.line() + "\n";
  EXPECT_EQ(text, read_file(data("formats/sweep-1.csv")));
}

TEST(Report, FindsChangedAndMissingCounts) {
  const Table reference = read_table(data("formats/sweep-1.csv"));
  Table table = reference;
  table.front()["cuts"] = "1";
  table.front()["unfold_seconds"] = "9";
  table.pop_back();
  EXPECT_EQ(plot::differences(table, reference).size(), 2U);
}

TEST(Report, FitsALineWithItsResidual) {
  const plot::Line line =
      plot::fit_line(std::array{0.0, 1.0, 2.0, 3.0}, std::array{2.0, 2.0, 4.0, 8.0});
  EXPECT_NEAR(line.slope, 2, 1e-12);
  EXPECT_NEAR(line.intercept, 1, 1e-12);
  EXPECT_NEAR(line.residual, 1, 1e-12);
}

TEST(Plot, TakesTheMedianAndSpreadOverSeeds) {
  const Table table = parse_table(
      "Status;Family;Size;Algorithm;Bands;Refinement\r\nverified;a;1;delta;4;2\r\n"
      "counted;a;1;delta;4;64\r\nverified;a;1;delta;4;8\r\n");
  const std::vector<plot::Sample> samples =
      plot::series_of(table, "delta", "bands", "refinement").samples;
  ASSERT_EQ(samples.size(), 1U);
  EXPECT_EQ((std::array{samples[0].x, samples[0].low, samples[0].y, samples[0].high}),
            (std::array{2.0, 1.0, 3.0, 6.0}));
  EXPECT_FALSE(samples[0].verified);
}

TEST(Plot, NamesStayText) {
  const ScratchFolder folder;
  const std::string name = "<a \"b\" 'c' `d` @e #f\\\n_^{";
  plot::save({{name,
               "bands",
               "refinement",
               {{name, "delta", 0, {{1, 1, 1, 1, true}, {2, 3, 3, 3, false}}}}}},
             {folder / (name + ".svg")});
  EXPECT_TRUE(contains(read_file(folder / (name + ".svg")), "`d` @e"));
  std::filesystem::remove(folder / (name + ".svg"));
  EXPECT_EQ(run_program({"gnuplot", folder / (name + ".gp")}, folder.path()).status, 0);
  EXPECT_TRUE(std::filesystem::exists(folder / (name + ".svg")));
  EXPECT_EQ(plot::latex_text("a_b\\%"), "a\\_b\\textbackslash{}\\%");
  EXPECT_EQ(csv_field("=1,\"2\""), "\"'=1,\"\"2\"\"\"");
}

}  // namespace
}  // namespace orthounfold::examples
