#include "orthounfold/draw/web/folding.hpp"

#include <algorithm>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/draw/forest.hpp"
#include "orthounfold/draw/paper/parts.hpp"
#include "orthounfold/net/topology.hpp"

namespace orthounfold::detail {
namespace {

/// A net is long if its longest path has so many folds, and if either that path passes one panel in
/// so many, or the net is so many times as wide as it is high.
constexpr Index least_long_path = 12;
constexpr std::size_t max_panels_per_path_fold = 4;
constexpr double least_long_aspect = 8;

bool is_wide(const Net& net) {
  Rect<Int128> all = extent_of(net, 0);
  for (std::size_t i = 1; i < piece_count(net); ++i) {
    const Rect<Int128> extent = extent_of(net, i);
    for (const std::size_t axis : {0, 1}) {
      all.low[axis] = std::min(all.low[axis], extent.low[axis]);
      all.high[axis] = std::max(all.high[axis], extent.high[axis]);
    }
  }
  return static_cast<double>(all.high[0] - all.low[0]) >
         least_long_aspect * static_cast<double>(all.high[1] - all.low[1]);
}

Index deepest_in(const Forest& forest) {
  return static_cast<Index>(std::ranges::max_element(forest.depth) - forest.depth.begin());
}

struct Root {
  Index panel;
  bool is_an_end;
};

/// `pieces` has one for each panel.
Root root_among(const Net& net, std::span<const Index> pieces, std::span<const Hinge> folds) {
  const Index one_end = deepest_in(Forest(pieces.size(), folds, 0));
  const Forest from_there(pieces.size(), folds, one_end);
  Index root = deepest_in(from_there);
  const Index length = from_there.depth[root];
  if (length >= least_long_path &&
      (max_panels_per_path_fold * length >= pieces.size() || is_wide(net)))
    return {piece_of(net, pieces[root]).x < piece_of(net, pieces[one_end]).x ? root : one_end,
            true};
  while (from_there.depth[root] > length / 2) root = from_there.parent[root];
  return {root, false};
}

}  // namespace

Folding::Folding(const Net& net, std::span<const Hinge> hinges) : panel_of(piece_count(net)) {
  const auto side_of = [&](const Hinge& hinge) {
    return SharedSide(piece_of(net, hinge.first), piece_of(net, hinge.second));
  };
  const auto bend_of = [&](const Hinge& hinge) {
    return side_of(hinge).bend(piece_of(net, hinge.first), piece_of(net, hinge.second));
  };
  DisjointSets rigid(panel_of.size());
  std::vector<Hinge> bent;
  for (const Hinge& hinge : hinges)
    bend_of(hinge) == 0 ? rigid.unite(hinge.first, hinge.second) : bent.push_back(hinge);

  std::vector<Index> pieces;
  for (Index piece = 0; piece < panel_of.size(); ++piece) {
    const Index first = rigid.find(piece);
    panel_of[piece] = first == piece ? static_cast<Index>(pieces.size()) : panel_of[first];
    if (first == piece) pieces.push_back(piece);
  }
  std::vector<Hinge> folds;
  folds.reserve(bent.size());
  for (const auto& [first, second] : bent) folds.push_back({panel_of[first], panel_of[second]});

  const Root root = root_among(net, pieces, folds);
  is_long = root.is_an_end;
  const Forest forest(pieces.size(), folds, root.panel);
  std::vector<Index> place(pieces.size());
  for (const Index node : forest.order) {
    place[node] = static_cast<Index>(panels.size());
    Panel& panel = panels.emplace_back(Panel{.piece = pieces[node], .depth = forest.depth[node]});
    if (forest.parent[node] == no_index) continue;
    const Hinge& hinge = bent[forest.edge[node]];
    const SharedSide side = side_of(hinge);
    panel.parent = place[forest.parent[node]];
    panel.vertical = side.vertical;
    panel.line = side.vertical ? side.x : side.y;
    panel.turn = panel_of[hinge.second] == node ? bend_of(hinge) : -bend_of(hinge);
  }
  for (Index& panel : panel_of) panel = place[panel];
}

}  // namespace orthounfold::detail
