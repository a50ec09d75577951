#include <algorithm>
#include <functional>

#include "orthounfold/orthounfold.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

/// Names the bands a, b, c, ... in the order of their first visits.
std::string canonical(const std::string& visits) {
  std::istringstream words(visits);
  std::map<std::string, char> names;
  std::string text;
  for (std::string word; words >> word;) {
    const bool opens = word.front() == '(';
    const std::string band = opens ? word.substr(2) : word.substr(1, word.size() - 2);
    const char name = names.try_emplace(band, 'a' + names.size()).first->second;
    text += opens ? std::string{'(', name} : std::string{name, ')'};
  }
  return text;
}

std::string visits_of(int size, const Algorithm& algorithm) {
  return canonical(visit_string(unfold(make("exponential", size), algorithm).spiral));
}

TEST(Families, HaveTheExpectedCounts) {
  const auto rows = read_index("expected/families.csv");
  ASSERT_EQ(rows.size(), 72U);
  for (const auto& row : rows) {
    SCOPED_TRACE(row.at("family") + " " + row.at("size") + " " + row.at("algorithm"));
    const Counts counts = count(make(row.at("family"), std::stoi(row.at("size"))),
                                algorithm_named(row.at("algorithm")));
    EXPECT_EQ(std::to_string(counts.bands), row.at("bands"));
    EXPECT_EQ(to_text(counts.max_visits), row.at("max_visits"));
    EXPECT_TRUE(counts.refinement <= BigInt(row.at("refinement_at_most")))
        << to_text(counts.refinement);
  }
}

TEST(Families, QuarticIsTheExpectedInstance) {
  EXPECT_TRUE(make("quartic", 4) == read_solid(data("expected/quartic-4.off")).solid);
}

TEST(Families, OnlyDeltaIsQuarticOnQuartic) {
  const Polyhedron solid = make("quartic", 14);
  EXPECT_EQ(to_text(count(solid, Algorithm::delta).max_visits), "268435456");
  EXPECT_TRUE(count(solid, Algorithm::delta_caps).refinement < solid.vertex_count());
  EXPECT_TRUE(count(solid, Algorithm::linear).refinement < solid.vertex_count());
}

TEST(VisitString, IsThePapers) {
  const std::string q3 = "(s3 (s1 t1) (s2 t2) (s1 t1) t3)";
  EXPECT_EQ(visits_of(1, Algorithm::epsilon), canonical(q3));
  EXPECT_EQ(visits_of(2, Algorithm::epsilon), canonical("(s5 " + q3 + " (s4 t4) " + q3 + " t5)"));
  EXPECT_EQ(visits_of(2, Algorithm::delta), canonical("(s5 (s4 t4) " + q3 + " (s4 t4) t5)"));
}

TEST(Count, SumsTreadsExactlyPastAnyWordSize) {
  const Plan planned = plan(make("zigzag", 300), Algorithm::epsilon);
  BigInt treads = 0;
  for (Index node = 0; node < planned.tree.nodes.size(); ++node) {
    treads += BigInt(planned.route.lanes(node).factor) << planned.route.lanes(node).doublings;
  }
  EXPECT_EQ(to_text(planned.counts.treads), treads.str());
  EXPECT_DOUBLE_EQ(log2_of(planned.counts.max_visits), 298);
}

TEST(Count, DoesNotRecurseOverDeepTrees) {
  EXPECT_EQ(count(make("chain", 100'000)).bands, 100'000U);
}

TEST(Unfold, WidensInsteadOfWrapping) {
  constexpr Coordinate far = max_coordinate;
  const Polyhedron solid = boxes({{{-far, -far, -far}, {far, 0, far}},
                                  {{1, 0, 1}, {2, far, far - 1}},
                                  {{5, 0, 5}, {far, 7, 6}}});
  for (const Algorithm& algorithm : algorithms()) {
    const Net net = unfold(solid, algorithm).net;
    EXPECT_TRUE(std::holds_alternative<WideNet>(net));
    EXPECT_TRUE(verify(solid, net).monotone) << algorithm.name;
    const ScratchFolder folder;
    write_net(net, folder / "wide.json");
    EXPECT_TRUE(read_net(folder / "wide.json") == net);
  }
}

TEST(Unfold, KeepsTheInputsCoordinatesAlongEveryAxis) {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const Polyhedron solid = make(seed % 2 == 0 ? "blob" : "comb", 30, seed);
    for (const Algorithm& algorithm : algorithms()) {
      std::vector<BigInt> refinements;
      for (const Axis axis : {Axis::x, Axis::y, Axis::z}) {
        const Unfolding unfolding = unfold(solid, algorithm, axis);
        EXPECT_TRUE(verify(solid, unfolding.net).monotone) << seed << name_of(axis);
        refinements.push_back(unfolding.plan.counts.refinement);
      }
      EXPECT_TRUE(best_plan(solid, algorithm).counts.refinement == std::ranges::min(refinements));
    }
  }
}

TEST(Unfold, RefusesByItsPrediction) {
  EXPECT_TRUE(fails(ErrorKind::limit, "`count`",
                    [] { unfold(make("exponential", 100), Algorithm::epsilon); }));
  const Plan planned = plan(make("exponential", 10), Algorithm::epsilon);
  const auto predicted = planned.counts.predicted_pieces.convert_to<std::uint64_t>();
  EXPECT_TRUE(
      fails(ErrorKind::limit, std::to_string(predicted), [&] { unfold(planned, predicted - 1); }));
  EXPECT_GT(piece_count(unfold(planned, predicted).net), predicted * 9 / 10);
}

TEST(Slice, RefusesTooManyCornersAndBestAxisGoesRoundThem) {
  const Polyhedron cups = make("nested-cups", 8000);
  EXPECT_TRUE(fails(ErrorKind::limit, "another axis", [&] { slice(cups, Axis::x); }));
  EXPECT_EQ(best_plan(cups).tree.slicing.axis, Axis::y);
}

TEST(Bounds, EachCheckFailsOnce) {
  struct Breach {
    const Algorithm& algorithm;
    std::string words;
    std::function<void(Plan&)> apply;
  };
  // Node 1 is the root's heavy child, a bar with eight leaves; node 2 is one of those.
  std::vector<Box> list = family_named("star").boxes(8, 1);
  list.push_back({{0, -1, 0}, {1, 0, 1}});
  const Polyhedron solid = boxes(list);
  const auto doubled = [](Index node, std::uint32_t times) {
    return [=](Plan& planned) { planned.route.bands[node].visits.doublings += times; };
  };
  const auto all_tripled = [](Plan& planned) {
    for (BandRoute& band : planned.route.bands) band.visits.factor *= 3;
  };
  const std::vector<Breach> breaches{{Algorithm::epsilon, "K exceeds 2^(N+2)", doubled(2, 12)},
                                     {Algorithm::epsilon, "more than 2 times", doubled(2, 2)},
                                     {Algorithm::epsilon, "4 * visits * (children + 2)",
                                      [](Plan& planned) { planned.route.cables[0].strands = 20; }},
                                     {Algorithm::delta, "K exceeds 6 N^2", doubled(2, 8)},
                                     {Algorithm::delta, "more than 4 times", doubled(2, 3)},
                                     {Algorithm::delta, "heavy child 1", doubled(1, 1)},
                                     {Algorithm::delta, "(10 / 10)^2 visits", all_tripled},
                                     {Algorithm::delta_caps, "K exceeds 12 L^2", doubled(2, 9)},
                                     {Algorithm::delta_caps, "4 L exceeds V",
                                      [](Plan& planned) { planned.tree.slicing.vertices = 31; }},
                                     {Algorithm::delta_caps, "(8 / 8)^2 visits", all_tripled},
                                     {Algorithm::linear, "K exceeds 6 L", doubled(2, 4)}};
  for (const auto& [algorithm, words, apply] : breaches) {
    Plan planned = plan(solid, algorithm);
    EXPECT_EQ(algorithm.broken_bound(planned.tree, planned.route), std::nullopt);
    apply(planned);
    const std::string broken =
        algorithm.broken_bound(planned.tree, planned.route).value_or("nothing");
    EXPECT_TRUE(contains(broken, words)) << broken << " instead of " << words;
  }
}

TEST(Bounds, TheUnfoldersPromiseThoseOfTheManual) {
  const Counts counts{.bands = 70, .caps = 5};
  EXPECT_EQ(to_text(unfolder_named("epsilon").bound(counts)), "4722366482869645213696");
  EXPECT_EQ(to_text(unfolder_named("delta").bound(counts)), "29400");
  EXPECT_EQ(to_text(unfolder_named("delta-caps").bound(counts)), "300");
  EXPECT_EQ(to_text(unfolder_named("linear").bound(counts)), "30");
}

}  // namespace
}  // namespace orthounfold::examples
