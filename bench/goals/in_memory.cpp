// The library's calls, as the commands make them, on one thread.

#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "bench/goals/goal.hpp"
#include "orthounfold/core/random.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/net/topology.hpp"
#include "orthounfold/orthounfold.hpp"
#include "orthounfold/solid/region.hpp"
#include "proptest/oracles/overlap.hpp"

namespace orthounfold::goals {
namespace {

enum class Form : std::uint8_t {
  thin,  ///< As the unfolder leaves it.
  tall,  ///< Turned a quarter, so that a vertical line meets many pieces.
  wide,  ///< In 128 bits.
};

struct Case {
  const char* family;
  const char* algorithm;
  int size;
  Form form = Form::thin;
};

/// Nets of one to three million pieces. The first three have many lanes, the next many bands.
constexpr auto cases = std::to_array<Case>({{"exponential", "epsilon", 14},
                                            {"quadratic", "delta", 7},
                                            {"binary-tree", "delta", 10},
                                            {"chain", "delta", 60'000},
                                            {"star", "linear", 40'000},
                                            {"comb", "delta", 6'000},
                                            {"quadratic", "delta", 7, Form::tall},
                                            {"star", "linear", 40'000, Form::tall},
                                            {"quadratic", "delta", 7, Form::wide},
                                            {"chain", "delta", 60'000, Form::wide}});

Solid solid_of(const Case& chosen) {
  std::vector<Box> boxes = family_named(chosen.family).boxes(chosen.size, 1);
  const Coordinate factor = chosen.form == Form::wide ? 1'234'567'890'123 : 1;
  for (Box& box : boxes) {
    for (Point* end : {&box.low, &box.high})
      *end = {(*end)[0] * factor, (*end)[1] * factor, (*end)[2] * factor};
  }
  return Solid::from_boxes(boxes);
}

struct Specimen {
  Solid solid;
  const Unfolder& unfolder;
  Net net;
  Net shuffled;
  Net spare;  ///< Its memory is in use, so writing to it takes no page faults.
  std::optional<proptest::OverlapOracle> boxes;

  explicit Specimen(const Case& chosen)
      : solid(solid_of(chosen)),
        unfolder(unfolder_named(chosen.algorithm)),
        net(unfolder.run(solid, {}).net) {
    if (std::holds_alternative<WideNet>(net) != (chosen.form == Form::wide))
      throw std::logic_error("a net has the wrong width");
    if (chosen.form == Form::tall) {
      for (Piece<std::int64_t>& piece : std::get<NarrowNet>(net).pieces) {
        piece = {piece.point(0, piece.height),
                 -piece.y - piece.height,
                 piece.x,
                 piece.height,
                 piece.width,
                 direction_of(axis_of(piece.b), -sign_of(piece.b)),
                 piece.a};
      }
    }
    spare = shuffled = net;
    std::visit([](auto& any) { Random(1).shuffle(any.pieces); }, shuffled);
    boxes.emplace(proptest::rectangles_of(net));
  }

  Readings measure() {
    proptest::OverlapOracle oracle = boxes->copy();
    const double cgal = seconds_of([&] { return oracle.overlapping_pairs(); });
    const auto checked = [](const Verdict& verdict) {
      if (!verdict.valid()) throw std::logic_error("a net is invalid");
      return true;
    };
    const double copy = seconds_of([&] { return piece_count(spare = net); });
    return {{"pieces", static_cast<double>(piece_count(net))},
            {"cgal_seconds", cgal},
            {"overlap/cgal", seconds_of([&] {
                               return std::visit(
                                   [](const auto& any) { return detail::find_contacts(any); }, net);
                             }) / cgal},
            {"verify/cgal", seconds_of([&] { return checked(review(solid, net).verdict); }) / cgal},
            {"shuffled/cgal",
             seconds_of([&] { return checked(verify(solid, shuffled, Figures::skip)); }) / cgal},
            {"unfold/warm_copy", seconds_of([&] { return unfolder.run(solid, {}); }) / copy}};
  }
};

Readings limits_of(const Case& chosen) {
  // CGAL is given doubles in each case, so a 128-bit net is twice the work for us alone.
  if (chosen.form == Form::wide) return {{"verify/cgal", 6}, {"shuffled/cgal", 6}};
  if (chosen.form == Form::tall) return {{"verify/cgal", 3}, {"shuffled/cgal", 3}};
  const bool headline = std::string_view(chosen.family) == "quadratic";
  return {{"overlap/cgal", 1.0 / 3},
          {"verify/cgal", headline ? 1 : 3},
          {"shuffled/cgal", 1.5},
          {"unfold/warm_copy", 75}};
}

void add_shell(Mesh& mesh, const Box& box) {
  static const Mesh cube = Solid::from_boxes(std::array{Box{{0, 0, 0}, {1, 1, 1}}}).to_mesh();
  const auto first = static_cast<Index>(mesh.points.size());
  for (const Point& unit : cube.points) {
    Point& point = mesh.points.emplace_back();
    for (int axis = 0; axis < 3; ++axis)
      point[axis] = unit[axis] == 0 ? box.low[axis] : box.high[axis];
  }
  for (const Index index : cube.indices) mesh.indices.push_back(first + index);
  for (const Index end : cube.face_ends) mesh.face_ends.push_back(3 * first + end);
}

/// Boxes as shells of their own. Those in a row each overlap the next few; those in a heap all
/// overlap each other, and lie inside the last.
Mesh overlapping_shells(bool in_a_row, int count) {
  Random random(1);
  Mesh mesh;
  for (int i = 0; i < count; ++i) {
    Box box{};
    for (int axis = 0; axis < 3; ++axis) {
      if (in_a_row) {
        box.low[axis] = axis == 0 ? 10 * i : random.between(0, 3);
        box.high[axis] = box.low[axis] + random.between(25, 28);
      } else {
        box.low[axis] = random.between(0, 499'999);
        box.high[axis] = random.between(500'000, 999'999);
      }
    }
    add_shell(mesh, box);
  }
  if (!in_a_row) add_shell(mesh, {{0, 0, 0}, {1'000'000, 1'000'000, 1'000'000}});
  return mesh;
}

}  // namespace

void add_memory_goals() {
  constexpr std::array form_names{"thin", "tall", "wide"};
  for (const Case& chosen : cases) {
    add_goal(fmt::format("in-memory/{}/{}/{}/{}", form_names[static_cast<std::size_t>(chosen.form)],
                         chosen.family, chosen.algorithm, chosen.size),
             5, limits_of(chosen), [&chosen] {
               return
                   [specimen = std::make_shared<Specimen>(chosen)] { return specimen->measure(); };
             });
  }
  for (const bool in_a_row : {true, false}) {
    add_goal(
        fmt::format("union/{}/80000", in_a_row ? "row" : "heap"), 3, {{"time/quarter", 6}}, [=] {
          return [small = overlapping_shells(in_a_row, 20'000),
                  large = overlapping_shells(in_a_row, 80'000)] {
            const double seconds = seconds_of([&] { return detail::Region::from_mesh(large); });
            return Readings{{"seconds", seconds},
                            {"time/quarter", seconds / seconds_of([&] {
                                               return detail::Region::from_mesh(small);
                                             })}};
          };
        });
  }
}

}  // namespace orthounfold::goals
