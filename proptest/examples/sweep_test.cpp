#include "study/sweep/sweep.hpp"

#include <fmt/format.h>

#include "proptest/examples/support.hpp"
#include "study/plot/gnuplot.hpp"
#include "study/plot/key.hpp"
#include "study/plot/report.hpp"
#include "study/sweep/comparison.hpp"

namespace orthounfold::examples {
namespace {

using namespace sweep;

Request small_request() {
  return {{family_named("exponential"), family_named("comb")},
          {2, 20},
          {1, 2},
          {unfolder_named("epsilon"), unfolder_named("delta")},
          {{.max_pieces = 100'000}}};
}

TEST(Sweep, SaysWhichRowsWereVerified) {
  const ScratchFolder folder;
  EXPECT_EQ(run(small_request(), folder / "s.csv").added, 12U);
  const Table counted = rows_where(read_table(folder / "s.csv").rows, "status", "counted");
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
       {Dialect().header_line().size(), row_end - 20, whole.rfind(',', row_end) + 1, row_end - 2,
        row_end, row_end + 1, whole.size()}) {
    write_file(folder / "s.csv", whole.substr(0, length));
    const std::size_t present = read_table(folder / "s.csv").rows.size();
    EXPECT_EQ(run(small_request(), folder / "s.csv").kept, present);
    EXPECT_TRUE(
        read_file(folder / "s.csv").starts_with(whole.substr(0, whole.rfind('\n', length))));
    EXPECT_EQ(read_table(folder / "s.csv").rows.size(), 12U);
    EXPECT_EQ(sweep::differences(read_table(folder / "s.csv").rows,
                                 read_table(folder / "whole.csv").rows),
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

TEST(StoredFormats, SweepTablesOfEachVersionAreReadWholeAndResume) {
  for (const std::string name :
       {"formats/sweep-1.csv", "formats/sweep-2.csv", "formats/sweep-3.csv", "formats/sweep-4.csv",
        "formats/sweep-5.csv"}) {
    const Document document = read_table(data(name));
    std::string text = document.dialect.header_line() + "\n";
    for (const Row& row : document.rows) text += document.dialect.line(row) + "\n";
    EXPECT_EQ(text, read_file(data(name)));

    const ScratchFolder folder;
    write_file(folder / "s.csv", text);
    const Summary summary =
        run({{family_named("zigzag")}, {3, 4}, {1}, {unfolder_named("epsilon")}}, folder / "s.csv");
    EXPECT_EQ(summary.kept, 1U);
    EXPECT_TRUE(read_file(folder / "s.csv").starts_with(text));
    EXPECT_EQ(read_table(folder / "s.csv").rows.back().at("refinement"), "24");
  }
}

TEST(Sweep, ResumesWhatASpreadsheetSaved) {
  std::vector<std::string> files;
  for (const std::string name : {"last-line-note", "seed-as-float", "semicolons", "thousands"})
    files.push_back(read_file(data("reported/sweep-" + name + ".csv")));
  const std::string german =
      replaced(replaced(replaced(files[2], ".", ","), ";24576;", ";24.576;"), "\n", ";mine\r\n");
  files.push_back("\xEF\xBB\xBFsep=;\r\n" + german);
  files.push_back("\xFF\xFE" + detail::encode_like("\xFF\xFE", replaced(german, ";", "\t")));
  for (const std::string& before : files) {
    SCOPED_TRACE(detail::decode_text(before));
    const ScratchFolder folder;
    write_file(folder / "s.csv", before);
    const Summary summary = run({{family_named("exponential"), family_named("comb")},
                                 {2, 12, 3},
                                 {1},
                                 {unfolder_named("epsilon")}},
                                folder / "s.csv");
    EXPECT_EQ(summary.kept, 4U);
    EXPECT_EQ(summary.added, 2U);
    const std::string after = read_file(folder / "s.csv");
    EXPECT_TRUE(after.starts_with(before));
    const Document document = read_table(folder / "s.csv");
    ASSERT_EQ(document.rows.size(), 6U);
    EXPECT_EQ(document.rows[2].at("refinement"), "24576");
    EXPECT_EQ(document.rows[4].at("cut_length"), "511.5");
    EXPECT_EQ(contains(detail::decode_text(after), "511,5"),
              document.dialect.header.back() == "mine");
  }
}

TEST(Sweep, GivesARefusedMeshARowAndTriesItAgain) {
  const ScratchFolder folder;
  Request request{.unfolders = {unfolder_named("delta"), unfolder_named("weave")},
                  .meshes = {folder / "late.off", data("inputs/ring.off")}};
  request.read = [](const std::string& mesh) { return read_any_solid(mesh).solid; };
  EXPECT_EQ(run(request, folder / "s.csv").tally[Status::refused], 1U);
  Table table = read_table(folder / "s.csv").rows;
  EXPECT_EQ(distinct(table, "status"),
            (std::vector<std::string>{"refused", "declined", "verified"}));
  EXPECT_TRUE(contains(table[0].at("cause"), "No such file"));
  EXPECT_EQ(table[3].at("genus"), "1");
  EXPECT_EQ(run(request, folder / "s.csv").added, 0U);
  write_solid(step(), folder / "late.off");
  EXPECT_EQ(run(request, folder / "s.csv").added, 2U);
  table = read_table(folder / "s.csv").rows;
  EXPECT_EQ(table.size(), 4U);
  EXPECT_TRUE(rows_where(table, "status", "refused").empty());
}

TEST(Report, FindsChangedAndMissingCounts) {
  const Table reference = read_table(data("formats/sweep-1.csv")).rows;
  Table table = reference;
  table.front()["cuts"] = "1";
  table.front()["unfold_seconds"] = "9";
  table.pop_back();
  EXPECT_EQ(sweep::differences(table, reference).size(), 2U);
}

TEST(Report, FitsTheGrowthOfAnyAlgorithmOnAnyFamily) {
  std::string text = "family,size,seed,axis,algorithm,vertices,bands,refinement,status\n";
  for (int size = 1; size <= 8; ++size) {
    const int bands = 1 << size;
    // Of the three seeds, only the median lies on the curve.
    for (const int seed : {1, 2, 3})
      text += fmt::format("tree,{},{},y,cubic,999,{},{},verified\n", size, seed, bands,
                          bands * bands * bands + (seed - 2) * size * size);
    text += fmt::format("tree,{},1,y,noisy,999,{},{},verified\n", size, bands,
                        size == 6 || size == 7 ? 16 : 4);
    text +=
        fmt::format("row,{},,y,tripling,99,{},{},counted\n", size, 2 * size + 1, std::pow(3, size));
    text += fmt::format("ring,{},,y,flat,{},1,{},verified\n", size, 8 * size, 2 * size);
  }
  EXPECT_EQ(plot::as_csv(plot::fitted_growth(parse_table(text).rows)),
            "family,algorithm,model,fitted,first_size,last_size,points,rms_residual_log2\n"
            "tree,cubic,K ~ bands^exponent,3.000,5,8,4,0.0000\ntree,noisy,K ~ "
            "bands^exponent,0.000,5,8,4,1.0000\n"
            "row,tripling,K ~ base^size,3.000,5,8,4,0.0000\nring,flat,K ~ "
            "vertices^exponent,1.000,5,8,4,0.0000\n");
}

Table small_table() {
  return parse_table(
             "Status;Family;Size;Algorithm;Bands;Refinement;mine\r\nverified;a;1;delta;4;2;0\r\n"
             "counted;a;1;delta;4;64;0\r\nverified;a;1;delta;4;8;0\r\nverified;a;2;delta;9;24,576;"
             "1.5\r\ninvalid;a;3;delta;12;5;\r\n")
      .rows;
}

plot::Figure figure_of(const std::string& column, const plot::Look& look = {}) {
  return {{plot::family_panel(small_table(), "a", "bands", column)}, look};
}

TEST(Plot, TakesTheMedianAndSpreadOverSeeds) {
  const plot::Series series = plot::series_of(small_table(), "delta", "bands", "refinement");
  ASSERT_EQ(series.samples.size(), 2U);
  const plot::Sample& first = series.samples[0];
  EXPECT_EQ((std::array{first.x.plain, first.low.plain, first.y.plain, first.high.plain}),
            (std::array{4.0, 2.0, 8.0, 64.0}));
  EXPECT_EQ(first.status, Status::counted);
  EXPECT_EQ(series.failures.size(), 1U);
}

TEST(Plot, HidesNothingAndExplainsOnlyWhatItDraws) {
  const ScratchFolder folder;
  const auto drawn = [&](const plot::Figure& figure) {
    plot::save(figure, {folder / "a.svg"});
    return read_file(folder / "a.svg");
  };
  EXPECT_TRUE(contains(drawn(figure_of("refinement")), "delta gave an invalid net"));
  EXPECT_TRUE(contains(read_file(folder / "a.data.csv"), ",9,24576,24576,24576\n"));
  EXPECT_FALSE(contains(drawn(figure_of("mine")), "zero or less"));
  EXPECT_TRUE(contains(read_file(folder / "a.data.csv"), ",4,0,0,0\n"));
  EXPECT_TRUE(contains(drawn(figure_of("mine", {.y_scale = plot::Scale::log})), "zero or less"));

  const std::string plain =
      drawn({{plot::family_panel(rows_where(small_table(), "status", "verified"), "a", "bands",
                                 "refinement")},
             {.x_label = "across", .title = "My title", .width = 5, .height = 3, .serif = true}});
  for (const char* words :
       {"across", "My title", "Latin Modern Roman", "width=\"720\"", "built and verified"})
    EXPECT_TRUE(contains(plain, words)) << words;
  for (const char* words : {"only counted", "delta gave an invalid net"})
    EXPECT_FALSE(contains(plain, words)) << words;
}

TEST(Plot, ShowsASeedThatGaveUp) {
  const ScratchFolder folder;
  const Table table = parse_table(
                          "family,size,seed,algorithm,bands,refinement,status\n"
                          "a,1,1,grid,4,1,verified\na,1,2,grid,5,,gave-up\n")
                          .rows;
  plot::save({{plot::family_panel(table, "a", "bands", "refinement")}}, {folder / "a.svg"});
  EXPECT_TRUE(contains(read_file(folder / "a.svg"), "grid gave up"));
  EXPECT_FALSE(contains(read_file(folder / "a.svg"), "invalid"));
  EXPECT_EQ(plot::main_table(table).cells.back().back(), "1 (1 of 2)");
}

TEST(Plot, AnEditedScriptDrawsNewAlgorithmsAndSizes) {
  const ScratchFolder folder;
  plot::save(figure_of("refinement"), {folder / "a.svg"});
  const std::string edited =
      replaced(read_file(folder / "a.gp"), "part = 'curves'", "set title 'mine'; part = 'curves'");
  write_file(folder / "a.gp", edited);
  const Table more = parse_table(
                         "family,size,algorithm,bands,refinement,status\na,1,delta,4,2,verified\n"
                         "a,9,delta,512,8,verified\na,1,newcomer,4,3,verified\n")
                         .rows;
  const auto plot_more = [&](const plot::Look& look) {
    return plot::save({{plot::family_panel(more, "a", "bands", "refinement")}, look},
                      {folder / "a.svg"})
        .back();
  };
  plot_more({.title = "mine"});
  const std::string expected = read_file(folder / "a.svg");
  EXPECT_TRUE(contains(expected, "newcomer") && contains(expected, ">512<"));
  EXPECT_TRUE(contains(plot_more({}), "draw the new data your way"));
  EXPECT_EQ(read_file(folder / "a.gp"), edited);
  EXPECT_NE(read_file(folder / "a.svg"), expected);
  EXPECT_EQ(run_program({"gnuplot", "a.gp"}, folder.path()).errors, "");
  EXPECT_EQ(read_file(folder / "a.svg"), expected);

  write_file(folder / "a.gp", "# As earlier releases wrote it, with the curves inside.\n");
  EXPECT_TRUE(contains(plot_more({}), "would leave out all new curves"));
}

TEST(Plot, FailureMarksSayWhoseTheyAreAndWhatHappened) {
  const ScratchFolder folder;
  const Table table = parse_table(
                          "family,size,algorithm,bands,refinement,status\na,1,p,4,2,verified\n"
                          "a,2,p,8,,timeout\na,2,q,8,,crashed\n")
                          .rows;
  const plot::Figure figure{{plot::family_panel(table, "a", "bands", "refinement")}};
  plot::save(figure, {folder / "a.svg"});
  const std::string picture = read_file(folder / "a.svg");
  EXPECT_TRUE(contains(picture, "p ran out of time") && contains(picture, "q crashed"));
  EXPECT_FALSE(contains(picture + read_file(folder / "a.data.csv"), "invalid"));
  EXPECT_EQ(plot::main_table(table).cells.back(),
            (std::vector<std::string>{"a", "2", "", "8", "TIMEOUT", "CRASHED"}));
  const plot::Key key(figure);
  EXPECT_NE(key.color_of(figure.panels[0].series[0]), key.color_of(figure.panels[0].series[1]));
}

TEST(Plot, NamesStayText) {
  const ScratchFolder folder;
  const std::string name = "<a \"1\" 'c' `d` @e #f\\\n_^{";
  plot::Figure figure = figure_of("refinement");
  figure.panels[0].title = figure.panels[0].series[0].label = name;
  plot::save(figure, {folder / (name + ".svg")});
  EXPECT_TRUE(contains(read_file(folder / (name + ".svg")), "`d` @e"));
  std::filesystem::remove(folder / (name + ".svg"));
  EXPECT_EQ(run_program({"gnuplot", folder / (name + ".gp")}, folder.path()).status, 0);
  EXPECT_TRUE(std::filesystem::exists(folder / (name + ".svg")));
  EXPECT_EQ(plot::latex_text("a_b\\%"), "a\\_b\\textbackslash{}\\%");
  EXPECT_EQ(detail::csv_cell("=1,\"2\""), "\"'=1,\"\"2\"\"\"");
}

}  // namespace
}  // namespace orthounfold::examples
