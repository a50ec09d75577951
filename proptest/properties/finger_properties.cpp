// The steps of the proof in docs/algorithms/fingers.md.

#include <set>

#include <fmt/format.h>

#include "orthounfold/weave/fingers.hpp"
#include "proptest/oracles/strands.hpp"
#include "proptest/properties/properties.hpp"

namespace orthounfold::proptest {
namespace {

const detail::FingerWorkings& fingers_of(const Subject& subject) {
  return dynamic_cast<const detail::FingerWorkings&>(*subject.outcome.workings);
}

template <class Check>
Violation on_each_band(const Subject& subject, Check check) {
  const Strands strands = follow_strands(fingers_of(subject).weave);
  for (std::size_t band = 0; band < strands.bands.size(); ++band) {
    if (const Violation violation = check(strands.bands[band]))
      return fmt::format("band {}: {}", band, *violation);
  }
  return std::nullopt;
}

}  // namespace

// The algorithm would turn back at a junction that it has pushed. The proof says that it never
// must.
Violation no_junction_is_pushed_twice(const Subject& subject) {
  const detail::FingerWorkings& fingers = fingers_of(subject);
  const detail::Junctions junctions(fingers.weave.slicing);
  std::set<Index> pushed;
  for (const detail::StripEnd corner : fingers.pushes) {
    if (!pushed.insert(junctions.at(corner)).second) return "a junction is pushed twice";
  }
  if (fingers.dead_ends > 0 && junctions.highest_degree() <= 3)
    return "a walk came back to a junction that was pushed";
  return std::nullopt;
}

Violation every_band_has_flux_2(const Subject& subject) {
  return on_each_band(subject, [](const BandStrands& band) -> Violation {
    if (band.sums == std::array{2, 2}) return std::nullopt;
    return fmt::format("the slopes add up to {} and {}", band.sums[0], band.sums[1]);
  });
}

Violation spans_are_at_most_4(const Subject& subject) {
  return on_each_band(subject, [](const BandStrands& band) -> Violation {
    if (band.spans[0] <= 4 && band.spans[1] <= 4) return std::nullopt;
    return fmt::format("the spans are {} and {}", band.spans[0], band.spans[1]);
  });
}

Violation two_strands_cross_each_band(const Subject& subject) {
  return on_each_band(subject, [](const BandStrands& band) {
    return band.crossing == 2 ? Violation() : fmt::format("{} strands cross", band.crossing);
  });
}

// Each second free lane is on a band that lies on a handle of its own.
Violation only_handles_add_free_lanes(const Subject& subject) {
  std::size_t added = 0;
  Violation violation = on_each_band(subject, [&](const BandStrands& band) {
    const int free = band.free_lanes();
    added += free == 2 ? 1 : 0;
    return free == 1 || free == 2 ? Violation() : fmt::format("{} lanes are free", free);
  });
  if (violation || added <= subject.solid.genus()) return violation;
  return fmt::format("{} bands have a second free lane, on a solid of genus {}", added,
                     subject.solid.genus());
}

}  // namespace orthounfold::proptest
