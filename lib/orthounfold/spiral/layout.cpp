// Completing the unfolding, section 3.3 of the paper.

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>
#include <utility>

#include "orthounfold/core/parallel.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/spiral/lane_set.hpp"
#include "orthounfold/spiral/placement.hpp"

namespace orthounfold::detail {
namespace {

/// The part of a strip that the spiral does not use. It hangs from the strip's upper rim edge.
struct HungFace {
  Index band;
  Rim rim;
  Rank z_low;
  Column begin;
  Column end;
};

/// In order of band, rim and column.
std::vector<HungFace> hung_faces(const Course& course) {
  const std::vector<Strip>& strips = course.slicing().strips;
  const std::vector<bool> crossed = course.crossed_strips();
  std::vector<HungFace> faces;
  for (std::size_t i = 0; i < strips.size(); ++i) {
    const Port& edge = strips[i].upper;
    const Column used = crossed[i] ? 1 : 0;
    const Column width = strips[i].x_high - strips[i].x_low;
    if (strips[i].lower.z == edge.z || width == used) continue;
    const Column begin = edge.top ? edge.column + used : edge.column + 1 - width;
    faces.push_back({edge.band, edge.rim, strips[i].lower.z, begin, begin + width - used});
  }
  sort_by(faces, [](const HungFace& face) {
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
  Thickener(const Course& course, const Ruler<Int>& ruler, std::span<const Offset<Int>> offsets,
            std::span<const HungFace> faces, std::vector<Piece<Int>>& pieces)
      : course_(course),
        spiral_(course.spiral()),
        ruler_(ruler),
        offsets_(offsets),
        faces_(faces),
        pieces_(pieces) {
    for (int local = 0; local < 3; ++local) world_[local] = course.slicing().world_axis(local);
  }

  void add_band(Index node) {
    node_ = node;
    band_ = &course_.band(node);
    treads_ = course_.treads(node);
    lanes_ = course_.lanes(node);
    prepare();
    sweep();
    add_beam_slices();
    for (const Rim rim : {Rim::low, Rim::high}) hang_faces(rim);
  }

 private:
  // Treads are numbered within their band. Several may use one lane, one after another.

  /// A tread begins or ends.
  struct Event {
    Tick order;  ///< Twice the tick, plus 1 for a beginning: ends come first.
    Index tread;
    Index lane;
  };

  /// A lane's unfinished piece.
  struct Open {
    Int since = 0;  ///< The length along the current side at which it begins.
    Int x = 0;      ///< The tread's offset, for lengths counted from the band's start.
    Index tread = 0;
    Index front = 0;  ///< The lane edges between which it lies.
    Index back = 0;
  };

  struct Owner {
    Tick since;
    Index tread;
  };

  [[nodiscard]] const Offset<Int>& offset(Index tread) const {
    return offsets_[spiral_.first_tread[node_] + tread];
  }

  /// The tread's offset in X at `tick`: one turn further on, before the point where it begins.
  [[nodiscard]] Int x_offset(Index tread, Tick tick) const {
    const bool lapped = tick < treads_[tread].low();
    return offset(tread).x + (lapped ? treads_[tread].direction * ruler_.perimeter(*band_) : 0);
  }

  void prepare() {
    live_.reset(lanes_);
    open_.assign(lanes_, {});
    edges_.clear();
    events_.clear();
    for (Index lane = 0; lane <= lanes_; ++lane) edges_.push_back(ruler_.lane_edge(node_, lane));
    for (Index i = 0; i < treads_.size(); ++i) {
      const Tread& tread = treads_[i];
      const Index lane = course_.lane(spiral_.first_tread[node_] + i);
      assert(lane < lanes_);
      events_.push_back({2 * tread.low() + 1, i, lane});
      events_.push_back({2 * tread.high(), i, lane});
      if (tread.wraps() && tread.high() > 0) begin_tread(events_.back(), 0, 0);
    }
    sort_by(events_, [](const Event& event) { return event.order; });
    for (std::vector<Owner>& owners : owners_) owners.clear();
  }

  void begin_tread(const Event& event, Tick tick, Int here) {
    assert(!live_.contains(event.lane));
    live_.insert(event.lane);
    open_[event.lane] = {.since = here, .x = x_offset(event.tread, tick), .tread = event.tread};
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
    for_each_live([&](Index lane) { update(lane, 0, 0); });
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
        begin_tread(*last, tick, here);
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
    const Index back = std::min(live_.after(lane), lanes_);
    Open& open = open_[lane];
    if (open.front == front && open.back == back) return;
    close(lane, here);
    open = {here, open.x, open.tread, front, back};
    const Rim front_rim = course_.front(node_);
    if (front == 0) claim(front_rim, tick, open.tread);
    if (back == lanes_) claim(opposite(front_rim), tick, open.tread);
  }

  void claim(Rim rim, Tick tick, Index tread) {
    std::vector<Owner>& owners = owners_[static_cast<std::size_t>(rim)];
    if (owners.empty() || owners.back().tread != tread || treads_[tread].low() == tick)
      owners.push_back({tick, tread});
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
    const int direction = treads_[open.tread].direction;
    const auto [low, high] = std::minmax(edges_[open.front], edges_[open.back]);
    const Int y = direction > 0 ? low : high;
    Piece<Int>& piece = add_piece(direction, open.x, open.since, here);
    piece.origin[world_[1]] = y;
    piece.b = direction_of(world_[1], direction);
    piece.y = offset(open.tread).y + direction * y;
    piece.height = high - low;
  }

  /// Attaches the slice of a forward or rearward face between the rim over `span` and height `z`.
  void hang(Index tread, Rim rim, Slot span, Rank z) {
    if (span.low < side_.begin || span.high > side_.end) side_ = ruler_.side_at(*band_, span.low);
    const int direction = treads_[tread].direction;
    const int outward = outward_in_net(direction, rim);
    const Int y = ruler_.rim(*band_, rim);
    const Int rise = ruler_.plane(2, z) - side_.level;
    Piece<Int>& piece = add_piece(direction, x_offset(tread, span.low),
                                  ruler_.along(side_, span.low), ruler_.along(side_, span.high));
    piece.origin[world_[1]] = y;
    piece.b = direction_of(world_[2], rise > 0 ? outward : -outward);
    piece.y = offset(tread).y + direction * y;
    piece.height = magnitude(rise);
    if (outward < 0) {
      piece.origin[world_[2]] += rise;
      piece.y -= piece.height;
    }
  }

  void add_beam_slices() {
    for (Index i = 0; i < treads_.size(); ++i) {
      const std::optional<Crossing> crossing = course_.crossing(node_, treads_[i].to);
      if (crossing && crossing->near.z != crossing->far.z) {
        hang(i, crossing->near.rim, treads_[i].exit, crossing->far.z);
      }
    }
  }

  /// Each face is cut where the tread that owns its rim edge changes.
  void hang_faces(Rim rim) {
    const std::vector<Owner>& owners = owners_[static_cast<std::size_t>(rim)];
    const auto faces = std::ranges::equal_range(
        faces_, std::pair(course_.band_index(node_), rim), {},
        [](const HungFace& face) { return std::pair(face.band, face.rim); });
    std::size_t owner = 0;
    for (const HungFace& face : faces) {
      const Tick end = face.end * spiral_.refinement;
      for (Tick tick = face.begin * spiral_.refinement; tick < end;) {
        while (owner + 1 < owners.size() && owners[owner + 1].since <= tick) ++owner;
        const Tick until = owner + 1 < owners.size() ? std::min(end, owners[owner + 1].since) : end;
        hang(owners[owner].tread, rim, {tick, until}, face.z_low);
        tick = until;
      }
    }
  }

  const Course& course_;
  const Spiral& spiral_;
  const Ruler<Int>& ruler_;
  std::span<const Offset<Int>> offsets_;
  std::span<const HungFace> faces_;
  std::vector<Piece<Int>>& pieces_;
  std::array<int, 3> world_{};

  Index node_ = 0;
  const Band* band_ = nullptr;
  std::span<const Tread> treads_;
  Index lanes_ = 0;
  BandSide<Int> side_{};
  LaneSet live_;
  std::vector<Open> open_;
  std::vector<Int> edges_;
  std::vector<Event> events_;
  std::array<std::vector<Owner>, 2> owners_;  // For each rim, the treads that reach it in turn.
};

template <class Int>
Layout lay_out_in(const Course& course, std::size_t expected_pieces) {
  begin_stage("laying out", expected_pieces);
  BasicNet<Int> net;
  net.scale =
      static_cast<Int>(power_of_ten(course.slicing().grid.decimals)) * course.spiral().refinement;
  const Ruler<Int> ruler(course);
  const Spiral& spiral = course.spiral();
  std::vector<Offset<Int>> offsets(spiral.treads.size());
  place_treads(course, ruler,
               [&](Index tread, Offset<Int> offset, const Step&) { offsets[tread] = offset; });
  const std::vector<HungFace> faces = hung_faces(course);

  // Each share is a run of bands with about as many treads. The first writes straight into the net.
  const Shares shares(spiral.treads.size());
  const auto first_node = [&](std::size_t share) {
    const auto starts = std::span(spiral.first_tread).first(course.nodes());
    return static_cast<Index>(
        std::ranges::lower_bound(starts, shares.start(share, spiral.treads.size())) -
        starts.begin());
  };
  std::vector<std::vector<Piece<Int>>> parts(shares.count());
  std::vector<std::size_t> first_piece(course.nodes() + 1);
  shares.run([&](std::size_t share) {
    std::vector<Piece<Int>> pieces;
    pieces.reserve(share == 0 ? expected_pieces : expected_pieces / shares.count() / 4 * 5);
    Thickener<Int> thickener(course, ruler, offsets, faces, pieces);
    for (Index node = first_node(share), end = first_node(share + 1); node < end; ++node) {
      const std::size_t before = pieces.size();
      thickener.add_band(node);
      first_piece[node + 1] = pieces.size() - before;
      report_done(pieces.size() * shares.count());
    }
    parts[share] = std::move(pieces);
  });
  std::partial_sum(first_piece.begin(), first_piece.end(), first_piece.begin());
  net.pieces = std::move(parts.front());
  for (std::vector<Piece<Int>>& part : std::span(parts).subspan(1)) {
    net.pieces.insert(net.pieces.end(), part.begin(), part.end());
    release(part);
  }
  return {std::move(net), std::move(first_piece)};
}

}  // namespace

Layout lay_out(const Course& course, std::size_t expected_pieces) {
  return layout_bound(course) <= max_narrow ? lay_out_in<std::int64_t>(course, expected_pieces)
                                            : lay_out_in<Int128>(course, expected_pieces);
}

}  // namespace orthounfold::detail
