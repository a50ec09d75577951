#include "orthounfold/draw/paper/division.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>
#include <utility>

#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/draw/forest.hpp"
#include "orthounfold/net/topology.hpp"

namespace orthounfold::detail {
namespace {

/// Each covers a good share of a page, so this is far past any limit on pages.
constexpr double most_added_fragments = 100'000;

/// A page must be at least this many units of the net wide, so that pieces can be split evenly.
constexpr double min_units_per_page = 64;

std::vector<Piece<Int128>>& fragments_of(Division& division) {
  return std::get<WideNet>(division.net).pieces;
}

void add_fragment(Division& division, Index source, Piece<Int128> piece,
                  const Rect<Int128>& window) {
  piece.origin = piece.point(window.low[0] - piece.x, window.low[1] - piece.y);
  piece.x = window.low[0];
  piece.y = window.low[1];
  piece.width = window.high[0] - window.low[0];
  piece.height = window.high[1] - window.low[1];
  fragments_of(division).push_back(piece);
  division.source.push_back(source);
}

/// Only the subject's own hinges say which valleys lie along a contact edge, and so are cuts.
std::optional<std::vector<Hinge>> fragment_hinges(const Subject& subject,
                                                  const Division& division) {
  std::optional<std::vector<Hinge>> known = subject.hinges();
  if (!known) return std::nullopt;
  const auto ends = [](const Hinge& hinge) { return std::pair(hinge.first, hinge.second); };
  std::ranges::sort(*known, {}, ends);
  std::vector<Hinge> hinges = subject.is_sound() ? find_hinges(division.net)
                                                 : hinges_despite_overlap(nullptr, division.net);
  std::erase_if(hinges, [&](const Hinge& hinge) {
    const std::pair pieces(division.source[hinge.first], division.source[hinge.second]);
    return pieces.first != pieces.second && !std::ranges::binary_search(*known, pieces, {}, ends);
  });
  return hinges;
}

void set_hinges(Division& division, const std::vector<Hinge>& hinges) {
  std::ranges::partition_copy(hinges, std::back_inserter(division.hinges.emplace()),
                              std::back_inserter(division.joints), [&](const Hinge& hinge) {
                                return division.part_of[hinge.first] ==
                                       division.part_of[hinge.second];
                              });
}

/// Nothing if a number would be past `max_wide`.
std::optional<Piece<Int128>> zoomed(Piece<Int128> piece, Int128 zoom) {
  for (Int128* number : {&piece.origin[0], &piece.origin[1], &piece.origin[2], &piece.x, &piece.y,
                         &piece.width, &piece.height}) {
    if (*number > max_wide / zoom || *number < -max_wide / zoom) return std::nullopt;
    *number *= zoom;
  }
  return piece;
}

/// A fragment takes at most half of the room in each direction, so that it can join others.
bool split_large_pieces(const Net& net, const Ruling& ruling, Xy room, Division& division) {
  double added = 0;
  for (Index i = 0; i < piece_count(net); ++i) {
    const std::optional<Piece<Int128>> piece = zoomed(piece_of(net, i), division.zoom);
    if (!piece) return false;
    const auto shares = [&](Int128 length, double side) {
      return ruling(length) <= side ? 1 : std::ceil(2 * ruling(length) / side);
    };
    const Xy count{shares(piece->width, room.x), shares(piece->height, room.y)};
    added += count.x * count.y - 1;
    if (added > most_added_fragments) return false;
    const auto columns = static_cast<Int128>(count.x);
    const auto rows = static_cast<Int128>(count.y);
    const auto border = [](Int128 start, Int128 length, Int128 share, Int128 of) {
      return start + length / of * share + length % of * share / of;
    };
    for (Int128 at = 0; at < columns * rows; ++at) {
      add_fragment(division, i, *piece,
                   {{border(piece->x, piece->width, at / rows, columns),
                     border(piece->y, piece->height, at % rows, rows)},
                    {border(piece->x, piece->width, at / rows + 1, columns),
                     border(piece->y, piece->height, at % rows + 1, rows)}});
    }
  }
  return true;
}

/// Connected sets of fragments, which are joined only while they fit.
class Clusters {
 public:
  Clusters(const Net& net, const Ruling& ruling, Xy room)
      : ruling_(ruling), room_(room), sets_(piece_count(net)), knots_(piece_count(net)) {
    for (std::size_t i = 0; i < knots_.size(); ++i) {
      const Rect<Int128> extent = extent_of(net, i);
      knots_[i] = {{{extent.low[0], extent.high[0]}, {extent.low[1], extent.high[1]}}};
    }
  }

  Index of(Index fragment) { return sets_.find(fragment); }

  Part row_of(Index fragment) {
    const Knots& knots = knots_[of(fragment)];
    return {{knots[0], ruling_}, {knots[1], ruling_}};
  }

  double girth_of(Index fragment) {
    const Part row = row_of(fragment);
    return row.x.length() + row.y.length();
  }

  void join_if_they_fit(Index a, Index b) {
    a = of(a);
    b = of(b);
    if (a == b) return;
    Knots both;
    for (std::size_t axis = 0; axis < 2; ++axis) {
      std::ranges::set_union(knots_[a][axis], knots_[b][axis], std::back_inserter(both[axis]));
      if (ruling_.is_true()) both[axis] = {both[axis].front(), both[axis].back()};
      if (Scale(both[axis], ruling_).length() > (axis == 0 ? room_.x : room_.y) * (1 + 1e-9))
        return;
    }
    sets_.unite(a, b);
    knots_[a] = knots_[b] = {};
    knots_[of(a)] = std::move(both);
  }

 private:
  /// The coordinates that decide its size on the page: at true scale, only the outermost.
  using Knots = std::array<std::vector<Int128>, 2>;

  Ruling ruling_;
  Xy room_;
  DisjointSets sets_;
  std::vector<Knots> knots_;
};

/// A tree of the longest hinges, rooted at the left, so that the net is divided at short ones.
Forest tree_of_long_hinges(const std::vector<Piece<Int128>>& fragments,
                           std::vector<Hinge>& hinges) {
  std::ranges::stable_sort(hinges, std::greater(), [&](const Hinge& hinge) {
    return SharedSide(fragments[hinge.first], fragments[hinge.second]).length;
  });
  DisjointSets joined(fragments.size());
  std::vector<Hinge> tree;
  for (const Hinge& hinge : hinges) {
    if (joined.find(hinge.first) != joined.find(hinge.second)) tree.push_back(hinge);
    joined.unite(hinge.first, hinge.second);
  }
  const auto leftmost = std::ranges::min_element(fragments, {}, &Piece<Int128>::x);
  return {fragments.size(), tree, static_cast<Index>(leftmost - fragments.begin())};
}

/// From the leaves up, each fragment takes the clusters of its children, the smallest first. So a
/// cluster is closed only when it is large, and no crumb is left at the end of a branch.
void gather(const Forest& tree, Clusters& clusters) {
  std::vector children(tree.order.rbegin(), tree.order.rend());
  std::erase_if(children, [&](Index fragment) { return tree.parent[fragment] == no_index; });
  for_each_run(
      children, [&](Index child) { return tree.parent[child]; },
      [&](std::span<const Index> siblings) {
        std::vector<std::pair<double, Index>> by_size;
        for (const Index child : siblings) by_size.emplace_back(clusters.girth_of(child), child);
        std::ranges::sort(by_size);
        for (const auto& [girth, child] : by_size)
          clusters.join_if_they_fit(tree.parent[child], child);
      });
}

}  // namespace

Division divide_into_rows(const Subject& subject, std::vector<Part> rows) {
  Division division{.parts = std::move(rows)};
  for (Index part = 0; part < division.parts.size(); ++part) {
    Part& row = division.parts[part];
    for (Index& index : row.pieces) {
      Rect<Int128> window = extent_of(subject.net, index);
      window.low[0] = std::clamp(window.low[0], row.x.low(), row.x.high());
      window.high[0] = std::clamp(window.high[0], row.x.low(), row.x.high());
      add_fragment(division, index, piece_of(subject.net, index), window);
      index = static_cast<Index>(division.part_of.size());
      division.part_of.push_back(part);
    }
  }
  if (const auto hinges = fragment_hinges(subject, division)) set_hinges(division, *hinges);
  return division;
}

std::optional<Division> divide_along_hinges(const Subject& subject, const Ruling& ruling, Xy room) {
  Division division;
  Ruling finer = ruling;
  for (; finer.is_true() && min_units_per_page * finer.factor > std::min(room.x, room.y);
       finer.factor /= 2)
    division.zoom *= 2;
  if (!split_large_pieces(subject.net, finer, room, division)) return std::nullopt;
  std::vector<Hinge> hinges = fragment_hinges(subject, division).value();
  const Forest tree = tree_of_long_hinges(fragments_of(division), hinges);
  Clusters clusters(division.net, finer, room);
  gather(tree, clusters);
  for (const Hinge& hinge : hinges) clusters.join_if_they_fit(hinge.first, hinge.second);

  division.part_of.assign(tree.order.size(), no_index);
  for (const Index fragment : tree.order) {
    Index& part = division.part_of[clusters.of(fragment)];
    if (part == no_index) {
      part = static_cast<Index>(division.parts.size());
      division.parts.push_back(clusters.row_of(fragment));
    }
    division.part_of[fragment] = part;
    division.parts[part].pieces.push_back(fragment);
  }
  set_hinges(division, hinges);
  return division;
}

}  // namespace orthounfold::detail
