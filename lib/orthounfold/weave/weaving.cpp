// A weave's counts, which need no geometry.

#include "orthounfold/weave/weaving.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/unfolder/method.hpp"
#include "orthounfold/weave/wiring.hpp"

namespace orthounfold {
namespace detail {

PortOrder::PortOrder(const Slicing& slicing)
    : ends(2 * slicing.strips.size()), first(slicing.bands.size() + 1, 0) {
  for (Index i = 0; i < ends.size(); ++i) ++first[port_of(slicing, StripEnd{i}).band];
  std::partial_sum(first.begin(), first.end(), first.begin());
  for (Index i = 0; i < ends.size(); ++i)
    ends[--first[port_of(slicing, StripEnd{i}).band]] = StripEnd{i};
  for (Index band = 0; band < slicing.bands.size(); ++band) {
    std::span own(ends.begin() + first[band], ends.begin() + first[band + 1]);
    sort_by(own, [&](StripEnd end) {
      const Port& port = port_of(slicing, end);
      return 2 * port.column + (port.rim == Rim::high ? 1 : 0);
    });
  }
}

RimOrder::RimOrder(const Slicing& slicing, const PortOrder& ports) : first_{0} {
  ends_.reserve(ports.ends.size());
  for (Index band = 0; band < slicing.bands.size(); ++band) {
    for (const Rim rim : {Rim::low, Rim::high}) {
      std::ranges::copy_if(ports.on(band), std::back_inserter(ends_),
                           [&](StripEnd end) { return port_of(slicing, end).rim == rim; });
      first_.push_back(static_cast<Index>(ends_.size()));
    }
  }
}

Drift<BigInt> drift_of(const Weave& weave, const PortOrder& ports, Index band) {
  Drift<BigInt> drift;
  for_each_run(
      ports.on(band), [&](StripEnd end) { return port_of(weave.slicing, end).column; },
      [&](std::span<const StripEnd> column) {
        std::array<BigInt, 2> slopes;
        for (const StripEnd end : column) {
          slopes[static_cast<std::size_t>(port_of(weave.slicing, end).rim)] =
              weave.slopes[strip_of(end)];
        }
        if (slopes[0] != 0 || slopes[1] != 0) drift.pass(slopes[0], slopes[1]);
      });
  if (drift.front != drift.back) {
    throw Error(ErrorKind::bad_route,
                fmt::format("the weave is not balanced: the slopes add up to {} on the low rim and "
                            "to {} on the high rim",
                            to_text(-drift.front), to_text(-drift.back)),
                fmt::format("band {}", band));
  }
  return drift;
}

}  // namespace detail

namespace {

/// The strands that pass each corner of a band, in total. There are `h` at its seam.
BigInt strands_at_corners(const Weave& weave, const detail::PortOrder& ports, Index band,
                          BigInt h) {
  const std::span<const detail::StripEnd> ends = ports.on(band);
  auto end = ends.begin();
  BigInt total = 0;
  for (const RimCorner& corner : weave.slicing.corners_of(weave.slicing.bands[band])) {
    for (; end != ends.end() && port_of(weave.slicing, *end).column < corner.column; ++end) {
      const BigInt& slope = weave.slopes[strip_of(*end)];
      port_of(weave.slicing, *end).rim == Rim::low ? h += slope : h -= slope;
    }
    total += h;
  }
  return total;
}

}  // namespace

Weave blank_weave(Slicing slicing) {
  Weave weave{std::move(slicing), {}, {}};
  weave.slopes.resize(weave.slicing.strips.size());
  weave.twists.resize(weave.slicing.bands.size());
  return weave;
}

// A tread has one piece, and one more at each corner. Each of its ends changes the extent of at
// most one neighbour, and at a port the owner of one rim, which may cut a hung face.
Counts count_weave(const Weave& weave) {
  const Slicing& slicing = weave.slicing;
  if (weave.slopes.size() != slicing.strips.size() || weave.twists.size() != slicing.bands.size()) {
    throw Error(ErrorKind::bad_route,
                "a weave needs one slope for each strip and one twist for each band");
  }
  Counts counts{.vertices = slicing.vertices, .bands = slicing.bands.size()};
  for (std::size_t i = 0; i < slicing.strips.size(); ++i) {
    const BigInt strands = abs(weave.slopes[i]);
    counts.treads += strands;
    counts.predicted_pieces += 5 * strands;
    if (slicing.strips[i].lower.z != slicing.strips[i].upper.z)
      counts.predicted_pieces += strands + 1;
  }
  const detail::PortOrder ports(slicing);
  for (Index band = 0; band < slicing.bands.size(); ++band) {
    if (weave.twists[band] < 0)
      throw Error(ErrorKind::bad_route, "a twist is negative", fmt::format("band {}", band));
    const detail::Drift<BigInt> drift = drift_of(weave, ports, band);
    const BigInt h = drift.need + weave.twists[band];
    const BigInt from_seam = drift.flux() == 0 ? drift.loops(h) : h;
    counts.refinement = std::max(counts.refinement, drift.lanes(h));
    counts.treads += from_seam;
    counts.predicted_pieces += 3 * from_seam + strands_at_corners(weave, ports, band, h);
  }
  return counts;
}

WovenNet unfold_weave(Weave weave, std::uint64_t max_pieces) {
  Counts counts = count_weave(weave);
  const std::size_t predicted = detail::pieces_within(counts, max_pieces);
  const detail::Wiring wiring = detail::wire(weave, counts);
  Layout layout = detail::lay_out(detail::WeaveCourse(weave, wiring), predicted);
  return {std::move(weave), std::move(counts), std::move(layout.net),
          std::move(layout.first_piece)};
}

}  // namespace orthounfold
