#include <algorithm>
#include <bit>
#include <set>

#include "generators/cells.hpp"
#include "orthounfold/core/radix_sort.hpp"
#include "orthounfold/core/random.hpp"
#include "orthounfold/solid/region.hpp"
#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

enum class Winding : std::uint8_t { outward, inward, mixed };

/// Appends a box as a shell with vertices of its own.
void add_shell(Mesh& mesh, const Box& box, Winding winding = Winding::outward) {
  const Mesh shell = boxes({box}).to_mesh();
  const auto first = static_cast<Index>(mesh.points.size());
  mesh.points.insert(mesh.points.end(), shell.points.begin(), shell.points.end());
  for (std::size_t i = 0; i < shell.face_count(); ++i) {
    std::vector<Index> face;
    for (const Index point : shell.face(i)) face.push_back(first + point);
    if (winding == Winding::inward || (winding == Winding::mixed && i % 3 == 0))
      std::ranges::reverse(face);
    mesh.add_face(face);
  }
}

Mesh shuffled(const Mesh& mesh, Random& random) {
  std::vector<std::span<const Index>> faces;
  faces.reserve(mesh.face_count());
  for (std::size_t i = 0; i < mesh.face_count(); ++i) faces.push_back(mesh.face(i));
  random.shuffle(faces);
  Mesh result{mesh.decimals, mesh.points, {}, {}};
  for (const std::span<const Index> face : faces) result.add_face(face);
  return result;
}

std::vector<Box> random_boxes(Random& random) {
  std::vector<Box> list(static_cast<std::size_t>(random.between(1, 7)));
  for (Box& box : list) {
    for (int axis = 0; axis < 3; ++axis) {
      box.low[axis] = random.between(0, 3);
      box.high[axis] = random.between(static_cast<int>(box.low[axis]) + 1, 4);
    }
  }
  return list;
}

/// The same questions answered on a dense grid.
class Voxels {
 public:
  explicit Voxels(const std::vector<Box>& list) {
    for_each_point([&](const Cell& at) {
      const auto holds = [&](const Box& box) {
        return std::ranges::equal(box.low, at, std::less_equal()) &&
               std::ranges::equal(at, box.high, std::less());
      };
      if (std::ranges::any_of(list, holds)) cells_.insert(at);
    });
  }

  bool operator==(const Voxels&) const = default;

  [[nodiscard]] std::size_t true_vertices() const {
    std::size_t count = 0;
    for_each_point([&](const Cell& at) {
      const unsigned full = octants(at);
      count += ((full ^ full >> 1) & 0x55U) != 0 && ((full ^ full >> 2) & 0x33U) != 0 &&
                       ((full ^ full >> 4) & 0x0FU) != 0
                   ? 1
                   : 0;
    });
    return count;
  }

  /// The sizes of the sets of full cells, or of empty ones, that are joined through faces.
  [[nodiscard]] std::vector<std::size_t> parts(bool full) const {
    std::set<Cell> left;
    for_each_point([&](const Cell& at) {
      if (cells_.contains(at) == full) left.insert(at);
    });
    std::vector<std::size_t> sizes;
    while (!left.empty()) sizes.push_back(take_part(left));
    return sizes;
  }

  /// With the cubes joined through faces only, so that contacts are not glued.
  [[nodiscard]] int genus() const {
    int euler = 0;
    for_each_point([&](const Cell& at) {
      const unsigned full = octants(at);
      for (const unsigned needed : {0x80U, 0xC0U, 0xA0U, 0x88U, 0xF0U, 0xCCU, 0xAAU, 0xFFU}) {
        if ((full & needed) == needed)
          euler += std::popcount(needed) == 1 || std::popcount(needed) == 4 ? 1 : -1;
      }
      if (full == 0x7EU || full == 0xBDU || full == 0xDBU || full == 0xE7U)
        ++euler;  // A ring round a point.
    });
    return 1 - euler;
  }

  /// A manifold whose inside and outside are connected, with the Euler characteristic of a ball.
  [[nodiscard]] bool is_ball() const {
    bool manifold = true;
    int euler = 0;
    std::set<Cell> outside;
    for_each_point([&](const Cell& at) {
      const unsigned full = octants(at);
      for (const unsigned half : {0xFFU, 0x0FU, 0x33U, 0x55U})
        manifold = manifold && is_one_part(full & half) && is_one_part(~full & half);
      // The vertex, three edges, three squares and one cube that have this least point.
      for (const unsigned touching : {0xFFU, 0xAAU, 0xCCU, 0xF0U, 0x88U, 0xA0U, 0xC0U, 0x80U}) {
        if ((full & touching) != 0)
          euler += std::popcount(touching) == 8 || std::popcount(touching) == 2 ? 1 : -1;
      }
      if (!cells_.contains(at)) outside.insert(at);
    });
    return manifold && euler == 1 && is_one_part(cells_) && is_one_part(outside);
  }

 private:
  template <class Visit>
  static void for_each_point(Visit visit) {
    for (int i = 0; i < 216; ++i) visit(Cell{i % 6 - 1, i / 6 % 6 - 1, i / 36 - 1});
  }

  [[nodiscard]] unsigned octants(const Cell& at) const {
    unsigned full = 0;
    for (int i = 0; i < 8; ++i)
      full |= cells_.contains(moved(at, {i % 2 - 1, i / 2 % 2 - 1, i / 4 - 1})) ? 1U << i : 0;
    return full;
  }

  static std::size_t take_part(std::set<Cell>& cells) {
    const std::size_t before = cells.size();
    for (std::vector<Cell> open{cells.extract(cells.begin()).value()}; !open.empty();) {
      const Cell cell = open.back();
      open.pop_back();
      for (const Cell& step : cell_steps) {
        if (cells.erase(moved(cell, step)) > 0) open.push_back(moved(cell, step));
      }
    }
    return before - cells.size();
  }

  static bool is_one_part(std::set<Cell> cells) {
    if (!cells.empty()) take_part(cells);
    return cells.empty();
  }

  static bool is_one_part(unsigned octants) {
    std::set<Cell> cells;
    for (int i = 0; i < 8; ++i) {
      if ((octants >> i & 1U) != 0) cells.insert({i % 2, i / 2 % 2, i / 4});
    }
    return is_one_part(cells);
  }

  std::set<Cell> cells_;
};

TEST(RadixSort, SortsKeysOfAnyWidth) {
  Random random(1);
  for (const auto& [size, bits] : {std::pair(3000, 1), {3000, 23}, {3000, 64}, {4'300'000, 12}}) {
    std::vector<std::uint64_t> values(size);
    for (std::uint64_t& value : values) value = random.next() >> (64 - bits);
    const std::uint64_t sum = std::reduce(values.begin(), values.end());
    std::vector<std::uint64_t> buffer;
    detail::radix_sort(std::span(values), std::identity(), bits, buffer);
    EXPECT_TRUE(std::ranges::is_sorted(values));
    EXPECT_EQ(std::reduce(values.begin(), values.end()), sum);
  }
}

TEST(Polyhedron, AgreesWithADenseGrid) {
  Random random(1);
  int balls = 0;
  constexpr int trials = 500;
  for (int trial = 0; trial < trials; ++trial) {
    const std::vector<Box> list = random_boxes(random);
    const Voxels voxels(list);
    if (!voxels.is_ball()) {
      EXPECT_THROW(boxes(list), Error) << trial;
      continue;
    }
    ++balls;
    const Polyhedron solid = boxes(list);
    EXPECT_EQ(solid.vertex_count(), voxels.true_vertices()) << trial;
    EXPECT_TRUE(Voxels(solid.to_boxes()) == voxels) << trial;
  }
  EXPECT_GT(balls, trials / 5);
  EXPECT_LT(balls, trials * 4 / 5);
}

TEST(Solid, PartsCavitiesAndGenusAgreeWithADenseGrid) {
  Random random(3);
  std::map<std::string, int> seen;
  for (int trial = 0; trial < 600; ++trial) {
    SCOPED_TRACE(trial);
    std::vector<Cell> cells{{}};
    for (int i = 0; i < 64; ++i) {
      if (random.between(0, 9) < 3 + trial % 6) cells.push_back({i % 4, i / 4 % 4, i / 16});
    }
    const Voxels voxels(unit_boxes(cells));
    const detail::Region region = detail::Region::from_boxes(unit_boxes(cells));
    std::vector<std::size_t> parts = voxels.parts(true);
    std::ranges::sort(parts, std::greater());
    ASSERT_EQ(region.parts(), parts.size());
    ASSERT_EQ(region.cavities(), voxels.parts(false).size() - 1);
    for (std::size_t i = 0; i < parts.size(); ++i)
      EXPECT_EQ(region.part(i + 1).volume_text(), std::to_string(parts[i]));
    EXPECT_EQ(region.filled().volume_text(), std::to_string(216 - voxels.parts(false).front()));

    const Solid solid = region.part(1).filled().solid();
    const Voxels own(solid.to_boxes());
    EXPECT_EQ(solid.genus(), own.genus());
    EXPECT_EQ(solid.vertex_count(), own.true_vertices());
    EXPECT_EQ(solid.is_sphere(), own.is_ball());
    seen["parts"] += parts.size() > 1 ? 1 : 0;
    seen["cavities"] += region.cavities() > 0 ? 1 : 0;
    seen["handles"] += solid.genus() > 2 ? 1 : 0;
  }
  for (const auto& [kind, count] : seen) EXPECT_GT(count, 20) << kind;
}

TEST(Solid, AnIslandInACavityIsAPartOfItsOwn) {
  Mesh mesh;
  add_shell(mesh, {{0, 0, 0}, {7, 7, 7}});
  add_shell(mesh, {{1, 1, 1}, {6, 6, 6}}, Winding::inward);
  EXPECT_TRUE(detail::Region::from_mesh(mesh).filled().solid() == boxes({{{0, 0, 0}, {7, 7, 7}}}));

  std::vector<Box> list{{{2, 2, 2}, {5, 5, 5}}};
  for (int axis = 0; axis < 3; ++axis) {
    for (const Coordinate side : {0, 6}) {
      Box& wall = list.emplace_back(Box{{0, 0, 0}, {7, 7, 7}});
      wall.low[axis] = side;
      wall.high[axis] = side + 1;
    }
  }
  const detail::Region region = detail::Region::from_boxes(list);
  EXPECT_EQ(region.part(1).volume_text(), "218");
  EXPECT_EQ(region.part(2).volume_text(), "27");
  EXPECT_EQ(region.filled().parts(), 1U);
  EXPECT_TRUE(fails(ErrorKind::usage, "1 to 2", [&] { return region.part(3); }));
  EXPECT_TRUE(fails(ErrorKind::cavity, "(1, 1, 1)", [&] { Solid::from_boxes(list); }));
}

TEST(Solid, ACavityMayTouchTheOutsideAlongAnEdge) {
  Mesh mesh = boxes({{{0, 0, 0}, {3, 3, 2}}, {{0, 0, 0}, {2, 3, 3}}}).to_mesh();
  add_shell(mesh, {{1, 1, 1}, {2, 2, 2}}, Winding::inward);
  EXPECT_TRUE(fails(ErrorKind::cavity, "(1, 1, 1)", [&] { Solid::from_mesh(mesh); }));
}

TEST(Solid, UnitesManyBoxesThatCrossEachOther) {
  Random random(4);
  std::vector<Box> list;
  for (int i = 0; i < 600; ++i) {
    Box& box = list.emplace_back();
    for (int axis = 0; axis < 3; ++axis) box.low[axis] = -random.between(1, 300);
    for (int axis = 0; axis < 3; ++axis) box.high[axis] = random.between(1, 300);
  }
  const Solid solid = Solid::from_boxes(list);
  const std::vector<Box> parts = solid.to_boxes();
  for (int i = 0; i < 500; ++i) {
    const Point at{random.between(-300, 300), random.between(-300, 300),
                   random.one_in(2) ? 280 : -290};
    const auto holds = [&](const Box& box) {
      return std::ranges::equal(box.low, at, std::less_equal()) &&
             std::ranges::equal(at, box.high, std::less());
    };
    EXPECT_EQ(std::ranges::any_of(parts, holds), std::ranges::any_of(list, holds));
  }
}

TEST(Solid, ASheetBetweenItsOwnVerticesIsNotDropped) {
  Mesh mesh = boxes({{{0, 0, 0}, {2, 1, 1}}, {{0, 0, 0}, {1, 2, 1}}}).to_mesh();
  const auto first = static_cast<Index>(mesh.points.size());
  mesh.points.insert(mesh.points.end(),
                     {{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {1, 1, 0}, {2, 1, 0}, {1, 2, 0}});
  const auto add_sheet = [&](Index at) {
    mesh.add_face(std::array{at, at + 1, at + 2});
    mesh.add_face(std::array{at + 2, at + 1, at});
  };
  add_sheet(first);
  std::vector<std::string> notes;
  EXPECT_EQ(detail::Region::from_mesh(mesh, &notes).volume_text(), "3");
  EXPECT_TRUE(contains(notes.at(0), "2 faces form sheets"));
  add_sheet(first + 3);
  EXPECT_TRUE(fails(ErrorKind::ambiguous_inside, "(1, 1, 0) to (2, 2, 0)",
                    [&] { Solid::from_mesh(mesh); }));
}

TEST(Polyhedron, ShellsMeanTheirUnionInAnyOrderAndWinding) {
  Random random(2);
  int compared = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Box> list = random_boxes(random);
    list.push_back({{0, 0, 0}, {4, 4, 1}});
    for (Box& box : list) box.low[2] = 0;  // No shell lies strictly inside another.
    if (!Voxels(list).is_ball()) continue;
    Mesh mesh;
    for (const Box& box : list) add_shell(mesh, box, static_cast<Winding>(random.below(3)));
    EXPECT_TRUE(Polyhedron::from_mesh(mesh) == boxes(list)) << trial;
    EXPECT_TRUE(Polyhedron::from_mesh(shuffled(mesh, random)) == boxes(list)) << trial;
    ++compared;
  }
  EXPECT_GT(compared, 200);
}

TEST(Polyhedron, AnInnerShellIsACavityUnlessWoundLikeTheOuter) {
  const Box outer{{0, 0, 0}, {3, 3, 3}};
  const auto nested = [&](Winding outer_winding, Winding inner_winding) {
    Mesh mesh;
    add_shell(mesh, outer, outer_winding);
    add_shell(mesh, {{1, 1, 1}, {2, 2, 2}}, inner_winding);
    return Polyhedron::from_mesh(mesh);
  };
  EXPECT_TRUE(nested(Winding::outward, Winding::outward) == boxes({outer}));
  EXPECT_TRUE(nested(Winding::inward, Winding::inward) == boxes({outer}));
  EXPECT_TRUE(
      fails(ErrorKind::cavity, "(1, 1, 1)", [&] { nested(Winding::outward, Winding::inward); }));
  EXPECT_TRUE(
      fails(ErrorKind::cavity, "(1, 1, 1)", [&] { nested(Winding::mixed, Winding::outward); }));
}

TEST(Polyhedron, ASheetWithoutThicknessIsNotDropped) {
  Mesh mesh;
  add_shell(mesh, {{0, 0, 0}, {1, 1, 1}});
  mesh.points.insert(mesh.points.end(), {{1, 0, 0}, {2, 0, 0}, {2, 1, 0}});
  mesh.add_face(std::array<Index, 3>{8, 9, 10});
  mesh.add_face(std::array<Index, 3>{10, 9, 8});
  EXPECT_TRUE(fails(ErrorKind::ambiguous_inside, "(1, 0, 0) to (2, 1, 0)",
                    [&] { Polyhedron::from_mesh(mesh); }));
}

TEST(Polyhedron, CountsAVertexWhereTwoEdgesCross) {
  // The middle vertex of this screw has weight zero, yet faces of all three axes meet there.
  const std::vector<Box> screw =
      unit_boxes(std::vector<Cell>{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 1, 1}});
  EXPECT_EQ(boxes(screw).vertex_count(), boxes(screw).corners().size() + 1);
}

TEST(Polyhedron, ItsMeshHasEachEdgeOnceInEachDirection) {
  const Mesh mesh = make("blob", 150).to_mesh();
  std::set<std::pair<Index, Index>> edges;
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    const std::span<const Index> face = mesh.face(i);
    for (std::size_t j = 0; j < face.size(); ++j)
      EXPECT_TRUE(edges.emplace(face[j], face[(j + 1) % face.size()]).second);
  }
  for (const auto& [from, to] : edges) EXPECT_TRUE(edges.contains({to, from}));
  EXPECT_EQ(mesh.points.size() + mesh.face_count(), edges.size() / 2 + 2);
}

TEST(Polyhedron, RefusesBadArguments) {
  EXPECT_TRUE(fails(ErrorKind::empty, "no volume", [] { boxes({}); }));
  EXPECT_TRUE(fails(ErrorKind::empty, "box 1", [] { boxes({{{0, 0, 0}, {1, 0, 1}}}); }));
  EXPECT_TRUE(
      fails(ErrorKind::limit, "10^18", [] { boxes({{{0, 0, 0}, {1, 1, max_coordinate + 1}}}); }));
  EXPECT_TRUE(fails(ErrorKind::syntax, "index 7",
                    [] { Polyhedron::from_mesh({0, {{}, {}}, {0, 1, 7}, {3}}); }));
}

TEST(DecimalText, IsExactWhenItCanBe) {
  EXPECT_EQ(decimal_text(-254, 10), "-25.4");
  EXPECT_EQ(decimal_text(1, 1024), "0.0009765625");
  EXPECT_EQ(decimal_text(10, 3), "3.3333333333333333");
}

TEST(Boxes, AreNotCutAtThePlanesOfOthers) {
  // Cut at every plane, these would be over fifty for each vertex.
  const Solid bars = make_solid("bars", 1000);
  const std::vector<Box> found = bars.to_boxes();
  EXPECT_LT(found.size(), bars.vertex_count());
  EXPECT_TRUE(Solid::from_boxes(found) == bars);
  BigInt volume = 0;
  for (const auto& [low, high] : found)
    volume += BigInt(high[0] - low[0]) * (high[1] - low[1]) * (high[2] - low[2]);
  EXPECT_EQ(to_text(volume), detail::Region::from_boxes(found).volume_text());
}

}  // namespace
}  // namespace orthounfold::examples
