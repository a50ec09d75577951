// The standard plots: what they show, and where their words stand.

#include <regex>

#include <fmt/format.h>

#include "orthounfold/core/random.hpp"
#include "proptest/examples/cli.hpp"
#include "study/plot/lettering.hpp"
#include "study/plot/report.hpp"
#include "study/plot/tags.hpp"

namespace orthounfold::examples {
namespace {

/// Whether the segment meets the box, by clipping it to the box's two ranges.
bool crosses_box(plot::Spot from, plot::Spot to, plot::Spot low, plot::Spot high) {
  double first = 0;
  double last = 1;
  for (const auto axis : {&plot::Spot::x, &plot::Spot::y}) {
    const double step = to.*axis - from.*axis + 1e-12;
    const double one = (low.*axis - from.*axis) / step;
    const double other = (high.*axis - from.*axis) / step;
    first = std::max(first, std::min(one, other));
    last = std::min(last, std::max(one, other));
  }
  return first <= last;
}

plot::Panel tangle_of_curves(Random& random, int curves) {
  plot::Panel panel{"", "bands", "refinement", {}};
  for (int i = 0; i < curves; ++i) {
    const std::string name = fmt::format("curve{} on a family", i);
    plot::Series& series = panel.series.emplace_back(plot::Series{name, name, name});
    series.tag = name;
    for (int x = random.between(0, 8), y = random.between(0, 20); x < 16;
         x += random.between(1, 5)) {
      const auto value = plot::Value::of_log2(y += random.between(-1, 3));
      series.samples.push_back({plot::Value::of_log2(x), value, value, value});
    }
  }
  return panel;
}

TEST(Tags, MeetNoCurveAndNoOtherTagWhateverTheData) {
  Random random(1);
  constexpr plot::Spot room{2.5, 1.5};
  std::size_t placed = 0;
  for (int round = 0; round < 30; ++round) {
    const plot::Panel panel = tangle_of_curves(random, 1 + round % 6);
    const plot::PlotAxis x('x', panel, {});
    const plot::PlotAxis y('y', panel, {});
    std::vector<std::array<plot::Spot, 2>> lines;
    for (const plot::Series& series : panel.series) {
      for (std::size_t i = 1; i < series.samples.size(); ++i) {
        const auto& [a, b] = std::tie(series.samples[i - 1], series.samples[i]);
        lines.push_back({{{room.x * x.share_of(a.x), room.y * y.share_of(a.y)},
                          {room.x * x.share_of(b.x), room.y * y.share_of(b.y)}}});
      }
    }
    for (const auto& [series, text, at] : place_tags(panel, x, y, room)) {
      const plot::Spot low{at.x - plot::text_width(text) / 2, at.y - 0.45 * plot::line_height};
      const plot::Spot high{2 * at.x - low.x, 2 * at.y - low.y};
      EXPECT_TRUE(low.x >= 0 && low.y >= 0 && high.x <= room.x && high.y <= room.y);
      for (const auto& [from, to] : lines) EXPECT_FALSE(crosses_box(from, to, low, high)) << text;
      lines.insert(lines.end(), {{low, high}, {{{low.x, high.y}, {high.x, low.y}}}});
      placed += text.starts_with("curve") ? 1 : 0;
    }
  }
  EXPECT_GT(placed, 70U);  // Of 105.
}

TEST(Tags, ACurveWithoutRoomForItsNameIsInTheKey) {
  Random random(1);
  const ScratchFolder folder;
  const plot::Panel panel = tangle_of_curves(random, 30);
  plot::save({{panel}}, {folder / "a.svg"});
  const std::string commands = read_file(folder / "a.curves.gp");
  EXPECT_TRUE(contains(commands, "keyentry with linespoints"));
  for (std::size_t i = 0; i < panel.series.size(); ++i)
    EXPECT_TRUE(
        std::regex_search(read_file(folder / "a.svg"), std::regex(fmt::format(">curve{}[ <]", i))))
        << i;
}

class StandardPlots : public Cli {
 protected:
  void SetUp() override {
    const Finished finished = shell(
        "orthounfold sweep --families exponential,quadratic --sizes 1..6 --max-pieces 1000 "
        "--algorithms epsilon,delta,linear --repeats 1 -o s.csv && orthounfold sweep --families "
        "double-flower --sizes 2,4 --algorithms ramps -o s.csv > /dev/null && "
        "orthounfold report s.csv -o out");
    ASSERT_EQ(finished.status, 0) << finished.errors;
  }
};

TEST_F(StandardPlots, ShowsThePapersComparisonFirstAndInWords) {
  EXPECT_EQ(
      shell("cut -d , -f 1,2 out/headline.data.csv | sed '1d; s/.*family //; s/ (.*)//' | uniq")
          .output,
      "exponential,epsilon\nexponential,delta\nquadratic,epsilon\nquadratic,delta\n");
  const std::string ladder = read_file(folder / "out/ladder.data.csv");
  for (const char* curve :
       {",epsilon on exponential,", ",delta on quadratic,", ",ramps on double-flower,"})
    EXPECT_TRUE(contains(ladder, curve)) << curve;
  EXPECT_TRUE(contains(read_file(folder / "out/table.tex"), "A blank means"));

  const std::string words =
      shell("awk -F, -f $data/../../scripts/comparison.awk out/fits.csv s.csv").output;
  for (const char* line : {"exponential, with N = 3 to 13 bands:\n  With epsilon, K grows from 12 "
                           "to 384, by a factor of "
                           "2.0 with each level.\n  With delta, K stays at 12.\n",
                           "With epsilon, K stays at 12.\n  With delta, K grows from 24 to 24576, "
                           "as N to the power 2.0."})
    EXPECT_TRUE(contains(words, line)) << words;

  // Curves coincide here, and still have one width. A column has 221 of TeX's points, or 220.2 of a
  // PDF's.
  EXPECT_EQ(shell("grep -ho 'lw [^ ]*line_width' out/*.curves.gp | sort -u").output,
            "lw line_width\n");
  EXPECT_EQ(shell("grep -ho 'pdfcairo size [0-9.]*in' out/*.curves.gp | sort -u").output,
            "pdfcairo size 3.05in\n");
}

}  // namespace
}  // namespace orthounfold::examples
