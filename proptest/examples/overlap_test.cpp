// Pictures of nets that overlap.

#include "orthounfold/draw/overlap.hpp"

#include <set>

#include <fmt/format.h>

#include "orthounfold/core/random.hpp"
#include "orthounfold/draw/subject.hpp"
#include "orthounfold/net/topology.hpp"
#include "orthounfold/unfolder.hpp"
#include "proptest/examples/cli.hpp"
#include "proptest/examples/svg.hpp"

namespace orthounfold::examples {
namespace {

using HingeSet = std::set<std::pair<Index, Index>>;

HingeSet hinge_set(const std::vector<Hinge>& hinges) {
  HingeSet set;
  for (const auto& [first, second] : hinges) EXPECT_TRUE(set.emplace(first, second).second);
  return set;
}

TEST(Overlap, TheAreasAreExactlyThePointsInSeveralPieces) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    NarrowNet net{1, std::vector<Piece<std::int64_t>>(1 + random.below(12))};
    std::map<std::array<Int128, 2>, std::set<Index>> owners;
    for (Index i = 0; i < net.pieces.size(); ++i) {
      auto& piece = net.pieces[i];
      piece.x = random.between(-6, 6);
      piece.y = random.between(-6, 6);
      piece.width = random.between(1, 6);
      piece.height = random.between(1, 6);
      for (int at = 0; at < piece.width * piece.height; ++at)
        owners[{piece.x + at % piece.width, piece.y + at / piece.width}].insert(i);
    }
    std::set<std::array<Int128, 2>> found;
    for (const auto& [piece, area] : detail::overlaps_in(net)) {
      for (Int128 x = area.low[0]; x < area.high[0]; ++x) {
        for (Int128 y = area.low[1]; y < area.high[1]; ++y) {
          ASSERT_TRUE((owners[{x, y}].contains(piece) && owners[{x, y}].size() > 1));
          found.insert({x, y});
        }
      }
    }
    ASSERT_EQ(std::ssize(found),
              std::ranges::count_if(owners, [](const auto& at) { return at.second.size() > 1; }));
  }
}

TEST(Overlap, OnAValidNetTheHingesAreThoseOfTheVerifier) {
  for (const auto& [family, algorithm] : {std::pair("comb", "delta"),
                                          {"percolation", "grid"},
                                          {"percolation", "weave"},
                                          {"tangle", "ramps"}}) {
    const Solid solid = make_solid(family, 30);
    const Net net = unfolder_named(algorithm).run(solid, {}).net;
    EXPECT_EQ(hinge_set(detail::hinges_despite_overlap(&solid, net)),
              hinge_set(find_hinges(solid, net)))
        << algorithm;
  }
}

TEST(Overlap, EveryPairThatSharesASideIsHinged) {
  const WideNet net = widen(read_net(data("overlap/net.json")));
  HingeSet expected;
  for (Index i = 0; i < net.pieces.size(); ++i) {
    for (Index j = 0; j < net.pieces.size(); ++j) {
      const auto& [a, b] = std::tie(net.pieces[i], net.pieces[j]);
      const bool touch = b.x - a.x + b.y - a.y == 1 && (a.x == b.x || a.y == b.y);
      if (touch && detail::SharedSide(a, b).agrees(a, b)) expected.emplace(i, j);
    }
  }
  EXPECT_GE(expected.size(), net.pieces.size() - 1);
  EXPECT_EQ(hinge_set(detail::hinges_despite_overlap(nullptr, net)), expected);
}

class OverlapCli : public Cli {
 protected:
  std::string drawn(const std::string& options) {
    const Finished finished = shell(
        "orthounfold draw $data/overlap/solid.txt --net $data/overlap/net.json -o - " + options);
    EXPECT_EQ(finished.status, 0) << finished.errors;
    return finished.output;
  }

  static std::size_t count_of(const std::string& text, const std::string& words) {
    std::size_t count = 0;
    for (std::size_t at = 0; (at = text.find(words, at)) != std::string::npos; ++at) ++count;
    return count;
  }

  std::string purple = fmt::format("#{:06x}", detail::overlap_color.packed());
};

TEST_F(OverlapCli, TheNetShowsItsFoldsAndAllItsOverlaps) {
  const std::string svg = drawn("--unit 10");
  const auto hinges = static_cast<double>(
      detail::hinges_despite_overlap(nullptr, read_net(data("overlap/net.json"))).size());
  const double unit = 10 * detail::points_per_mm;
  EXPECT_NEAR(total_length(group(svg, "cuts")), (4 * 26 - 2 * hinges) * unit, 0.5);
  EXPECT_GT(total_length(group(svg, "mountains")), 0);
  EXPECT_GT(total_length(group(svg, "valleys")), 0);
  // Three squares are covered twice, and the verifier names only one of them.
  EXPECT_GE(count_of(group(svg, "faces"), "fill=\"" + purple), 6U);
}

TEST_F(OverlapCli, TheSolidTurnsToTheFailingPiecesUnlessATurnIsGiven) {
  const auto rings = [&](const std::string& options) {
    return count_of(drawn("--view solid --no-legend " + options), "<circle");
  };
  EXPECT_EQ(rings(""), 2U);
  EXPECT_TRUE(contains(drawn("--view solid"), ">seen with --turn 3<"));
  EXPECT_EQ(drawn("--view solid"), drawn("--view solid --turn 3"));
  EXPECT_EQ(rings("--turn 0"), 0U);
  EXPECT_TRUE(contains(drawn("--view solid --turn 0"), "2 failing pieces are hidden"));
}

}  // namespace
}  // namespace orthounfold::examples
