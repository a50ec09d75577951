#include "orthounfold/weave/curve.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace orthounfold::detail {

Index Curve::add_bead() {
  beads_.emplace_back();
  ends_.resize(2 * beads_.size());
  return static_cast<Index>(beads_.size() - 1);
}

void Curve::begin_proposal() {
  links_.clear();
  dropped_.clear();
}

// Both tips of a broken link come here, and the lesser one speaks for it.
void Curve::note_cut(Tip tip) {
  const Tip partner = ends_[tip].partner;
  if (partner == no_index) ends_[tip].through = tip ^ 1U;
  if (partner == no_index || partner < tip) return;
  splay(tip / 2);
  const Index place = size_of(beads_[tip / 2].child[0]);
  cuts_.push_back(leads(tip) ? Cut{place, tip, partner}
                             : Cut{(place == 0 ? length_ : place) - 1, partner, tip});
}

bool Curve::proposal_is_one_curve() {
  cuts_.clear();
  if (links_.empty()) return length_ > 0 && dropped_.empty();
  for (const auto& [a, b] : links_) {
    ends_[a].proposed = b;
    ends_[b].proposed = a;
    note_cut(a);
    note_cut(b);
  }
  for (const Index bead : dropped_) {
    note_cut(2 * bead);
    note_cut(2 * bead + 1);
  }
  if (cuts_.empty() && length_ > 0) return false;
  std::ranges::sort(cuts_, {}, &Cut::place);
  for (std::size_t i = 0; i < cuts_.size(); ++i) {
    const Tip last = cuts_[i + 1 == cuts_.size() ? 0 : i + 1].before;
    ends_[cuts_[i].after].through = last;
    ends_[last].through = cuts_[i].after;
  }
  const Tip start = links_.front()[0];
  std::size_t steps = 1;
  for (Tip tip = start; (tip = ends_[ends_[tip].proposed].through) != start;) ++steps;
  return steps == links_.size();
}

void Curve::accept_proposal() {
  if (links_.empty()) return;
  if (!cuts_.empty()) {
    // The stretch after the last cut goes on at the tree's start, so it moves there first.
    const Index last = cuts_.back().before / 2;
    if (Index tail = split_after(last); tail != no_index) {
      for (splay(tail); beads_[tail].child[1] != no_index; splay(tail))
        tail = beads_[tail].child[1];
      attach(tail, 1, last);
    }
    for (const Cut& cut : cuts_) split_after(cut.before / 2);
  }
  for (const Index bead : dropped_)
    ends_[2 * bead].partner = ends_[2 * bead + 1].partner = no_index;

  Tip exit = links_.front()[0];
  for (std::size_t i = 0; i < links_.size(); ++i) {
    const Tip entry = ends_[exit].proposed;
    ends_[exit].partner = entry;
    ends_[entry].partner = exit;
    splay(entry / 2);
    if (leads(entry)) reverse(entry / 2);
    length_ = beads_[entry / 2].size;
    if (i > 0) {
      splay(exit / 2);
      attach(exit / 2, 1, entry / 2);
      length_ = beads_[exit / 2].size;
    }
    exit = ends_[entry].through;
  }
}

void Curve::reverse(Index root) {
  if (root == no_index) return;
  Bead& bead = beads_[root];
  std::swap(bead.child[0], bead.child[1]);
  bead.reversed = !bead.reversed;
  bead.pending = !bead.pending;
}

void Curve::attach(Index parent, std::size_t side, Index child) {
  Bead& bead = beads_[parent];
  bead.child[side] = child;
  if (child != no_index) beads_[child].parent = parent;
  bead.size = 1 + size_of(bead.child[0]) + size_of(bead.child[1]);
}

void Curve::rotate(Index bead) {
  const Index parent = beads_[bead].parent;
  const Index above = beads_[parent].parent;
  const std::size_t side = beads_[parent].child[1] == bead ? 1 : 0;
  attach(parent, side, beads_[bead].child[1 - side]);
  attach(bead, 1 - side, parent);
  beads_[bead].parent = above;
  if (above != no_index) beads_[above].child[beads_[above].child[1] == parent ? 1 : 0] = bead;
}

void Curve::splay(Index bead) {
  path_.clear();
  for (Index at = bead; at != no_index; at = beads_[at].parent) path_.push_back(at);
  for (const Index at : std::views::reverse(path_)) {
    if (!std::exchange(beads_[at].pending, false)) continue;
    reverse(beads_[at].child[0]);
    reverse(beads_[at].child[1]);
  }
  for (Index parent = 0; (parent = beads_[bead].parent) != no_index; rotate(bead)) {
    const Index above = beads_[parent].parent;
    if (above == no_index) continue;
    const bool straight = (beads_[above].child[1] == parent) == (beads_[parent].child[1] == bead);
    rotate(straight ? parent : bead);
  }
}

Index Curve::split_after(Index bead) {
  splay(bead);
  const Index rest = beads_[bead].child[1];
  attach(bead, 1, no_index);
  if (rest != no_index) beads_[rest].parent = no_index;
  return rest;
}

}  // namespace orthounfold::detail
