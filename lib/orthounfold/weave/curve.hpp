#pragma once

#include <array>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold::detail {

/// A closed curve through numbered beads, which tells whether it stays one curve when some of its
/// links are replaced. That takes O(k log n) amortised time for k links, since the beads are kept
/// in their order along the curve, in a splay tree whose subtrees can be reversed.
class Curve {
 public:
  /// One of a bead's two ends: twice its number, plus 0 or 1.
  using Tip = Index;

  /// A bead that is not yet on the curve.
  Index add_bead();

  /// Forgets the proposal. A new one must give each tip that loses its link another, or drop it.
  void begin_proposal();
  void link(Tip a, Tip b) {
    if (ends_[a].partner != b) links_.push_back({a, b});
  }
  void drop(Index bead) { dropped_.push_back(bead); }

  [[nodiscard]] bool proposal_is_one_curve();

  /// Needs `proposal_is_one_curve()`.
  void accept_proposal();

 private:
  struct Bead {
    std::array<Index, 2> child{no_index, no_index};
    Index parent = no_index;
    Index size = 1;
    bool reversed = false;  ///< Whether the curve runs from its tip 1 to its tip 0.
    bool pending = false;   ///< Whether its children have yet to be reversed.
  };

  struct End {
    Tip partner = no_index;
    Tip proposed = no_index;  ///< Its partner in the proposal.
    Tip through = no_index;   ///< The other end of its stretch of the curve, once that is cut.
  };

  /// A link that the proposal breaks.
  struct Cut {
    Index place;  ///< That of the bead before it.
    Tip before;
    Tip after;
  };

  void note_cut(Tip tip);
  [[nodiscard]] Index size_of(Index bead) const { return bead == no_index ? 0 : beads_[bead].size; }
  [[nodiscard]] bool leads(Tip tip) const { return (tip % 2 == 1) != beads_[tip / 2].reversed; }
  void reverse(Index root);
  void attach(Index parent, std::size_t side, Index child);
  void rotate(Index bead);
  void splay(Index bead);

  /// Detaches what follows a bead, and returns its root.
  Index split_after(Index bead);

  std::vector<Bead> beads_;
  std::vector<End> ends_;
  Index length_ = 0;
  std::vector<std::array<Tip, 2>> links_;
  std::vector<Index> dropped_;
  std::vector<Cut> cuts_;
  std::vector<Index> path_;
};

}  // namespace orthounfold::detail
