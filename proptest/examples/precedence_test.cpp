// Each run counts once, wherever its rows stand.

#include <fmt/format.h>

#include "proptest/examples/cli.hpp"
#include "study/sweep/table.hpp"

namespace orthounfold::examples {
namespace {

class Precedence : public Cli {
 protected:
  /// The rows that count in what a command prints, in an order of their own.
  std::vector<std::map<std::string, std::string>> rows_of(const std::string& command) {
    std::vector<std::map<std::string, std::string>> rows;
    for (const sweep::Row& row : sweep::parse_table(shell(command).output).rows)
      rows.push_back(row.fields());
    std::ranges::sort(rows);
    return rows;
  }

  void expect_any_order_to_give(std::size_t rows, const std::string& column,
                                const std::string& cell) {
    const auto counted = rows_of("cat s.csv");
    EXPECT_EQ(counted.size(), rows);
    for (const auto& row : counted) EXPECT_EQ(row.at(column), cell);
    for (const char* command : {"sort s.csv", "sort -r s.csv", "tac s.csv", "cat s.csv s.csv"})
      EXPECT_EQ(rows_of(command), counted) << command;
  }
};

TEST_F(Precedence, JoinedTablesCountTheirSharedRunsOnce) {
  const std::string sweep = "orthounfold sweep --families comb --sizes 64 --algorithms delta ";
  results(sweep + "--seeds 1..3 -o a.csv");
  results(sweep + "--seeds 3..5 -o b.csv");
  results(sweep + "--seeds 1..5 -o all.csv");
  EXPECT_EQ(rows_of("cat a.csv b.csv").size(), 5U);
  EXPECT_EQ(rows_of("cat b.csv a.csv"), rows_of("cat a.csv b.csv"));
  expect_failure("cat a.csv b.csv > s.csv; orthounfold report s.csv -o joined", 0,
                 "1 rows do not count");
  results("orthounfold report all.csv -o all");
  EXPECT_EQ(read_file(folder / "joined/table.tex"), read_file(folder / "all/table.tex"));
}

TEST_F(Precedence, EachPartOfAJoinedTableHasItsOwnColumns) {
  const auto joined =
      rows_of(R"(printf 'family,size,seed,axis,algorithm,cut_length,status\na,1,,y,p,1.5,verified\n'
      printf 'status;cut_length;algorithm;axis;seed;size;family\nverified;2,5;p;y;;2;a\n')");
  ASSERT_EQ(joined.size(), 2U);
  EXPECT_EQ(joined[0].at("cut_length") + " " + joined[1].at("cut_length"), "1.5 2.5");
}

TEST_F(Precedence, RowsThatDisagreeAreNamedAndTheFailureCounts) {
  results("orthounfold sweep --families star --sizes 1 --algorithms delta -o a.csv");
  expect_failure(
      "sed s/verified/invalid/ a.csv | cat - a.csv > s.csv; orthounfold plot s.csv -o s.svg", 0,
      "status is 'invalid', not 'verified'");
  expect_any_order_to_give(1, "status", "invalid");
}

TEST_F(Precedence, SortingBringsNoReplacedRowBack) {
  const std::string sweep =
      "orthounfold sweep --families comb,star --sizes 9 --algorithms delta -o s.csv ";
  for (const std::string start : {"", "head -n 1 $data/formats/sweep-3.csv > s.csv; "}) {
    results(start + sweep + "--max-pieces 0");
    results(sweep);
    expect_any_order_to_give(2, "status", "verified");
    results(sweep + "--repeats 10");
    expect_any_order_to_give(2, "runs", "10");
    // A table of version 3 could not tell that this is the later one.
    EXPECT_EQ(results(sweep + "--repeats 2").at("added"), start.empty() ? 2 : 0);
    expect_any_order_to_give(2, "runs", start.empty() ? "2" : "10");
  }
}

TEST_F(Precedence, ARefusalCountsOnlyWhileItIsTheLastWord) {
  const std::string sweep = "orthounfold sweep --meshes m.off --algorithms delta -o s.csv";
  results("echo broken > m.off; " + sweep);
  results("cp $data/nets/step.off m.off; " + sweep);
  expect_any_order_to_give(1, "status", "verified");
  results("echo again > m.off; " + sweep);
  EXPECT_EQ(rows_of("tac s.csv").size(), 2U);
}

TEST_F(Precedence, ARunThatWasKilledIsMeasuredAgainUnderOtherRepeats) {
  write_file(folder / "p.sh", "[[ -e calm ]] || kill -KILL $$; orthounfold unfold $1 -o $2\n");
  const std::string sweep =
      "orthounfold sweep --families star --sizes 1 --unfolder 'p=bash p.sh {mesh} {net}' -o s.csv ";
  expect_failure(sweep + "--repeats 3", 1, "signal 9");
  expect_failure("touch calm; " + sweep, 1, "another --repeats");
  EXPECT_EQ(results(sweep + "--repeats 1").at("added"), 1);
  expect_any_order_to_give(1, "status", "verified");
}

}  // namespace
}  // namespace orthounfold::examples
