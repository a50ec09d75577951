#include <algorithm>
#include <set>

#include "orthounfold/core/random.hpp"
#include "orthounfold/orthounfold.hpp"
#include "orthounfold/verify/checks.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/oracles/overlap.hpp"
#include "proptest/oracles/unit_grid.hpp"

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
  auto rows = read_index("nets/index.csv");
  for (const auto& row : read_index("nets/any-genus.csv")) rows.push_back(row);
  ASSERT_EQ(rows.size(), 17U);
  Random random(1);
  for (const auto& row : rows) {
    const Solid solid = read_any_solid(data("nets/" + row.at("mesh"))).solid;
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
  const Polyhedron solid = make("exponential", 1);
  const NarrowNet net = std::get<NarrowNet>(unfold(solid).net);
  proptest::Cubes cubes;
  for (const auto& [low, high] : solid.to_boxes()) {
    for (Coordinate x = low[0] * net.scale; x < high[0] * net.scale; ++x) {
      for (Coordinate y = low[1] * net.scale; y < high[1] * net.scale; ++y) {
        for (Coordinate z = low[2] * net.scale; z < high[2] * net.scale; ++z)
          cubes.insert({x, y, z});
      }
    }
  }
  const proptest::GridVerdict expected = proptest::judge_on_grid(cubes, net.pieces);
  const CutFigures figures = verify(solid, net).figures;
  EXPECT_EQ(figures.cuts, expected.cuts);
  EXPECT_EQ(static_cast<std::size_t>(figures.length), expected.cut_length);
}

/// The Latin cross at this scale, with its last face as strips side by side or one on another.
WideNet cross_in_strips(Int128 scale, int strips, bool stacked) {
  WideNet net = widen(latin_cross());
  net.scale = scale;
  for (Piece<Int128>& piece : net.pieces) {
    piece = {{piece.origin[0] * scale, piece.origin[1] * scale, piece.origin[2] * scale},
             piece.x * scale,
             piece.y * scale,
             scale,
             scale,
             piece.a,
             piece.b};
  }
  const Piece<Int128> face = net.pieces.back();
  net.pieces.pop_back();
  const Int128 step = scale / strips;
  for (int i = 0; i < strips; ++i) {
    const Int128 s = stacked ? 0 : i * step;
    const Int128 t = stacked ? i * step : 0;
    net.pieces.push_back({face.point(s, t), face.x + s, face.y + t, stacked ? scale : step,
                          stacked ? step : scale, face.a, face.b});
  }
  return net;
}

TEST(Verify, JudgesAHugeScaleWhateverItsSums) {
  for (const bool stacked : {false, true}) {
    const Inspection inspection = inspect(cube(), cross_in_strips(power_of_ten(36), 200, stacked));
    EXPECT_EQ(verdict_text(inspection.verdict), "valid monotone");
    EXPECT_EQ(ratio_text(inspection.cut_length, power_of_ten(36)), "7");
    EXPECT_EQ(to_text(inspection.refinement), "1");
  }
  EXPECT_EQ(ratio_text((BigInt(1) << 130) + 1, 4), "340282366920938463463374607431768211456.25");
}

TEST(Verify, MeasuresTheRefinementFromTheCutsAlone) {
  NarrowNet net = std::get<NarrowNet>(unfold(step()).net);
  net.scale *= 7;
  for (auto& piece : net.pieces) {
    for (std::int64_t* value : {piece.origin.data(), &piece.origin[1], &piece.origin[2], &piece.x,
                                &piece.y, &piece.width, &piece.height})
      *value *= 7;
  }
  EXPECT_EQ(to_text(inspect(step(), net).refinement), "6");
}

// The verifier packs points into fewer bits where the solid allows. A piece that is off by a
// multiple of the packed range must not come back onto the surface.
TEST(Verify, SeesAPieceThatIsFarOffTheSurface) {
  const NarrowNet net = std::get<NarrowNet>(unfold(step()).net);
  for (int bits = 1; bits < 59; ++bits) {
    for (int axis = 0; axis < 3; ++axis) {
      NarrowNet moved = net;
      moved.pieces[3].origin[axis] += std::int64_t{1} << bits;
      moved.pieces[3].origin[(axis + 1) % 3] -= bits % 2;
      EXPECT_EQ(verdict_text(verify(step(), moved)), "cover");
    }
  }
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
