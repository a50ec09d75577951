#include "proptest/properties/cases.hpp"

#include <algorithm>
#include <array>

#include "orthounfold/route/retrace.hpp"
#include "orthounfold/solid/surface.hpp"

namespace orthounfold::proptest {
namespace {

/// One band, with what the cases ask about it.
struct Situation {
  const BandTree& tree;
  Index index;
  const Node& node;
  std::span<const Cable> cables;
  Index heavy;

  [[nodiscard]] bool heavy_front() const { return heavy != no_index && tree.is_front_child(heavy); }
  [[nodiscard]] bool heavy_back() const { return heavy != no_index && !tree.is_front_child(heavy); }

  /// Section f ends where the return spiral does.
  [[nodiscard]] Stop end_of_f() const {
    return std::ranges::find(cables, Stop{Stop::Kind::child, heavy}, &Cable::start)->end;
  }
  [[nodiscard]] bool f_in_lap() const { return end_of_f().kind == Stop::Kind::jog; }
  [[nodiscard]] bool f_in_alternation() const {
    return end_of_f().kind == Stop::Kind::child && tree.is_front_child(end_of_f().index);
  }
};

struct Case {
  std::string_view name;
  bool (*occurs)(const Situation& at);
};

using At = const Situation&;

constexpr auto table = std::to_array<Case>({
    {"a heavy front child with no front sibling",
     [](At at) { return at.heavy_front() && at.node.front_children == 1; }},
    {"a heavy front child with one front sibling",
     [](At at) { return at.heavy_front() && at.node.front_children == 2; }},
    {"a heavy front child with several front siblings",
     [](At at) { return at.heavy_front() && at.node.front_children > 2; }},
    {"a heavy front child and a cap",
     [](At at) { return at.heavy_front() && at.node.back_children == 0; }},
    {"a heavy front child and back children",
     [](At at) { return at.heavy_front() && at.node.back_children > 0; }},
    {"section f in the alternation",
     [](At at) { return at.heavy_front() && at.f_in_alternation(); }},
    {"section f in the lap", [](At at) { return at.heavy_front() && at.f_in_lap(); }},
    {"section f after the lap",
     [](At at) { return at.heavy_front() && !at.f_in_lap() && !at.f_in_alternation(); }},
    {"a heavy back child among an odd number above 1",
     [](At at) {
       return at.heavy_back() && at.node.back_children % 2 == 1 && at.node.back_children > 1;
     }},
    {"a heavy back child among an even number",
     [](At at) { return at.heavy_back() && at.node.back_children % 2 == 0; }},
    {"two jogs",
     [](At at) {
       return std::ranges::count(at.cables, Stop{Stop::Kind::jog, 1}, &Cable::end) > 0;
     }},
    {"an inner band", [](At at) { return at.tree.band(at.index).inner; }},
    {"a beam of positive height",
     [](At at) {
       return at.index > 0 &&
              at.tree.port_to_parent(at.index).z != at.tree.port_to_child(at.index).z;
     }},
    {"a port on a bottom face",
     [](At at) { return at.index > 0 && !at.tree.port_to_child(at.index).top; }},
    {"a root with a front child",
     [](At at) { return at.index == 0 && at.node.front_children > 0; }},
    {"a chain of three or more bands", [](At at) { return at.index == 2 && is_chain(at.tree); }},
});

struct SolidCase {
  std::string_view name;
  bool (*occurs)(const Solid& solid);
};

template <int Along>
bool has_contact_along(const Solid& solid) {
  return std::ranges::count(solid.contact_edges(), Along, detail::axis_along) > 0;
}

bool is_very_uneven(const Solid& solid) {
  std::vector<Coordinate> intervals;
  for (const std::vector<Coordinate>& planes : solid.grid().planes) {
    for (std::size_t i = 1; i < planes.size(); ++i) intervals.push_back(planes[i] - planes[i - 1]);
  }
  return std::ranges::max(intervals) / 1000 >= std::ranges::min(intervals);
}

constexpr auto solid_table = std::to_array<SolidCase>({
    {"a contact along x", has_contact_along<0>},
    {"a contact along y", has_contact_along<1>},
    {"a contact along z", has_contact_along<2>},
    {"a corner contact", [](const Solid& solid) { return !solid.contact_corners().empty(); }},
    {"a genus above 2", [](const Solid& solid) { return solid.genus() > 2; }},
    {"intervals that differ a thousandfold", is_very_uneven},
    {"a sphere", [](const Solid& solid) { return solid.is_sphere(); }},
});

}  // namespace

std::vector<std::string_view> all_cases(Unfolder::Accepts accepts) {
  std::vector<std::string_view> names;
  if (accepts == Unfolder::Accepts::spheres) {
    std::ranges::transform(table, std::back_inserter(names), &Case::name);
  } else {
    std::ranges::transform(solid_table, std::back_inserter(names), &SolidCase::name);
  }
  return names;
}

std::set<std::string_view> cases_of(const Solid& solid, Unfolder::Accepts accepts) {
  std::set<std::string_view> found;
  if (accepts == Unfolder::Accepts::any_solid) {
    for (const SolidCase& known : solid_table) {
      if (known.occurs(solid)) found.insert(known.name);
    }
    return found;
  }
  const BandTree tree = unfolding_tree(slice(solid));
  const Route route = Algorithm::delta.route(tree);
  for (Index i = 0; i < tree.nodes.size(); ++i) {
    const Situation at{tree, i, tree.nodes[i], route.cables_of(i),
                       detail::heavy_child(tree, i, &Node::weight)};
    for (const Case& known : table) {
      if (known.occurs(at)) found.insert(known.name);
    }
  }
  return found;
}

bool is_chain(const BandTree& tree) {
  return std::ranges::all_of(tree.nodes, [](const Node& node) {
    return node.front_children == 0 && node.back_children <= 1;
  });
}

}  // namespace orthounfold::proptest
