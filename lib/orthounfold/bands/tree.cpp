// The unfolding tree: a breadth-first search of the graph of bands and z-beams.

#include <algorithm>
#include <stdexcept>
#include <tuple>
#include <utility>

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include "orthounfold/bands/bands.hpp"

namespace orthounfold {
namespace {

struct Beam {
  Index strip;
};

using BandGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Beam,
                                                     boost::no_property, Index, Index>;

/// Each z-beam in both directions. A band lists the beams on its top faces first.
BandGraph band_graph(const Slicing& slicing) {
  std::vector<std::pair<Index, Index>> arcs;
  std::vector<Beam> beams;
  for (const bool top : {true, false}) {
    for (Index i = 0; i < slicing.strips.size(); ++i) {
      const Strip& strip = slicing.strips[i];
      if (strip.lower.band == strip.upper.band) continue;
      for (const auto& [from, to] :
           {std::tie(strip.lower, strip.upper), std::tie(strip.upper, strip.lower)}) {
        if (from.top != top) continue;
        arcs.emplace_back(from.band, to.band);
        beams.push_back({i});
      }
    }
  }
  return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), beams.begin(),
          static_cast<Index>(slicing.bands.size())};
}

/// For each rim, a strip that returns to it, unless a beam leaves it.
class Caps {
 public:
  explicit Caps(const Slicing& slicing) : strips_(2 * slicing.bands.size(), no_index) {
    for (Index i = static_cast<Index>(slicing.strips.size()); i-- > 0;) {
      strips_[place(slicing.strips[i].upper.band, slicing.strips[i].upper.rim)] = i;
    }
    for (const Strip& strip : slicing.strips) {
      if (strip.lower.band == strip.upper.band) continue;
      strips_[place(strip.lower.band, strip.lower.rim)] = no_index;
      strips_[place(strip.upper.band, strip.upper.rim)] = no_index;
    }
  }

  [[nodiscard]] Index on(Index band, Rim rim) const { return strips_[place(band, rim)]; }

  /// The first capped rim, as the front rim of a root.
  [[nodiscard]] Node first_root() const {
    const auto cap = std::ranges::find_if(strips_, [](Index strip) { return strip != no_index; });
    const auto found = static_cast<Index>(cap - strips_.begin());
    return {.band = found / 2, .beam = *cap, .front = static_cast<Rim>(found % 2)};
  }

 private:
  static std::size_t place(Index band, Rim rim) {
    return 2 * std::size_t{band} + static_cast<std::size_t>(rim);
  }
  std::vector<Index> strips_;
};

/// Appends each band to the tree as the search discovers it.
class TreeBuilder : public boost::default_bfs_visitor {
 public:
  TreeBuilder(BandTree& tree, std::vector<Index>& node_of) : tree_(tree), node_of_(node_of) {}

  void examine_vertex(Index band, const BandGraph& /*graph*/) {
    parent_ = node_of_[band];
    tree_.nodes[parent_].first_child = static_cast<Index>(tree_.nodes.size());
  }

  void tree_edge(BandGraph::edge_descriptor arc, const BandGraph& graph) {
    tree_.nodes.push_back(
        {.band = boost::target(arc, graph), .parent = parent_, .beam = graph[arc].strip});
    const auto child = static_cast<Index>(tree_.nodes.size() - 1);
    tree_.nodes[child].front = tree_.port_to_parent(child).rim;
    Node& parent = tree_.nodes[parent_];
    ++(tree_.port_to_child(child).rim == parent.front ? parent.front_children
                                                      : parent.back_children);
  }

  /// The children have none of their own yet, so they can still change places.
  void finish_vertex(Index band, const BandGraph& /*graph*/) {
    const Node& parent = tree_.nodes[parent_];
    const std::span children = std::span(tree_.nodes).subspan(parent.first_child);
    std::ranges::sort(children, {}, [&](const Node& child) {
      const Strip& beam = tree_.slicing.strips[child.beam];
      const Port& port = beam.upper.band == band ? beam.upper : beam.lower;
      return std::pair(port.rim != parent.front, port.column);
    });
    for (Index i = 0; i < children.size(); ++i) node_of_[children[i].band] = parent.first_child + i;
  }

 private:
  BandTree& tree_;
  std::vector<Index>& node_of_;
  Index parent_ = 0;
};

}  // namespace

BandTree unfolding_tree(Slicing slicing, Root root) {
  BandTree tree{std::move(slicing), {}};
  const std::size_t bands = tree.slicing.bands.size();
  const Caps caps(tree.slicing);
  tree.nodes.reserve(bands);
  tree.nodes.push_back(root == Root::capped ? caps.first_root()
                                            : Node{.beam = caps.on(0, Rim::low)});

  const BandGraph graph = band_graph(tree.slicing);
  std::vector<Index> node_of(bands, 0);
  std::vector<boost::default_color_type> colors(bands, boost::white_color);
  boost::queue<Index> queue;
  boost::breadth_first_visit(graph, tree.nodes[0].band, queue, TreeBuilder(tree, node_of),
                             colors.data());
  if (tree.nodes.size() != bands) throw std::logic_error("the z-beams do not connect the bands");

  for (std::size_t i = bands; i-- > 0;) {
    Node& node = tree.nodes[i];
    if (node.back_children == 0) {
      // On a sphere a band separates the surface, so whatever its back rim reaches is a child.
      node.cap = caps.on(node.band, opposite(node.front));
      if (node.cap == no_index) throw std::logic_error("a band has neither a back child nor a cap");
      ++node.caps;
    }
    if (i == 0) break;
    tree.nodes[node.parent].weight += node.weight;
    tree.nodes[node.parent].caps += node.caps;
  }
  return tree;
}

}  // namespace orthounfold
