#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

inline constexpr std::size_t max_pattern_pieces = 20'000'000;

/// Throws a limit error past `max_pattern_pieces`.
void check_pattern_size(std::uint64_t pieces);

/// A valid net as a planar graph, with one face for each piece. Two pieces share a vertex only
/// through a hinge, so the two lips of a cut stay apart even where they touch. Coordinates are not
/// stored, but taken from the net, which must outlive this.
class CreasePattern {
 public:
  /// As seen from outside the solid, where a convex edge is a mountain.
  enum class Crease : std::uint8_t { cut, flat, mountain, valley, none };

  struct Vertex {
    std::array<Int128, 2> flat;
    std::array<Int128, 3> folded;
  };

  /// The part of a piece's outline between two of its marks.
  struct Edge {
    Index piece;
    Index from;
    Index to;
    Crease crease;
  };

  /// O(p log p) time, and about 100 bytes a piece.
  CreasePattern(const Net& net, std::span<const Hinge> hinges);

  /// The vertices round a piece, counter-clockwise in the plane.
  [[nodiscard]] std::span<const Index> face(Index piece) const {
    return std::span(vertex_of_).subspan(first_[piece], first_[piece + 1] - first_[piece]);
  }
  [[nodiscard]] Index vertex_of(Index mark) const { return vertex_of_[mark]; }
  [[nodiscard]] Vertex at(Index piece, Index mark) const;

  /// In the order of their numbers.
  template <class Visit>
  void for_each_vertex(Visit visit) const {
    Index next = 0;
    for (Index piece = 0; piece + 1 < first_.size(); ++piece) {
      for (Index mark = first_[piece]; mark < first_[piece + 1]; ++mark) {
        if (vertex_of_[mark] != next) continue;
        visit(at(piece, mark));
        ++next;
      }
    }
  }

  /// Its lips of cuts, and the hinges of which it is the first piece.
  template <class Visit>
  void for_each_edge_of(Index piece, Visit visit) const {
    for (Index mark = first_[piece]; mark < first_[piece + 1]; ++mark) {
      const Index next = mark + 1 == first_[piece + 1] ? first_[piece] : mark + 1;
      if (leaving_[mark] != Crease::none) visit(Edge{piece, mark, next, leaving_[mark]});
    }
  }

  template <class Visit>
  void for_each_edge(Visit visit) const {
    for (Index piece = 0; piece + 1 < first_.size(); ++piece) for_each_edge_of(piece, visit);
  }

 private:
  void place_marks(std::span<const Hinge> hinges);
  [[nodiscard]] Index mark_at(Index piece, Int128 distance) const;

  // A mark is a corner of a piece or the end of a hinge on it, given by its distance
  // counter-clockwise from the lower left corner.
  const Net& net_;
  std::vector<Index> first_;
  std::vector<Int128> distances_;
  std::vector<Index> vertex_of_;
  std::vector<Crease> leaving_;  // The second piece of a hinge leaves that edge to the first.
};

}  // namespace orthounfold::detail
