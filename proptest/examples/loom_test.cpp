// The parts of the weave's search, each against brute force.

#include <cmath>
#include <set>

#include "orthounfold/weave/circuits.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/oracles/strands.hpp"

namespace orthounfold::examples {
namespace {

using detail::Circuits;
using detail::Curve;
using detail::Loom;
using detail::Strain;
using detail::Trial;
using proptest::follow_strands;

/// For each tip of a bead that is on the curve, the tip that it is linked to.
using Links = std::map<Curve::Tip, Curve::Tip>;

bool is_one_cycle(const Links& links) {
  if (links.empty()) return false;
  std::size_t beads = 1;
  for (Curve::Tip tip = links.begin()->first; (tip = links.at(tip) ^ 1U) != links.begin()->first;)
    ++beads;
  return 2 * beads == links.size();
}

/// Breaks a few links, drops and adds a few beads, and links the free tips at random.
Links propose_at_random(Links links, Index beads, Curve& curve, Random& random) {
  curve.begin_proposal();
  std::set<Curve::Tip> free;
  const auto break_link = [&](Curve::Tip tip) {
    if (!links.contains(tip)) return;
    const Curve::Tip partner = links.at(tip);
    free.insert({tip, partner});
    links.erase(tip);
    links.erase(partner);
  };
  std::set<Index> chosen;
  for (int i = random.between(1, 4); i > 0; --i)
    chosen.insert(static_cast<Index>(random.below(beads)));
  const Links before = links;
  std::vector<Index> dropped;
  for (const Index bead : chosen) {
    if (!before.contains(2 * bead)) {
      free.insert({2 * bead, 2 * bead + 1});
    } else if (random.one_in(3)) {
      break_link(2 * bead);
      break_link(2 * bead + 1);
      dropped.push_back(bead);
    } else {
      break_link(2 * bead + static_cast<Index>(random.below(2)));
    }
  }
  for (const Index bead : dropped) {
    curve.drop(bead);
    free.erase(2 * bead);
    free.erase(2 * bead + 1);
  }
  std::vector<Curve::Tip> tips(free.begin(), free.end());
  random.shuffle(tips);
  for (std::size_t i = 0; i < tips.size(); ++i) {
    links[tips[i]] = tips[i ^ 1U];
    if (i % 2 == 0) curve.link(tips[i], tips[i + 1]);
  }
  return links;
}

TEST(Curve, KnowsWhetherOneCurveRemains) {
  Random random(1);
  for (const Index beads : {1U, 2U, 5U, 200U}) {
    Curve curve;
    for (Index i = 0; i < beads; ++i) curve.add_bead();
    Links links;
    std::array<int, 2> answers{};
    for (int step = 0; step < 4000; ++step) {
      const Links proposed = propose_at_random(links, beads, curve, random);
      const bool one = is_one_cycle(proposed);
      ASSERT_EQ(curve.proposal_is_one_curve(), one) << beads << " beads, step " << step;
      ++answers[one ? 1 : 0];
      if (!one || random.one_in(5)) continue;  // A sound proposal may be forgotten too.
      curve.accept_proposal();
      links = proposed;
    }
    EXPECT_GT(std::ranges::min(answers), 400);
    EXPECT_GE(links.size(), beads / 2);
  }
}

/// The slopes of a column's low and high port.
using Columns = std::vector<std::array<int, 2>>;

Strain strain_of(std::span<const std::array<int, 2>> columns) {
  Strain strain;
  for (const auto& [low, high] : columns) strain.pass(low, high);
  return strain;
}

/// Each column's three figures: how far its strands reach to the front and to the back, and how
/// many it needs at the seam.
std::array<std::vector<int>, 3> reaches_of(const Columns& columns) {
  std::array<std::vector<int>, 3> reaches;
  int lows = 0;
  int highs = 0;
  for (const auto& [low, high] : columns) {
    lows += low;
    highs += high;
    reaches[0].push_back(lows);
    reaches[1].push_back(-highs);
    reaches[2].push_back(1 - lows + highs);
  }
  return reaches;
}

/// Of the first so many columns: 1 for each that attains the maximum, 1/16 for each that is 1
/// short, and so on. Those that are shorter still may be rounded away.
struct Weight {
  double least = 0;
  double most = 0;
};

Weight weight_of(const std::vector<int>& reaches, int maximum, std::size_t columns) {
  Weight weight;
  for (std::size_t i = 0; i < columns; ++i) {
    weight.most += std::pow(16.0, reaches[i] - maximum);
    if (reaches[i] >= maximum - 1) weight.least += std::pow(16.0, reaches[i] - maximum);
  }
  return weight;
}

// One port in a column has a slope here, so that no strand can leave in a hurry.
TEST(Strain, WeighsTheColumnsThatAttainItsMaxima) {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    Columns columns(1 + random.below(40));
    for (std::array<int, 2>& column : columns) column[random.below(2)] = random.between(-2, 2);
    const std::size_t cut = random.below(columns.size() + 1);
    const Strain first = strain_of(std::span(columns).first(cut));
    Strain joined = first;
    joined.pass(strain_of(std::span(columns).subspan(cut)));

    const auto reaches = reaches_of(columns);
    const std::array maxima{std::max(0, std::ranges::max(reaches[0])),
                            std::max(0, std::ranges::max(reaches[1])),
                            std::max(1, std::ranges::max(reaches[2]))};
    double bits = 8 + 5 * 105.0 / 64;
    for (std::size_t i = 0; i < 3; ++i) {
      const Weight whole = weight_of(reaches[i], maxima[i], columns.size());
      bits += std::log2(std::max(whole.least, 1.0)) * 21 / 64;
      if (whole.least < 1) continue;
      const Weight part = weight_of(reaches[i], maxima[i], cut);
      const auto share = static_cast<double>(first.share_in(joined, i));
      EXPECT_GE(share + 1, Strain::whole_share * part.least / whole.most);
      EXPECT_LE(share, Strain::whole_share * part.most / whole.least);
    }
    for (const Strain& strain : {joined, strain_of(columns)}) {
      const auto& drift = strain.drift();
      ASSERT_EQ((std::array{-drift.least_front, drift.most_back, drift.need}), maxima);
      EXPECT_NEAR(std::log2(static_cast<double>(strain.energy(5))), bits, 0.15);
    }
  }
}

Weave after(Weave weave, const Loom& loom, const Trial& trial) {
  loom.copy_to(weave);
  for (const auto& [post, slope] : trial.changes) weave.slopes[loom.posts()[post].strip] += slope;
  for (const auto& [band, twist] : trial.twists) weave.twists[band] = twist;
  return weave;
}

/// `star` and `tight-star` have bands of several cells, and the others handles and contacts.
std::vector<Weave> blank_weaves() {
  std::vector<Weave> weaves;
  for (const auto& [family, size] : std::map<std::string, int>{
           {"star", 25}, {"tight-star", 25}, {"menger", 1}, {"percolation", 25}, {"flower", 4}})
    weaves.push_back(blank_weave(slice(make_solid(family, size))));
  return weaves;
}

TEST(Circuits, KeepTheBalanceAndUndoNoFirstCrossing) {
  Random random(1);
  for (const Weave& blank : blank_weaves()) {
    const Loom loom(blank.slicing);
    Circuits circuits(loom, random);
    int through_bands = 0;
    for (int round = 0; round < 300; ++round) {
      const Circuits::Start start{static_cast<Index>(random.below(loom.posts().size())),
                                  round % 3 == 1, round % 3 == 2};
      Trial trial;
      const bool found = circuits.find(start, random.one_in(2), trial.changes);
      ASSERT_TRUE(found) << "the hoop through the strip is a way back";
      const Weave weave = after(blank, loom, trial);
      const proptest::Strands strands = follow_strands(weave);
      ASSERT_TRUE(strands.balanced);
      const detail::Post& post = loom.posts()[start.post];
      EXPECT_TRUE(weave.slopes[post.strip] != 0);
      EXPECT_EQ(weave.slopes.size() - static_cast<std::size_t>(std::ranges::count(weave.slopes, 0)),
                trial.changes.size())
          << "a strip comes twice, or with no change";
      if (!start.behind && !start.ahead) continue;
      EXPECT_NE(strands.bands[start.behind ? post.band : loom.posts()[post.twin].band].sums[0], 0);
      ++through_bands;
    }
    EXPECT_EQ(through_bands, 200);
  }
}

/// The most lanes on a band that the trial widens. Nothing if it uncovers a band.
std::optional<int> widest_change(const Loom& loom, const proptest::Strands& strands) {
  int widest = 0;
  for (Index band = 0; band < loom.band_count(); ++band) {
    const proptest::BandStrands& own = strands.bands[band];
    if (loom.covered(band) && own.loops > 0) return std::nullopt;
    if (own.lanes > loom.lanes(band)) widest = std::max(widest, own.lanes);
  }
  return widest;
}

void expect_loom_shows(const Loom& loom, const Weave& blank) {
  const proptest::Strands strands = follow_strands(after(blank, loom, {}));
  for (Index band = 0; band < loom.band_count(); ++band) {
    const proptest::BandStrands& own = strands.bands[band];
    EXPECT_EQ(std::tuple(loom.flux(band), loom.lanes(band), loom.covered(band)),
              std::tuple(own.sums[0], own.lanes, own.loops == 0));
  }
}

TEST(Loom, AgreesWithStrandsThatAreFollowedOneByOne) {
  Random random(1);
  std::map<std::string, int> seen;
  for (const Weave& blank : blank_weaves()) {
    Loom loom(blank.slicing);
    Circuits circuits(loom, random);
    for (int round = 0; round < 400; ++round) {
      Trial trial;
      const auto post = static_cast<Index>(random.below(loom.posts().size()));
      ASSERT_TRUE(circuits.find({post, round % 2 == 0, false}, true, trial.changes));
      if (random.one_in(3)) trial.twists.push_back({loom.posts()[post].band, random.between(0, 3)});
      const proptest::Strands strands = follow_strands(after(blank, loom, trial));
      const std::optional<detail::Price> price = loom.price(trial, no_index);
      ASSERT_EQ(price ? std::optional(price->lanes) : std::nullopt, widest_change(loom, strands));
      if (price && price->lanes > 12) continue;
      if (price) ASSERT_EQ(loom.attempt(trial), strands.curves == 1) << round;
      const char* const made = strands.curves == 1 ? "made" : "several curves";
      ++seen[price ? made : "uncovers"];
      if (round % 10 == 0) expect_loom_shows(loom, blank);
    }
  }
  for (const char* kind : {"made", "several curves", "uncovers"}) EXPECT_GT(seen[kind], 20) << kind;
}

}  // namespace
}  // namespace orthounfold::examples
