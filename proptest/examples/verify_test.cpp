#include <algorithm>
#include <set>

#include "generators/random.hpp"
#include "orthounfold/orthounfold.hpp"
#include "orthounfold/verify/checks.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/oracle.hpp"

namespace orthounfold::examples {
namespace {

Polyhedron cube() { return boxes({{{0, 0, 0}, {1, 1, 1}}}); }
NarrowNet latin_cross() { return std::get<NarrowNet>(read_net(data("nets/latin-cross.json"))); }

std::string verdict_text(const Verdict& verdict) {
  if (verdict.failure) return std::string(name_of(verdict.failure->condition));
  return verdict.monotone ? "valid monotone" : "valid";
}

/// The same net turned a quarter in the plane.
NarrowNet turned(NarrowNet net) {
  for (Piece<std::int64_t>& piece : net.pieces) {
    piece = {piece.point(0, piece.height),
             -piece.y - piece.height,
             piece.x,
             piece.height,
             piece.width,
             direction_of(axis_of(piece.b), -sign_of(piece.b)),
             piece.a};
  }
  return net;
}

TEST(Verify, GivesEachReferenceNetItsVerdictInAnyOrder) {
  const auto rows = read_index("nets/index.csv");
  ASSERT_EQ(rows.size(), 12U);
  Random random(1);
  for (const auto& row : rows) {
    const Polyhedron solid = read_solid(data("nets/" + row.at("mesh"))).solid;
    WideNet net = widen(read_net(data("nets/" + row.at("net"))));
    EXPECT_EQ(verdict_text(verify(solid, read_net(data("nets/" + row.at("net"))))),
              row.at("verdict"))
        << row.at("net");
    random.shuffle(net.pieces);
    EXPECT_EQ(verdict_text(verify(solid, net)), row.at("verdict")) << row.at("net");
  }
}

TEST(Verify, MeasuresTheLatinCross) {
  const CutFigures figures = verify(cube(), latin_cross()).figures;
  EXPECT_EQ(figures.cuts, 7U);
  EXPECT_TRUE(figures.length == 7);
  EXPECT_EQ(figures.planes, 0U);
}

TEST(Verify, MeasuresCutsAsAUnitGridDoes) {
  const Polyhedron solid = make("blob", 25, 3);
  const NarrowNet net = std::get<NarrowNet>(unfold(solid).net);
  // A unit segment is cut unless both of its pieces put it at the same place in the net.
  using Segment = std::pair<std::array<std::int64_t, 3>, int>;
  std::map<Segment, std::set<std::array<std::int64_t, 4>>> images;
  for (const Piece<std::int64_t>& piece : net.pieces) {
    const auto add = [&](std::int64_t s, std::int64_t t, std::int64_t ds, std::int64_t dt) {
      std::array ends{
          std::pair(piece.point(s, t), std::array{piece.x + s, piece.y + t}),
          std::pair(piece.point(s + ds, t + dt), std::array{piece.x + s + ds, piece.y + t + dt})};
      std::ranges::sort(ends);
      images[{ends[0].first, axis_of(ds == 1 ? piece.a : piece.b)}].insert(
          {ends[0].second[0], ends[0].second[1], ends[1].second[0], ends[1].second[1]});
    };
    for (std::int64_t i = 0; i < 2 * piece.width; ++i) add(i / 2, i % 2 * piece.height, 1, 0);
    for (std::int64_t i = 0; i < 2 * piece.height; ++i) add(i % 2 * piece.width, i / 2, 0, 1);
  }
  std::erase_if(images, [](const auto& entry) { return entry.second.size() == 1; });
  std::size_t starts = 0;
  for (const auto& entry : images) {
    Segment before = entry.first;
    --before.first[before.second];
    starts += images.contains(before) ? 0 : 1;
  }
  const CutFigures figures = verify(solid, net).figures;
  EXPECT_EQ(figures.cuts, starts);
  EXPECT_EQ(static_cast<std::size_t>(figures.length), images.size());
}

TEST(Verify, CountsPlanesInOneInterval) {
  const Polyhedron solid = read_solid(data("nets/cube.off")).solid;
  EXPECT_EQ(verify(solid, read_net(data("nets/cube-delta.json"))).figures.planes, 3U);
}

TEST(Verify, TakesANetThatIsTallInsteadOfLong) {
  const Polyhedron solid = make("chain", 60);
  const NarrowNet net = std::get<NarrowNet>(unfold(solid).net);
  NarrowNet other = net;
  for (int turns = 1; turns < 4; ++turns) {
    other = turned(other);
    const Verdict verdict = verify(solid, other);
    EXPECT_TRUE(verdict.valid());
    EXPECT_EQ(verdict.figures.cuts, verify(solid, net).figures.cuts);
  }
}

/// Disjoint rectangles, so many of them one above another that the fast path gives up.
NarrowNet crowded_plane(Random& random) {
  NarrowNet net;
  for (std::int64_t y = 0; y < 150;) {
    const int height = random.between(1, 4);
    for (std::int64_t x = random.between(0, 2); x < 12;) {
      const int width = random.between(1, 5);
      const int own_height = random.between(1, height);
      net.pieces.push_back({{}, x, y + random.between(0, height - own_height), width, own_height});
      x += width + random.between(0, 1);
    }
    y += height;
  }
  random.shuffle(net.pieces);
  return net;
}

TEST(Verify, TheGeneralSweepAgreesWithBruteForceAndCgal) {
  Random random(2);
  int overlaps = 0;
  for (int trial = 0; trial < 100; ++trial) {
    NarrowNet net = crowded_plane(random);
    net.pieces[0].height += random.between(0, 3);
    const detail::Contacts contacts = detail::find_contacts(net);
    ASSERT_EQ(contacts.overlap.has_value(),
              proptest::OverlapOracle(proptest::rectangles_of(net)).overlapping_pairs() > 0);
    overlaps += contacts.overlap ? 1 : 0;
    if (contacts.overlap) continue;
    std::multiset<std::pair<Index, Index>> expected;
    for (Index i = 0; i < net.pieces.size(); ++i) {
      for (Index j = 0; j < net.pieces.size(); ++j) {
        const auto& [p, q] = std::tie(net.pieces[i], net.pieces[j]);
        if ((p.x + p.width == q.x && p.y < q.y + q.height && q.y < p.y + p.height) ||
            (p.y + p.height == q.y && p.x < q.x + q.width && q.x < p.x + p.width)) {
          expected.emplace(i, j);
        }
      }
    }
    std::multiset<std::pair<Index, Index>> found;
    for (const Hinge& contact : contacts.touching) found.emplace(contact.first, contact.second);
    EXPECT_EQ(found, expected);
  }
  EXPECT_GT(overlaps, 20);
  EXPECT_LT(overlaps, 80);
}

TEST(Verify, NeverWrapsOnHugeNumbers) {
  NarrowNet net = latin_cross();
  for (auto& piece : net.pieces) piece.x += std::numeric_limits<std::int64_t>::max() - 3;
  EXPECT_EQ(verdict_text(verify(cube(), net)), "valid monotone");
  net.scale = std::numeric_limits<std::int64_t>::max();
  EXPECT_EQ(verdict_text(verify(boxes({{{0, 0, 0}, {max_coordinate, 1, 1}}}), net)), "cover");
  WideNet wide = widen(latin_cross());
  wide.pieces[0].y = max_wide + 1;
  EXPECT_TRUE(fails(ErrorKind::limit, "10^37", [&] { verify(cube(), wide); }));
}

TEST(Verify, RejectsAnEmptyNetAndAScaleThatMissesAPlane) {
  EXPECT_EQ(verdict_text(verify(cube(), NarrowNet{})), "cover");
  EXPECT_EQ(verdict_text(verify(boxes({{{0, 0, 0}, {10, 10, 15}}}, 1), latin_cross())), "cover");
}

Net net_from(const std::string& text) {
  const ScratchFolder folder;
  write_file(folder / "net.json", text);
  return read_net(folder / "net.json");
}

TEST(NetFile, TakesAnyKeyOrderAndIgnoresUnknownKeys) {
  const std::string text =
      R"({"pieces": [[0, 0, 1.0, "+x", "-y", 0, 0, 1e2, 1]], "more": {"scale": [0.5, null]},
                               "scale": 100000000000000000000, "version": 1, "format": "orthounfold-net"})";
  const WideNet expected{power_of_ten(20),
                         {{{0, 0, 1}, 0, 0, 100, 1, Direction::plus_x, Direction::minus_y}}};
  EXPECT_TRUE(widen(net_from(text)) == expected);
  EXPECT_TRUE(widen(net_from("\xEF\xBB\xBF" + text)) == expected);
  std::string utf16 = "\xFF\xFE";
  for (const char c : text) utf16 += {c, '\0'};
  EXPECT_TRUE(widen(net_from(utf16)) == expected);
}

TEST(NetFile, SaysWhatIsWrongAndWhere) {
  const std::string head = R"({"format": "orthounfold-net", "version": 1, "scale": 1, "pieces": )";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "empty"},
      {"[]", "top level"},
      {"{}", "lacks \"format\""},
      {R"({"format": "other"})", "'other'"},
      {R"({"version": 2})", "not 2"},
      {R"({"scale": 0})", "not positive"},
      {R"({"scale": [1]})", "\"scale\""},
      {head + "[[0, 0", "line 1"},
      {head + "[]} x", "line 1"},
      {head + "[], \"pieces\": []}", "twice"},
      {head + "7}", "does not fit"},
      {head + R"([[0, 0, 0, "+x", "+y", 0, 0, 1]]})", "8 entries"},
      {head + R"([[0, 0, 0, "+x", "+y", 0, 0, 1, 1, 1]]})", "piece 0"},
      {head + R"([[0, 0, 0, "+x", "up", 0, 0, 1, 1]]})", "'up'"},
      {head + R"([[0, 0, 0.5, "+x", "+y", 0, 0, 1, 1]]})", "not an integer"},
  };
  for (const auto& test : cases)
    EXPECT_TRUE(fails(ErrorKind::syntax, test.second, [&] { net_from(test.first); })) << test.first;
  EXPECT_TRUE(fails(ErrorKind::limit, "10^37", [] { net_from(R"({"scale": 1e38})"); }));
}

}  // namespace
}  // namespace orthounfold::examples
