// No old or mixed number may pass for a new one.

#include <fmt/format.h>

#include "proptest/examples/cli.hpp"
#include "study/plot/figure.hpp"
#include "study/plot/report.hpp"
#include "study/plot/runs.hpp"
#include "study/plot/short_names.hpp"
#include "study/sweep/comparison.hpp"

namespace orthounfold::examples {
namespace {

class Publishing : public Cli {
 protected:
  sweep::Table rows() { return sweep::read_table(folder / "s.csv").rows; }
  int added_by(const std::string& options) {
    return results("orthounfold sweep -o s.csv " + options).at("added");
  }
};

TEST_F(Publishing, OtherOptionsMakeAnotherRunAndAnotherCurve) {
  const std::string sweep = "--families lattice --sizes 2 --algorithms weave,hoops ";
  EXPECT_EQ(added_by(sweep + "--effort 0"), 2);
  expect_failure("orthounfold sweep -o s.csv " + sweep + "--effort 2", 0, "1 new rows differ");
  EXPECT_EQ(added_by(sweep + "--effort 2"), 0);
  EXPECT_EQ(added_by(sweep + "--effort 2 --search-seed 2"), 1);
  results("orthounfold sweep -o fresh.csv " + sweep + "--effort 2");
  EXPECT_EQ(sweep::differences(rows(), sweep::read_table(folder / "fresh.csv").rows),
            std::vector<std::string>());

  results("orthounfold plot s.csv -o s.svg");
  const std::string report = shell("orthounfold report s.csv -o out").output;
  for (const char* label : {"weave, search-seed=1, effort=0", "weave, search-seed=1, effort=2",
                            "weave, search-seed=2, effort=2"}) {
    EXPECT_TRUE(contains(read_file(folder / "s.svg"), label)) << label;
    EXPECT_TRUE(contains(report, label)) << report;
  }
}

TEST_F(Publishing, AChangedProgramIsRunAgain) {
  const auto sweep = [](const std::string& command) {
    return fmt::format(
        "PATH=$PWD:$PATH orthounfold sweep -o s.csv --families star --sizes 1 "
        "--unfolder \"p={} {{mesh}} {{net}}\"",
        command);
  };
  for (const char* command : {"bash p.sh", "./p.sh", "p.sh", "sh -c 'exec ./p.sh \\$0 \\$1'"}) {
    SCOPED_TRACE(command);
    write_file(folder / "p.sh", "#!/bin/sh\northounfold unfold $1 -o $2\n");
    shell("chmod +x p.sh; rm -f s.csv");
    EXPECT_EQ(results(sweep(command)).at("added"), 1);
    EXPECT_EQ(results(sweep(command)).at("kept"), 1);
    write_file(folder / "p.sh", "#!/bin/sh\nfalse\n");
    expect_failure(sweep(command), 1, "crashed");
  }
  expect_failure(sweep("false"), 1, "crashed");
  EXPECT_EQ(plot::variants_of(rows()).back().label, "p, version 3");
  expect_failure("orthounfold plot s.csv -o s.svg", 0, "'p, version 3' ran false");
}

TEST_F(Publishing, AVersionKeepsItsNumberUnderAnyFilter) {
  for (const char* family : {"star", "chain", "zigzag"}) {
    write_file(folder / "p.sh", fmt::format("orthounfold unfold $1 -o $2 # {}\n", family));
    added_by(
        fmt::format("--families {} --sizes 2 --unfolder 'p=bash p.sh {{mesh}} {{net}}'", family));
  }
  results("orthounfold plot s.csv --families chain,zigzag -o s.svg");
  EXPECT_FALSE(contains(read_file(folder / "s.svg"), "version 1"));
  EXPECT_TRUE(
      contains(shell("orthounfold report s.csv --families zigzag -o out").output, "p, version 3"));
}

TEST_F(Publishing, AChangedMeshIsRunAgain) {
  const std::string sweep = "--meshes m.txt --algorithms delta ";
  write_solid(step(), folder / "m.txt");
  EXPECT_EQ(added_by(sweep), 1);
  write_solid(make("star", 3), folder / "m.txt");
  EXPECT_EQ(added_by(sweep), 1);
  EXPECT_EQ(added_by(sweep), 0);
  const plot::Cells cells = plot::main_table(rows()).cells;
  ASSERT_EQ(cells.size(), 3U);
  EXPECT_NE(cells[1][0], cells[2][0]);
  const plot::Panel panel = plot::family_panel(rows(), "meshes", "bands", "refinement");
  ASSERT_EQ(panel.series.size(), 2U);
  EXPECT_EQ(panel.series[1].label, "delta on m.txt, version 2");
  EXPECT_NE(panel.series[0].style, panel.series[1].style);
  EXPECT_EQ(added_by(sweep + "--tolerance 0"), 1);
}

TEST_F(Publishing, HigherLimitsReplaceTheRowsThatTheyCanImprove) {
  const std::string sweep = "--families star --sizes 1,30 --algorithms delta ";
  EXPECT_EQ(added_by(sweep + "--max-pieces 500"), 2);
  EXPECT_EQ(added_by(sweep + "--max-pieces 400"), 0);
  EXPECT_EQ(added_by(sweep), 1);
  EXPECT_EQ(added_by(sweep + "--max-pieces 1 --repeats 2"), 0);
  EXPECT_EQ(added_by(sweep + "--repeats 2"), 2);
  EXPECT_EQ(added_by(sweep), 0);
  EXPECT_EQ(rows().size(), 2U);
  EXPECT_EQ(distinct(rows(), "status"), std::vector<std::string>{"verified"});
  EXPECT_EQ(distinct(rows(), "runs"), std::vector<std::string>{"2"});
}

TEST_F(Publishing, OldTablesResumeAndSayWhatTheyCannotTell) {
  for (const char* version : {"1", "2"}) {
    shell(fmt::format("cp $data/formats/sweep-{}.csv s.csv", version));
    const std::string sweep = "--families zigzag --sizes 3,5 --algorithms epsilon";
    expect_failure("orthounfold sweep -o s.csv " + sweep, 0, "cannot tell runs apart");
    EXPECT_EQ(added_by(sweep), 0);
    expect_failure("orthounfold report s.csv -o out", 0, "cannot tell runs apart");
  }
}

TEST_F(Publishing, AnyNameOfAMeshResumes) {
  for (const std::string name : {"'=x.txt", "=x.txt", "''@x.txt", "'x.txt", "a\xE2\x80\x93z.txt",
                                 "W\xFCrfel\x96.txt", "a\rb\nc.txt", " \"a\",;.txt"}) {
    write_solid(step(), folder / name);
  }
  const std::string sweep = "--algorithms delta --meshes *.txt";
  EXPECT_EQ(added_by(sweep), 8);
  EXPECT_EQ(added_by(sweep), 0);
  EXPECT_EQ(rows_where(rows(), "family", "'=x.txt").size(), 1U);
}

TEST_F(Publishing, TablesAndPlotsShowTheSameRealSolid) {
  added_by("--families comb --sizes 128 --seeds 1..4 --max-pieces 0");
  const plot::MainTable table = plot::main_table(rows());
  EXPECT_TRUE(contains(plot::as_latex(table), "its median K"));
  const plot::Panel panel = plot::family_panel(rows(), "comb", "bands", "refinement");
  std::size_t figures = 0;
  for (const std::vector<std::string>& line : std::span(table.cells).subspan(1)) {
    for (std::size_t i = 0; i < panel.series.size(); ++i) {
      if (line.at(table.first_figure + i).empty()) continue;
      ++figures;
      const plot::Series& series = panel.series[i];
      const sweep::Row run =
          rows_where(rows_where(rows(), "seed", line[2]), "algorithm", series.algorithm).at(0);
      EXPECT_EQ(line[3], run.at("vertices"));
      EXPECT_EQ(line[4], run.at("bands"));
      EXPECT_EQ(line[table.first_figure + i], run.at("refinement") + "*");
      EXPECT_EQ(series.samples.at(0).x.text, run.at("bands"));
      EXPECT_EQ(series.samples.at(0).y.text, run.at("refinement"));
    }
  }
  EXPECT_EQ(figures, 4U);
}

TEST_F(Publishing, AReportShowsTheChosenFiguresAndSaysHowWideItIs) {
  added_by("--families star,chain --sizes 2,9 --algorithms builtin");
  const Finished wide = shell("orthounfold report s.csv -o out");
  EXPECT_TRUE(contains(wide.errors, "needs the page's width")) << wide.errors;
  EXPECT_TRUE(contains(read_file(folder / "out/table.tex"), "% Width: it needs the page's width"));
  EXPECT_TRUE(contains(read_file(folder / "out/fits.csv"), "# no growth was fitted"));

  const std::string report =
      "orthounfold report s.csv -o out --families star --algorithms delta,grid ";
  const Finished narrow = shell(report + "--figures cuts,unfold_seconds");
  const std::string latex = read_file(folder / "out/table.tex");
  const sweep::Table nine = rows_where(rows_where(rows(), "family", "star"), "size", "9");
  EXPECT_TRUE(
      contains(latex, fmt::format("star & 9 & {} & 10 & {} & {} & 0.", nine[0].at("vertices"),
                                  rows_where(nine, "algorithm", "delta")[0].at("cuts"),
                                  rows_where(nine, "algorithm", "grid")[0].at("cuts"))))
      << latex;
  EXPECT_TRUE(contains(latex, "{Cuts and unfold time in seconds on"));
  EXPECT_FALSE(contains(latex, "chain") || contains(latex, "epsilon"));
  EXPECT_FALSE(contains(shell(report).errors, "table.tex"));
  expect_failure(report + "--figures status", 2, "no row has a number for status");
  expect_failure(report + "--figures beauty", 2, "the table has no 'beauty'");
}

TEST_F(Publishing, MeshesGetShortNamesThatStayApart) {
  const std::map<std::string, std::string> expected{
      {"models/cup.stl", "cup"},
      {"a/box.off", "a/box.off"},
      {"b/box.off", "b/box.off"},
      {"c/box.obj", "box.obj"},
      {"a_very_long_name_of_a_model.vox", "a_very_l..._a_model"},
      {"the_same_start_1_and_the_end.vox", "the_same_start_1_and_the_end"},
      {"the_same_start_2_and_the_end.vox", "the_same_start_2_and_the_end"}};
  std::vector<std::string> paths;
  paths.reserve(expected.size());
  for (const auto& [path, name] : expected) paths.push_back(path);
  EXPECT_EQ(plot::short_names(paths), expected);
}

TEST_F(Publishing, SmallValuesOnAnAxisArePlainNumbers) {
  added_by("--families exponential --sizes 1,3,12 --algorithms epsilon --max-pieces 0");
  results("orthounfold plot s.csv -o s.svg");
  const std::string script = read_file(folder / "s.curves.gp");
  EXPECT_TRUE(contains(script, "set xtics ('4' 2, '8' 3, '16' 4)")) << script;
  EXPECT_FALSE(contains(script, "set ytics ("));
}

TEST_F(Publishing, NamesAreNeverTakenForNumbersOrMarkup) {
  results("orthounfold report $data/reported/sweep-relative-path.csv -o out");
  EXPECT_TRUE(contains(read_file(folder / "out/table.tex"), "% cube is ../meshes/cube.txt\n"));
  EXPECT_TRUE(contains(read_file(folder / "out/table.tex"), "\ncube &"));
  EXPECT_TRUE(
      plot::as_latex({{{"a", "b"}, {"1.25e30*", "1.25e30*"}}, 1, ""})
          .ends_with(
              "1.25e30{*} & $1.25\\times10^{30}$\\rlap{*} \\\\\n\\bottomrule\n\\end{tabular}}%\n"));

  const std::string text_of_svg =
      " -o s.svg > /dev/null && python3 -c \"import xml.etree.ElementTree as x; "
      "print(ascii(''.join(x.parse('s.svg').getroot().itertext())))\"";
  const std::string plot = "orthounfold plot $data/reported/sweep-cp1252.csv";
  const Finished legacy = shell(plot + text_of_svg);
  EXPECT_TRUE(contains(legacy.output, "W\\xfcrfel")) << legacy.errors;
  EXPECT_TRUE(contains(legacy.errors, "Windows-1252"));
  for (const char* option : {"--title", "--x-label", "--y-label"}) {
    const Finished odd =
        shell(fmt::format(R"({} {} $'a]]>b &#xZ; <c> \x01\xff'{})", plot, option, text_of_svg));
    EXPECT_TRUE(contains(odd.output, "a]]>b &#xZ; <c>")) << odd.errors;
  }
}

TEST_F(Publishing, EveryRepeatIsJudged) {
  for (const auto& [status, later] : {std::pair("crashed", "false"),
                                      {"invalid", "cp $data/nets/latin-cross.json $2"},
                                      {"verified", "orthounfold unfold $1 -a grid -o $2"}}) {
    write_file(
        folder / "p.sh",
        fmt::format(
            "echo >> runs; (($(wc -l < runs) < 3)) && exec orthounfold unfold $1 -o $2; {}\n",
            later));
    const Finished finished = shell(
        "rm -f runs s.csv; data=$data orthounfold sweep --meshes $data/nets/step.off --repeats 4 "
        "--unfolder 'p=bash p.sh {mesh} {net}' -o s.csv");
    const sweep::Row row = rows().at(0);
    EXPECT_EQ(row.at("status"), status);
    EXPECT_EQ(finished.status, row.verified() ? 0 : 1);
    EXPECT_TRUE(contains(row.at("cause"), row.verified() ? "other figures" : "in repeat 2 of 4"))
        << row.at("cause");
  }
}

TEST_F(Publishing, ACheckNeedsRowsToCheck) {
  added_by("--families star --sizes 1");
  EXPECT_EQ(results("orthounfold report s.csv -o out --check s.csv").at("checked"), 4);
  expect_failure("head -n 1 s.csv > none.csv; orthounfold report s.csv -o out --check none.csv", 2,
                 "has no rows");
}

TEST_F(Publishing, AReportShowsEveryRowThatItIsGiven) {
  shell("cp $data/../../results/sweep.csv s.csv");
  added_by("--meshes $data/nets/hook.off --algorithms delta");
  results("orthounfold report s.csv --only table -o out");
  const std::string latex = read_file(folder / "out/table.tex");
  for (const sweep::Row& row : rows())
    ASSERT_TRUE(contains(
        latex,
        fmt::format("\n{} & {} &", row.is_mesh() ? "hook" : row.at("family"), row.at("size"))))
        << row.label();
  EXPECT_EQ(shell("ls out").output, "table.tex\n");
}

TEST_F(Publishing, AReportLeavesNoFigureOfAnEarlierTable) {
  added_by("--families quartic,comb --sizes 2,3 --algorithms delta");
  results("orthounfold report s.csv -o out");
  shell("echo '# mine' >> out/quartic.gp; touch out/notes.txt out/weave.pdf");
  expect_failure("orthounfold report s.csv --families comb -o out", 0,
                 "the earlier plot is removed");
  EXPECT_EQ(shell("LC_ALL=C ls out | xargs").output,
            "fits.csv notes.txt quartic.gp random.curves.gp random.data.csv random.gp random.pdf "
            "random.png table.tex weave.pdf\n");
}

}  // namespace
}  // namespace orthounfold::examples
