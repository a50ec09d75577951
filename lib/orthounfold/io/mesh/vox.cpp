// From a MagicaVoxel scene to its region. A small file can name a model many times over, so the
// copies are counted before any is made, and each model is turned into corners only once.

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/mesh/vox_scene.hpp"
#include "orthounfold/solid/grid.hpp"
#include "orthounfold/solid/union.hpp"
#include "orthounfold/solid/voxels.hpp"

namespace orthounfold::detail {
namespace vox {
namespace {

constexpr std::size_t most_voxels = 50'000'000;

/// Of nodes. Copies that coincide count once for each parent.
constexpr std::size_t most_copies = 4'000'000;

using Transforms = std::vector<Transform>;

[[noreturn]] void refuse_node(const std::string& cause, std::int64_t node) {
  throw Error(ErrorKind::syntax, cause, fmt::format("node {}", node));
}

/// The nodes that the root reaches, each after all that it shows.
std::vector<std::int64_t> children_first(const Scene& scene) {
  std::vector<std::int64_t> order;
  std::map<std::int64_t, bool> finished;
  std::vector<std::pair<std::int64_t, std::size_t>> path;  // A node, and its children so far.
  const auto enter = [&](std::int64_t node) {
    if (!scene.nodes.contains(node)) refuse_node("the scene lacks a node", node);
    const auto [entry, is_new] = finished.emplace(node, false);
    if (!is_new && !entry->second) refuse_node("the scene runs in a circle", node);
    if (is_new) path.emplace_back(node, 0);
  };
  for (enter(0); !path.empty();) {
    auto& [number, taken] = path.back();
    const Node& node = scene.nodes.at(number);
    if (!node.hidden && taken < node.children.size()) {
      enter(node.children[taken++]);
      continue;
    }
    if (!node.hidden && node.model && (*node.model < 0 || *node.model >= std::ssize(scene.models)))
      refuse_node("the scene lacks a model", number);
    finished[number] = true;
    order.push_back(number);
    path.pop_back();
  }
  return order;
}

void check_voxel_count(const Scene& scene, const std::vector<std::int64_t>& children_first) {
  std::map<std::int64_t, std::size_t> shown;
  for (const std::int64_t number : children_first) {
    const Node& node = scene.nodes.at(number);
    if (node.hidden) continue;
    std::size_t voxels = node.model ? scene.models[*node.model].voxels.size() / 4 : 0;
    for (const std::int64_t child : node.children) voxels += shown[child];
    if (voxels > most_voxels)
      throw Error(ErrorKind::limit,
                  fmt::format("the scene places more than the limit of {} voxels", most_voxels));
    shown[number] = voxels;
  }
}

struct Placement {
  std::vector<Transforms> of_model;
  std::size_t hidden = 0;  ///< Nodes.
};

Placement placement_in(const Scene& scene) {
  Placement placed{std::vector<Transforms>(scene.models.size())};
  if (scene.nodes.empty()) {
    placed.of_model[0].emplace_back();
    return placed;
  }
  const std::vector<std::int64_t> order = children_first(scene);
  check_voxel_count(scene, order);
  std::map<std::int64_t, Transforms> outer{{0, Transforms(1)}};
  std::size_t copies = 0;
  for (const std::int64_t number : order | std::views::reverse) {
    const Node& node = scene.nodes.at(number);
    Transforms own = std::move(outer[number]);
    placed.hidden += node.hidden ? 1 : 0;
    if (node.hidden) continue;
    sort_unique(own);
    for (Transform& transform : own) transform = transform.after(node.transform);
    copies += own.size() * node.children.size();
    if (copies > most_copies)
      throw Error(ErrorKind::limit,
                  fmt::format("the scene makes more than the limit of {} copies of its objects",
                              most_copies));
    for (const std::int64_t child : node.children)
      outer[child].insert(outer[child].end(), own.begin(), own.end());
    if (!node.model) continue;
    // A model turns about its middle, rounded down.
    const Point& size = scene.models[*node.model].size;
    const Transform centred{.shift = {-(size[0] / 2), -(size[1] / 2), -(size[2] / 2)}};
    for (const Transform& transform : own)
      placed.of_model[*node.model].push_back(transform.after(centred));
  }
  return placed;
}

template <class Visit>
void for_each_voxel(const Model& model, Visit visit) {
  const auto byte = [&](std::size_t i) {
    return Rank{static_cast<unsigned char>(model.voxels[i])};
  };
  for (std::size_t i = 0; i < model.voxels.size(); i += 4)
    visit(GridPoint{byte(i), byte(i + 1), byte(i + 2)}, byte(i + 3));
}

/// Through an array, unless that would be mostly empty.
Corners corners_of(const Model& model, std::size_t number) {
  GridPoint sides{};
  for_each_voxel(model, [&](const GridPoint& at, Rank) {
    for (int axis = 0; axis < 3; ++axis) sides[axis] = std::max(sides[axis], at[axis] + 1);
  });
  if (!model.voxels.empty() && !std::ranges::equal(sides, model.size, std::less_equal()))
    throw Error(ErrorKind::syntax, "a voxel lies outside its model's SIZE",
                fmt::format("model {}", number));
  const std::size_t volume = std::size_t{sides[0]} * sides[1] * sides[2];
  if (volume <= 32 * model.voxels.size()) {
    std::vector<std::uint8_t> filled(volume);
    for_each_voxel(model, [&](const GridPoint& at, Rank) {
      filled[(at[0] * sides[1] + at[1]) * sides[2] + at[2]] = 1;
    });
    return corners_of_voxels(filled, sides);
  }
  Corners voxels;
  for_each_voxel(model, [&](const GridPoint& at, Rank) { voxels.push_back({at, 1}); });
  normalize(voxels);
  Corners corners;
  for (const auto& [at, times] : voxels) add_box(corners, {at, {at[0] + 1, at[1] + 1, at[2] + 1}});
  normalize(corners);
  return corners;
}

Region region_in(const Scene& scene, const Placement& placed) {
  begin_stage("joining the voxels");
  std::vector<Point> points;
  Terms terms;
  std::size_t added = 0;
  for (std::size_t number = 0; number < scene.models.size(); ++number) {
    const Transforms& copies = placed.of_model[number];
    const Corners corners = copies.empty() ? Corners() : corners_of(scene.models[number], number);
    if (corners.empty()) continue;
    added += corners.size() * (copies.size() - 1);
    if (added > max_added_corners)
      throw Error(
          ErrorKind::limit,
          fmt::format("the scene's copies of its models are past the limit of {} new corners",
                      max_added_corners));
    for (const Transform& transform : copies) {
      // Each axis that is turned round makes a box's low corners its high ones.
      const int sign = transform.signs[0] * transform.signs[1] * transform.signs[2];
      for (const auto& [at, weight] : corners) {
        points.push_back(transform({at[0], at[1], at[2]}));
        terms.corners.push_back({{}, sign * weight});
      }
      terms.close_term();
    }
  }
  if (points.empty()) throw Error(ErrorKind::empty, "the file shows no voxel");
  RankedPoints ranked = rank_points(points, 0);
  release(points);
  for (std::size_t i = 0; i < terms.corners.size(); ++i) terms.corners[i].at = ranked.points[i];
  release(ranked.points);
  if (terms.ends.size() > 1) return {std::move(ranked.grid), union_of(terms)};
  normalize(terms.corners);
  return {std::move(ranked.grid), std::move(terms.corners)};
}

std::vector<std::string> notes_on(const Scene& scene, const Placement& placed) {
  std::vector<std::string> notes;
  if (const auto unused = std::ranges::count_if(placed.of_model, &Transforms::empty); unused > 0) {
    notes.push_back(fmt::format(
        "{} of the {} models are hidden, or later frames, or placed nowhere, and were left out",
        unused, scene.models.size()));
  } else if (placed.hidden > 0) {
    notes.push_back(fmt::format("{} hidden objects were left out", placed.hidden));
  }
  if (scene.animated) notes.emplace_back("the scene is animated; its first frame was read");
  std::size_t colourless = 0;
  for (std::size_t number = 0; number < scene.models.size(); ++number) {
    if (placed.of_model[number].empty()) continue;
    for_each_voxel(scene.models[number],
                   [&](const GridPoint&, Rank colour) { colourless += colour == 0 ? 1 : 0; });
  }
  if (colourless > 0)
    notes.push_back(
        fmt::format("{} colour 0, which some programs write for empty space; every listed voxel "
                    "was taken as filled",
                    colourless == 1 ? "a voxel has" : fmt::format("{} voxels have", colourless)));
  return notes;
}

}  // namespace
}  // namespace vox

// NOLINTNEXTLINE(performance-unnecessary-value-param): all readers have one signature.
LoadedRegion read_vox(std::string bytes, const ReadSettings& /*settings*/) {
  const vox::Scene scene = vox::parse_scene(bytes);
  const vox::Placement placed = vox::placement_in(scene);
  return {vox::region_in(scene, placed), vox::notes_on(scene, placed)};
}

}  // namespace orthounfold::detail
