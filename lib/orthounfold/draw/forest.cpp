#include "orthounfold/draw/forest.hpp"

#include <numeric>

namespace orthounfold::detail {

Forest::Forest(std::size_t nodes, std::span<const Hinge> edges, Index first)
    : parent(nodes, no_index), edge(nodes, no_index), depth(nodes, no_index) {
  std::vector<Index> start(nodes + 1, 0);
  for (const auto& [a, b] : edges) {
    ++start[a];
    ++start[b];
  }
  std::partial_sum(start.begin(), start.end(), start.begin());
  std::vector<Index> edges_at(2 * edges.size());
  for (Index i = 0; i < edges.size(); ++i)
    edges_at[--start[edges[i].first]] = edges_at[--start[edges[i].second]] = i;

  const auto grow_from = [&](Index root) {
    if (depth[root] != no_index) return;
    depth[root] = 0;
    order.push_back(root);
    for (std::size_t next = order.size() - 1; next < order.size(); ++next) {
      const Index node = order[next];
      for (const Index i :
           std::span(edges_at).subspan(start[node], start[node + 1] - start[node])) {
        const Index other = edges[i].first == node ? edges[i].second : edges[i].first;
        if (depth[other] != no_index) continue;
        parent[other] = node;
        edge[other] = i;
        depth[other] = depth[node] + 1;
        order.push_back(other);
      }
    }
  };
  grow_from(first);
  for (Index node = 0; node < nodes; ++node) grow_from(node);
}

}  // namespace orthounfold::detail
