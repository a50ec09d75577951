#include "orthounfold/route/trace.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/spiral/course.hpp"

namespace orthounfold {
namespace {

[[noreturn]] void throw_bad_route(const char* cause, Index node) {
  throw Error(ErrorKind::bad_route, cause, fmt::format("band {}", node));
}

/// The end of a strand: twice its tread, plus 1 for the end of its cable and 0 for the start.
using Tip = Index;

/// Hands out the slots of the ports and the seam, and joins the tips that share one.
class SlotDealer {
 public:
  SlotDealer(const BandTree& tree, const Route& route, Spiral& spiral)
      : tree_(tree), route_(route), spiral_(spiral), beams_(tree.nodes.size()) {
    partners_.resize(2 * std::size_t{spiral.first_tread.back()}, no_index);
    waiting_.reserve(spiral.first_tread.back());
  }

  void add_band(Index node) {
    node_ = node;
    const Node& here = tree_.nodes[node];
    caps_and_jogs_ = {};
    sockets_.assign(first_child_socket + here.children(), {});
    const std::uint32_t doublings = route_.bands[node].visits.doublings;
    for (const Cable& cable : route_.cables_of(node)) {
      if (Socket* start = socket(cable.start, false)) start->slots += cable.strands << doublings;
      if (Socket* end = socket(cable.end, true)) end->slots += cable.strands << doublings;
    }
    for (const Cable& cable : route_.cables_of(node)) {
      const std::size_t first = spiral_.treads.size();
      spiral_.treads.resize(first + (cable.strands << doublings),
                            {{}, {}, cable.start, cable.end, node, cable.direction});
      deal(cable, first, false);
      deal(cable, first, true);
    }
  }

  [[nodiscard]] const std::vector<Tip>& partners() const { return partners_; }
  [[nodiscard]] const std::vector<Tip>& loose_ends() const { return loose_ends_; }

 private:
  /// One side of a joint: the strands that end at a port, or arrive at a jog, or leave one.
  struct Socket {
    Index slots = 0;
    Index dealt = 0;
  };

  /// A beam, a cap or a jog. The first tip in each slot waits there for the second.
  struct Joint {
    std::size_t first_slot = 0;
    Index slots = 0;
  };

  static constexpr std::size_t first_jog_socket = 5;
  static constexpr std::size_t first_child_socket = 9;

  Socket* socket(Stop stop, bool at_end) {
    const std::size_t second = stop.index == 0 ? 0 : 1;
    switch (stop.kind) {
      case Stop::Kind::parent:
        return sockets_.data();
      case Stop::Kind::back_cap:
        return &sockets_[1 + second];
      case Stop::Kind::front_cap:
        return &sockets_[3 + second];
      case Stop::Kind::jog:
        return &sockets_[first_jog_socket + 2 * second + (at_end ? 1 : 0)];
      case Stop::Kind::child: {
        const Index place = stop.index - tree_.nodes[node_].first_child;
        if (place >= tree_.nodes[node_].children())
          throw_bad_route("a cable stops at another band's child", node_);
        return &sockets_[first_child_socket + place];
      }
      case Stop::Kind::free:
        break;
    }
    return nullptr;
  }

  /// The index in `waiting_` of the joint's first slot.
  std::size_t open_joint(Stop stop, Index slots) {
    Joint* joint = &caps_and_jogs_[stop.index == 0 ? 0 : 1];
    if (stop.kind == Stop::Kind::back_cap) joint = &caps_and_jogs_[2];
    if (stop.kind == Stop::Kind::front_cap) joint = &caps_and_jogs_[3];
    if (stop.kind == Stop::Kind::parent) joint = &beams_[node_];
    if (stop.kind == Stop::Kind::child) joint = &beams_[stop.index];
    if (joint->slots == 0) {
      *joint = {waiting_.size(), slots};
      waiting_.resize(waiting_.size() + slots, no_index);
    }
    if (joint->slots != slots)
      throw_bad_route("the two sides of a joint have different numbers of strands", node_);
    return joint->first_slot;
  }

  /// Gives one end of each of the cable's strands, the treads from `first` on, its slot.
  void deal(const Cable& cable, std::size_t first, bool at_end) {
    const Stop stop = at_end ? cable.end : cable.start;
    const Column column = column_of(tree_, node_, stop);
    const auto place = [&](std::size_t tread, Slot given) {
      (at_end ? spiral_.treads[tread].exit : spiral_.treads[tread].entry) = given;
      return static_cast<Tip>(2 * tread + (at_end ? 1 : 0));
    };
    Socket* const own = socket(stop, at_end);
    if (own == nullptr) {
      const Tick past = (column + (cable.direction > 0 ? 1 : 0)) * spiral_.refinement;
      for (std::size_t i = first; i < spiral_.treads.size(); ++i)
        loose_ends_.push_back(place(i, {past, past}));
      return;
    }

    // At a jog the backmost strand steps first, and a second jog comes before the first, so that
    // no tread laps itself. Heading into a port, the strand nearest to its rim takes the first
    // slot; these are counted in x, on which both ends of a beam agree.
    bool reversed = true;
    int sense = cable.direction;
    Index skipped = 0;
    Index parts = own->slots;
    if (const std::optional<Crossing> crossing = crossing_at(tree_, node_, stop)) {
      sense = crossing->near.heading();
      const int inward = at_end ? cable.direction : -cable.direction;
      reversed = (crossing->near.rim == tree_.nodes[node_].front) != (inward == sense);
    } else {
      const Index first_slots = socket({stop.kind, 0}, at_end)->slots;
      const Index second_slots = socket({stop.kind, 1}, at_end)->slots;
      skipped = stop.index == 0 ? second_slots : 0;
      parts = first_slots + second_slots;
    }
    if (parts > spiral_.refinement)
      throw_bad_route("a column has more slots than the band has lanes", node_);

    const std::size_t first_slot = open_joint(stop, own->slots);
    for (std::size_t i = first; i < spiral_.treads.size(); ++i, ++own->dealt) {
      const Index part = reversed ? own->slots - 1 - own->dealt : own->dealt;
      const Tip tip =
          place(i, detail::slot_of(column, skipped + part, parts, sense, spiral_.refinement));
      if (const Tip other = std::exchange(waiting_[first_slot + part], tip); other != no_index) {
        partners_[tip] = other;
        partners_[other] = tip;
      }
    }
  }

  const BandTree& tree_;
  const Route& route_;
  Spiral& spiral_;
  Index node_ = 0;
  std::vector<Socket> sockets_;
  std::array<Joint, 4> caps_and_jogs_{};
  std::vector<Joint> beams_;
  std::vector<Tip> waiting_;
  std::vector<Tip> partners_;
  std::vector<Tip> loose_ends_;
};

/// Fills in the refinement and where each band's treads begin.
Spiral empty_spiral(const BandTree& tree, const Route& route) {
  if (route.bands.size() != tree.nodes.size()) throw_bad_route("the route is for another tree", 0);
  Spiral spiral;
  spiral.first_tread.reserve(tree.nodes.size() + 1);
  spiral.first_tread.push_back(0);
  Column most_columns = 0;
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    const Scaled lanes = route.lanes(node);
    if (lanes.factor == 0) throw_bad_route("no cable runs", node);
    if (lanes > Scaled{max_net_pieces - spiral.first_tread.back(), 0}) {
      throw Error(ErrorKind::limit,
                  fmt::format("the spiral is past the limit of {} treads", max_net_pieces));
    }
    const auto count = static_cast<Index>(lanes.factor << lanes.doublings);
    spiral.first_tread.push_back(spiral.first_tread.back() + count);
    spiral.refinement = std::max<std::int64_t>(spiral.refinement, count);
    most_columns = std::max(most_columns, tree.band(node).columns);
  }
  detail::check_ticks(most_columns, spiral.refinement);
  spiral.treads.reserve(spiral.first_tread.back());
  return spiral;
}

/// Whether the walk crosses the front rim of the tread's band at this stop, to begin or end a
/// visit.
bool bounds_visit(Stop stop) {
  return stop.kind == Stop::Kind::parent || stop.kind == Stop::Kind::front_cap ||
         stop.kind == Stop::Kind::free;
}

}  // namespace

Spiral trace_spiral(const BandTree& tree, const Route& route) {
  detail::begin_stage("tracing the spiral");
  Spiral spiral = empty_spiral(tree, route);
  SlotDealer dealer(tree, route, spiral);
  for (Index node = 0; node < tree.nodes.size(); ++node) dealer.add_band(node);
  if (dealer.loose_ends().size() != 2)
    throw_bad_route("the spiral does not have two loose ends", 0);

  spiral.walk.reserve(spiral.treads.size());
  for (Tip tip = dealer.loose_ends().front(); tip != no_index; tip = dealer.partners()[tip ^ 1U]) {
    spiral.walk.push_back(tip / 2);
    if (tip % 2 == 1) detail::turn_round(spiral.treads[tip / 2]);
  }
  const Tread& last = spiral.treads[spiral.walk.back()];
  if (spiral.walk.size() != spiral.treads.size() || last.to.kind != Stop::Kind::free) {
    throw_bad_route("the spiral ends before it has used every strand", last.node);
  }
  return spiral;
}

std::vector<std::uint64_t> walked_visits(const Spiral& spiral) {
  std::vector<std::uint64_t> visits(spiral.first_tread.size() - 1);
  for (const Index i : spiral.walk) {
    if (bounds_visit(spiral.treads[i].from)) ++visits[spiral.treads[i].node];
  }
  return visits;
}

std::string visit_string(const Spiral& spiral) {
  std::string text;
  for (const Index i : spiral.walk) {
    const Tread& tread = spiral.treads[i];
    if (bounds_visit(tread.from)) {
      fmt::format_to(std::back_inserter(text), "{}(s{}", text.empty() ? "" : " ", tread.node);
    }
    if (bounds_visit(tread.to)) fmt::format_to(std::back_inserter(text), " t{})", tread.node);
  }
  return text;
}

}  // namespace orthounfold
