#include "orthounfold/verify/verify.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/disjoint_sets.hpp"
#include "orthounfold/verify/checks.hpp"

namespace orthounfold {
namespace {

template <class Int>
bool within(const BasicNet<Int>& net, Int limit) {
  const auto fits = [limit](Int value) { return -limit <= value && value <= limit; };
  return fits(net.scale) && std::ranges::all_of(net.pieces, [&](const Piece<Int>& piece) {
           return std::ranges::all_of(piece.origin, fits) && fits(piece.x) && fits(piece.y) &&
                  fits(piece.width) && fits(piece.height);
         });
}

/// Calls `work` with the net in a type in which sums of its numbers cannot overflow.
template <class Work>
auto with_headroom(const Net& net, Work work) {
  if (piece_count(net) > max_net_pieces) {
    throw Error(ErrorKind::limit,
                fmt::format("the net is past the limit of {} pieces", max_net_pieces));
  }
  if (scale_of(net) <= 0) throw Error(ErrorKind::usage, "the net's scale is not positive");
  if (const auto* narrow = std::get_if<NarrowNet>(&net)) {
    return within(*narrow, max_narrow) ? work(*narrow) : work(widen(net));
  }
  if (!within(std::get<WideNet>(net), max_wide)) {
    throw Error(ErrorKind::limit, "a number in the net is past the limit of 10^37");
  }
  return work(std::get<WideNet>(net));
}

template <class Int>
std::optional<Failure> check_pieces(const BasicNet<Int>& net) {
  for (Index i = 0; i < net.pieces.size(); ++i) {
    const Piece<Int>& piece = net.pieces[i];
    const bool flat = piece.width <= 0 || piece.height <= 0;
    if (!flat && axis_of(piece.a) != axis_of(piece.b)) continue;
    const std::string fault =
        flat ? fmt::format("its sides are {} and {} long", piece.width, piece.height)
             : fmt::format("its directions {} and {} are parallel", name_of(piece.a),
                           name_of(piece.b));
    return Failure{Condition::piece,
                   fmt::format("piece {} at {} is not a rectangle of positive area: {}", i,
                               detail::describe(piece.origin, net.scale), fault),
                   {i}};
  }
  return std::nullopt;
}

/// Keeps the contacts that are hinges. Returns the total length of all horizontal contacts.
template <class Int>
Int128 keep_hinges(const BasicNet<Int>& net, std::vector<Hinge>& contacts) {
  Int128 stacked = 0;
  std::size_t kept = 0;
  detail::for_each_pair(net, contacts,
                        [&](Hinge contact, const Piece<Int>& first, const Piece<Int>& second) {
                          const detail::SharedSide side(first, second);
                          if (!side.vertical) stacked = detail::checked_sum(stacked, side.length);
                          if (side.direction_on(first) == side.direction_on(second) &&
                              side.start_on(first) == side.start_on(second)) {
                            contacts[kept++] = contact;
                          }
                        });
  contacts.resize(kept);
  return stacked;
}

template <class Int>
std::optional<Failure> check_connected(const BasicNet<Int>& net, const std::vector<Hinge>& hinges) {
  detail::DisjointSets parts(net.pieces.size());
  for (const Hinge& hinge : hinges) parts.unite(hinge.first, hinge.second);
  if (parts.sets() == 1) return std::nullopt;
  Index loose = 1;
  while (parts.find(loose) == 0) ++loose;
  const Piece<Int>& piece = net.pieces[loose];
  return Failure{
      Condition::connected,
      fmt::format("the net falls into {} parts: no hinges lead from piece 0 to piece {}, which "
                  "lies at {} on the surface and ({}, {}) in the net",
                  parts.sets(), loose, detail::describe(piece.origin, net.scale), piece.x, piece.y),
      {0, loose}};
}

/// A vertical line meets the net in as many intervals as it meets pieces, less contacts. That is at
/// least 1 across a connected net, so it is 1 throughout exactly if its integral is the net's
/// width.
template <class Int>
bool is_monotone(const BasicNet<Int>& net, Int128 stacked) {
  Int128 widths = 0;
  Int left = net.pieces.front().x;
  Int right = left;
  for (const Piece<Int>& piece : net.pieces) {
    widths = detail::checked_sum(widths, piece.width);
    left = std::min(left, piece.x);
    right = std::max(right, piece.x + piece.width);
  }
  return widths - stacked == right - left;
}

template <class Int>
Verdict judge(const Polyhedron& solid, const BasicNet<Int>& net, Figures figures) {
  const auto invalid = [](std::optional<Failure>& failure) {
    return Verdict{std::move(failure), false, {}};
  };
  if (auto failure = check_pieces(net)) return invalid(failure);
  detail::ScaledGrid<Int> grid;
  if (auto failure = detail::check_cover(solid, net, grid)) return invalid(failure);
  detail::Contacts contacts = detail::find_contacts(net);
  if (contacts.overlap) return invalid(contacts.overlap);
  const Int128 stacked = keep_hinges(net, contacts.touching);
  std::vector<Hinge>& hinges = contacts.touching;
  if (auto failure = check_connected(net, hinges)) return invalid(failure);
  return {std::nullopt, is_monotone(net, stacked),
          figures == Figures::measure ? detail::measure_cuts(net, std::move(hinges), grid)
                                      : CutFigures{}};
}

}  // namespace

std::string_view name_of(Condition condition) {
  constexpr std::array<std::string_view, 4> names{"piece", "cover", "overlap", "connected"};
  return names[static_cast<std::size_t>(condition)];
}

Verdict verify(const Polyhedron& solid, const Net& net, Figures figures) {
  return with_headroom(net, [&](const auto& safe) { return judge(solid, safe, figures); });
}

std::vector<Hinge> find_hinges(const Net& net) {
  return with_headroom(net, [](const auto& safe) {
    if (const auto failure = check_pieces(safe)) throw Error(ErrorKind::usage, failure->message);
    detail::Contacts contacts = detail::find_contacts(safe);
    if (contacts.overlap) throw Error(ErrorKind::usage, contacts.overlap->message);
    keep_hinges(safe, contacts.touching);
    return std::move(contacts.touching);
  });
}

}  // namespace orthounfold
