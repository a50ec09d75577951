// One curve on any solid, by Dehn twists along hoops and bands. See docs/algorithms/weave.md for
// the argument.

#include <algorithm>
#include <cassert>
#include <stdexcept>
#include <utility>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/weave/wiring.hpp"

namespace orthounfold {
namespace {

using namespace detail;

/// Bounds both the time and the memory, which are otherwise at least quadratic on a deep solid.
constexpr std::uint64_t most_words = std::uint64_t{1} << 29;

/// Follows the cycles of the cross-sections between two planes across x.
class HoopFinder {
 public:
  HoopFinder(const Slicing& slicing, const PortOrder& ports)
      : slicing_(slicing), rims_(slicing, ports) {}

  /// The hoop through a strip's leftmost column, as the ends by which it enters a band.
  void follow(StripEnd start, std::vector<StripEnd>& hoop) const {
    const Rank x = slicing_.strips[strip_of(start)].x_low;
    hoop.clear();
    for (StripEnd end = start; hoop.empty() || end != start; end = far_end(across(end, x)))
      hoop.push_back(end);
  }

 private:
  /// The last column, heading +1, of those that a strip has on a rim.
  [[nodiscard]] Column last_column(StripEnd end) const {
    const Strip& strip = slicing_.strips[strip_of(end)];
    const Port& port = port_of(slicing_, end);
    return port.column + (port.top ? strip.x_high - strip.x_low - 1 : 0);
  }

  /// The strip that meets the band's other rim in the same column.
  [[nodiscard]] StripEnd across(StripEnd end, Rank x) const {
    const Port& port = port_of(slicing_, end);
    const Column column =
        port.column + port.heading() * Column{x - slicing_.strips[strip_of(end)].x_low};
    const std::span<const StripEnd> rim = rims_.on(RimOrder::number(port.band, opposite(port.rim)));
    const auto found = std::ranges::lower_bound(rim, column, {},
                                                [&](StripEnd other) { return last_column(other); });
    assert(found != rim.end());
    return *found;
  }

  const Slicing& slicing_;
  RimOrder rims_;
};

}  // namespace

Weave hoops(Slicing slicing) {
  Weave weave = blank_weave(std::move(slicing));
  const std::size_t bands = weave.slicing.bands.size();
  begin_stage("adding hoops", bands);
  const PortOrder ports(weave.slicing);
  const HoopFinder finder(weave.slicing, ports);
  const auto band_of = [&](StripEnd end) { return port_of(weave.slicing, end).band; };

  std::vector<BigInt> strands(bands);  // Over every column; zero until a band is reached.
  strands[0] = 1;
  std::vector<Index> reached{0};
  std::vector<StripEnd> hoop;
  std::vector<Index> fresh;
  std::uint64_t work = 0;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const StripEnd end : ports.on(reached[next])) {
      if (strands[band_of(far_end(end))] != 0) continue;
      finder.follow(end, hoop);
      BigInt crossings = 0;
      fresh.clear();
      for (const StripEnd entry : hoop) {
        crossings += strands[band_of(entry)];
        if (strands[band_of(entry)] == 0) fresh.push_back(band_of(entry));
      }
      work += hoop.size() * (msb(crossings) / 64 + 1);
      if (work > most_words)
        throw Error(ErrorKind::limit,
                    "the hoops are past the limit of 2^29 words of arithmetic; the weave's search "
                    "has no such limit");
      for (const StripEnd entry : hoop) weave.slopes[strip_of(entry)] += crossings;
      for (const Index band : fresh) {
        if (strands[band] == 0) reached.push_back(band);
        strands[band] += crossings;
      }
      report_done(reached.size());
    }
  }
  if (reached.size() != bands) throw std::logic_error("the strips do not connect the bands");

  // Sliding the crossings to the ports can need more strands. Each twist adds the flux.
  for (Index band = 0; band < bands; ++band) {
    const Drift<BigInt> drift = drift_of(weave, ports, band);
    BigInt& twist = weave.twists[band];
    twist = strands[band] - drift.need;
    if (twist < 0) twist += (drift.flux() - 1 - twist) / drift.flux() * drift.flux();
  }
  return weave;
}

}  // namespace orthounfold
