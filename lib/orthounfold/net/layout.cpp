// Completing the unfolding, section 3.3 of the paper.

#include <algorithm>
#include <array>
#include <utility>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/net/lane_set.hpp"
#include "orthounfold/net/placement.hpp"

namespace orthounfold {
namespace {

using detail::BandSide;
using detail::Offset;

/// The part of a strip that the spiral does not use. It hangs from the strip's upper rim edge.
struct HungFace {
  Index band;
  Rim rim;
  Rank z_low;
  Column begin;
  Column end;
};

/// In order of band, rim and column.
std::vector<HungFace> hung_faces(const BandTree& tree, const Spiral& spiral) {
  const std::vector<Strip>& strips = tree.slicing.strips;
  std::vector<bool> crossed(strips.size());
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    if (node > 0) crossed[tree.nodes[node].beam] = true;
    if (tree.nodes[node].cap != no_index) crossed[tree.nodes[node].cap] = true;
  }
  const auto leaves_by_front_cap = [](const Tread& tread) {
    return tread.to.kind == Stop::Kind::front_cap;
  };
  if (std::ranges::any_of(std::span(spiral.treads).first(spiral.lanes(0)), leaves_by_front_cap))
    crossed[tree.nodes[0].beam] = true;
  std::vector<HungFace> faces;
  for (std::size_t i = 0; i < strips.size(); ++i) {
    const Port& edge = strips[i].upper;
    const Column used = crossed[i] ? 1 : 0;
    const Column width = strips[i].x_high - strips[i].x_low;
    if (strips[i].lower.z == edge.z || width == used) continue;
    const Column begin = edge.top ? edge.column + used : edge.column + 1 - width;
    faces.push_back({edge.band, edge.rim, strips[i].lower.z, begin, begin + width - used});
  }
  detail::sort_by(faces, [](const HungFace& face) {
    return (Int128{2 * face.band + static_cast<Index>(face.rim)} << 64) | face.begin;
  });
  return faces;
}

/// Cuts the bands into pieces, one band at a time, by a sweep round it.
///
/// Each tread grows backward to the next tread or the back rim, and the frontmost also grows to the
/// front rim. Over its slot a tread thus reaches the rim or its own continuation, so risers need no
/// code. A piece ends only at a corner, or when its own extent changes.
template <class Int>
class Thickener {
 public:
  Thickener(const BandTree& tree, const Spiral& spiral, std::vector<Piece<Int>>& pieces)
      : tree_(tree),
        spiral_(spiral),
        ruler_(tree, spiral),
        offsets_(spiral.treads.size()),
        faces_(hung_faces(tree, spiral)),
        pieces_(pieces) {
    detail::place_treads(tree, spiral, ruler_, [&](Index tread, Offset<Int> offset, const Step&) {
      offsets_[tread] = offset;
    });
    for (int local = 0; local < 3; ++local) world_[local] = tree.slicing.world_axis(local);
  }

  void add_band(Index node) {
    node_ = node;
    band_ = &tree_.band(node);
    treads_ = std::span(spiral_.treads).subspan(spiral_.first_tread[node], spiral_.lanes(node));
    prepare();
    sweep();
    add_beam_slices();
    for (const Rim rim : {Rim::low, Rim::high}) hang_faces(rim);
  }

 private:
  /// A tread begins or ends.
  struct Event {
    Tick order;  ///< Twice the tick, plus 1 for a beginning: ends come first.
    Index lane;
  };

  /// A tread's unfinished piece.
  struct Open {
    Int since = 0;    ///< The length along the current side at which it begins.
    Int x = 0;        ///< The tread's offset, for lengths counted from the band's start.
    Index front = 0;  ///< The lane edges between which it lies.
    Index back = 0;
  };

  struct Owner {
    Tick since;
    Index lane;
  };

  [[nodiscard]] const Offset<Int>& offset(Index lane) const {
    return offsets_[spiral_.first_tread[node_] + lane];
  }
  [[nodiscard]] Index lanes() const { return static_cast<Index>(treads_.size()); }

  /// The tread's offset in X at `tick`: one turn further on, before the point where it begins.
  [[nodiscard]] Int x_offset(Index lane, Tick tick) const {
    const Tread& tread = treads_[lane];
    return offset(lane).x + (tick < tread.low() ? tread.direction * ruler_.perimeter(*band_) : 0);
  }

  void prepare() {
    live_.reset(lanes());
    open_.assign(lanes(), {});
    edges_.clear();
    events_.clear();
    for (Index lane = 0; lane < lanes(); ++lane) {
      const Tread& tread = treads_[lane];
      edges_.push_back(ruler_.lane_edge(node_, lane));
      events_.push_back({2 * tread.low() + 1, lane});
      events_.push_back({2 * tread.high(), lane});
      if (tread.wraps() && tread.high() > 0) live_.insert(lane);
    }
    edges_.push_back(ruler_.lane_edge(node_, lanes()));
    detail::sort_by(events_, [](const Event& event) { return event.order; });
    for (std::vector<Owner>& owners : owners_) owners.clear();
  }

  template <class Visit>
  void for_each_live(Visit visit) {
    for (Index lane = live_.contains(0) ? 0 : live_.after(0); lane != no_index;
         lane = live_.after(lane)) {
      visit(lane);
    }
  }

  void sweep() {
    side_ = ruler_.side(*band_, 0);
    for_each_live([&](Index lane) {
      open_[lane].x = x_offset(lane, 0);
      update(lane, 0, 0);
    });
    auto event = events_.cbegin();
    for (Index i = 0; i < band_->corner_count; ++i) {
      side_ = ruler_.side(*band_, i);
      while (event != events_.cend() && event->order / 2 < side_.end) event = apply_events(event);
      const Int length = ruler_.along(side_, side_.end);
      for_each_live([&](Index lane) {
        close(lane, length);
        open_[lane].since = 0;
      });
    }
  }

  /// Applies all events at one tick before any extent is judged, since two of them may cancel.
  auto apply_events(typename std::vector<Event>::const_iterator first) {
    const Tick tick = first->order / 2;
    const Int here = ruler_.along(side_, tick);
    auto last = first;
    for (; last != events_.cend() && last->order / 2 == tick; ++last) {
      if (last->order % 2 == 1) {
        live_.insert(last->lane);
        open_[last->lane] = {.since = here, .x = x_offset(last->lane, tick)};
      } else if (live_.contains(last->lane)) {
        close(last->lane, here);
        live_.erase(last->lane);
      }
    }
    for (; first != last; ++first) {
      const Index lane = first->lane;
      for (const Index affected : {live_.before(lane), lane, live_.after(lane)}) {
        if (affected != no_index && live_.contains(affected)) update(affected, tick, here);
      }
    }
    return last;
  }

  /// Starts a new piece if the tread's extent is no longer that of its open one.
  void update(Index lane, Tick tick, Int here) {
    const Index front = live_.before(lane) == no_index ? 0 : lane;
    const Index back = std::min(live_.after(lane), lanes());
    Open& open = open_[lane];
    if (open.front == front && open.back == back) return;
    close(lane, here);
    open = {here, open.x, front, back};
    const Rim front_rim = tree_.nodes[node_].front;
    if (front == 0) claim(front_rim, tick, lane);
    if (back == lanes()) claim(opposite(front_rim), tick, lane);
  }

  void claim(Rim rim, Tick tick, Index lane) {
    std::vector<Owner>& owners = owners_[static_cast<std::size_t>(rim)];
    if (owners.empty() || owners.back().lane != lane || treads_[lane].low() == tick)
      owners.push_back({tick, lane});
  }

  /// A piece over the lengths `from` to `to` of the current side, placed in X. The caller sets its
  /// y and everything about its second direction.
  Piece<Int>& add_piece(int direction, Int x_offset, Int from, Int to) {
    const Int start = direction > 0 ? from : to;
    Piece<Int>& piece = pieces_.emplace_back();
    piece.origin[world_[side_.axis]] = side_.start + side_.sign * start;
    piece.origin[world_[2 - side_.axis]] = side_.level;
    piece.a = direction_of(world_[side_.axis], direction * side_.sign);
    piece.x = x_offset + direction * (side_.arc + start);
    piece.width = to - from;
    return piece;
  }

  void close(Index lane, Int here) {
    const Open& open = open_[lane];
    if (open.since == here) return;
    const int direction = treads_[lane].direction;
    const auto [low, high] = std::minmax(edges_[open.front], edges_[open.back]);
    const Int y = direction > 0 ? low : high;
    Piece<Int>& piece = add_piece(direction, open.x, open.since, here);
    piece.origin[world_[1]] = y;
    piece.b = direction_of(world_[1], direction);
    piece.y = offset(lane).y + direction * y;
    piece.height = high - low;
  }

  /// Attaches the slice of a forward or rearward face between the rim over `span` and height `z`.
  void hang(Index lane, Rim rim, Slot span, Rank z) {
    if (span.low < side_.begin || span.high > side_.end) side_ = ruler_.side_at(*band_, span.low);
    const int direction = treads_[lane].direction;
    const int outward = detail::outward_in_net(direction, rim);
    const Int y = ruler_.rim(*band_, rim);
    const Int rise = ruler_.plane(2, z) - side_.level;
    Piece<Int>& piece = add_piece(direction, x_offset(lane, span.low),
                                  ruler_.along(side_, span.low), ruler_.along(side_, span.high));
    piece.origin[world_[1]] = y;
    piece.b = direction_of(world_[2], rise > 0 ? outward : -outward);
    piece.y = offset(lane).y + direction * y;
    piece.height = detail::magnitude(rise);
    if (outward < 0) {
      piece.origin[world_[2]] += rise;
      piece.y -= piece.height;
    }
  }

  void add_beam_slices() {
    for (Index lane = 0; lane < lanes(); ++lane) {
      const std::optional<Crossing> crossing = crossing_at(tree_, node_, treads_[lane].to);
      if (crossing && crossing->near.z != crossing->far.z) {
        hang(lane, crossing->near.rim, treads_[lane].exit, crossing->far.z);
      }
    }
  }

  /// Each face is cut where the tread that owns its rim edge changes.
  void hang_faces(Rim rim) {
    const std::vector<Owner>& owners = owners_[static_cast<std::size_t>(rim)];
    const auto faces = std::ranges::equal_range(
        faces_, std::pair(tree_.nodes[node_].band, rim), {},
        [](const HungFace& face) { return std::pair(face.band, face.rim); });
    std::size_t owner = 0;
    for (const HungFace& face : faces) {
      const Tick end = face.end * spiral_.refinement;
      for (Tick tick = face.begin * spiral_.refinement; tick < end;) {
        while (owner + 1 < owners.size() && owners[owner + 1].since <= tick) ++owner;
        const Tick until = owner + 1 < owners.size() ? std::min(end, owners[owner + 1].since) : end;
        hang(owners[owner].lane, rim, {tick, until}, face.z_low);
        tick = until;
      }
    }
  }

  const BandTree& tree_;
  const Spiral& spiral_;
  detail::Ruler<Int> ruler_;
  std::vector<Offset<Int>> offsets_;
  std::vector<HungFace> faces_;
  std::vector<Piece<Int>>& pieces_;
  std::array<int, 3> world_{};

  Index node_ = 0;
  const Band* band_ = nullptr;
  std::span<const Tread> treads_;
  BandSide<Int> side_{};
  detail::LaneSet live_;
  std::vector<Open> open_;
  std::vector<Int> edges_;
  std::vector<Event> events_;
  std::array<std::vector<Owner>, 2> owners_;  // For each rim, the treads that reach it in turn.
};

template <class Int>
Layout lay_out_in(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces) {
  BasicNet<Int> net;
  net.scale = static_cast<Int>(power_of_ten(tree.slicing.grid.decimals)) * spiral.refinement;
  net.pieces.reserve(expected_pieces);
  std::vector<std::size_t> first_piece{0};
  first_piece.reserve(tree.nodes.size() + 1);
  Thickener<Int> thickener(tree, spiral, net.pieces);
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    thickener.add_band(node);
    first_piece.push_back(net.pieces.size());
  }
  return {std::move(net), std::move(first_piece)};
}

}  // namespace

Layout lay_out(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces) {
  return detail::layout_bound(tree, spiral) <= max_narrow
             ? lay_out_in<std::int64_t>(tree, spiral, expected_pieces)
             : lay_out_in<Int128>(tree, spiral, expected_pieces);
}

}  // namespace orthounfold
