#include "proptest/oracles/strands.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <utility>

#include "orthounfold/core/disjoint_sets.hpp"

namespace orthounfold::proptest {
namespace {

/// Where one strand meets a rim.
struct Landing {
  Index slot;  ///< Numbered over all strips. It is the same at a strip's two ends.
  bool high;
  bool arrives;
};

/// Of one band, by column.
using Landings = std::map<Column, std::vector<Landing>>;

/// Once round a band, with `start` strands at the seam. Strands are named 0 to `start` - 1 there,
/// and by the following numbers at the landings.
struct Lap {
  std::vector<std::pair<Index, Index>> joints;
  std::vector<Landing> landings;
  int lanes = 0;
};

/// Returns the strand that leaves, if one does.
std::optional<Index> land(const Landing& landing, Index name, std::deque<Index>& strands) {
  if (landing.arrives) {
    landing.high ? strands.push_back(name) : strands.push_front(name);
    return std::nullopt;
  }
  const Index leaving = landing.high ? strands.back() : strands.front();
  landing.high ? strands.pop_back() : strands.pop_front();
  return leaving;
}

/// Nothing if a column is left bare, or a strand leaves in the column where it came.
std::optional<Lap> run_lap(const Landings& columns, Index start) {
  Lap lap;
  std::deque<Index> strands;
  for (Index i = 0; i < start; ++i) strands.push_back(i);
  int front = 0;
  int least = 0;
  int most = static_cast<int>(start);
  for (const auto& [column, landings] : columns) {
    if (std::ranges::count(landings, false, &Landing::arrives) > std::ssize(strands))
      return std::nullopt;
    for (const Landing& landing : landings) {
      const auto name = static_cast<Index>(start + lap.landings.size());
      lap.landings.push_back(landing);
      const std::optional<Index> left = land(landing, name, strands);
      if (left) lap.joints.emplace_back(*left, name);
      if (!landing.high) front += left ? 1 : -1;
      least = std::min(least, front);
      most = std::max(most, front + static_cast<int>(strands.size()));
    }
    if (strands.empty()) return std::nullopt;
  }
  for (Index i = 0; i < start; ++i) lap.joints.emplace_back(strands.at(i), i);
  lap.lanes = most - least;
  return lap;
}

void add_sums(const Landings& columns, BandStrands& band) {
  std::array<int, 2> least{};
  std::array<int, 2> most{};
  for (const auto& [column, landings] : columns) {
    for (const Landing& landing : landings) {
      const std::size_t rim = landing.high ? 1 : 0;
      band.sums[rim] += landing.arrives != landing.high ? 1 : -1;
      least[rim] = std::min(least[rim], band.sums[rim]);
      most[rim] = std::max(most[rim], band.sums[rim]);
    }
  }
  band.spans = {most[0] - least[0], most[1] - least[1]};
}

void follow_band(const Landings& columns, Index twist, BandStrands& band,
                 detail::DisjointSets& curves) {
  Index start = 1;
  while (!run_lap(columns, start)) ++start;
  start += twist;
  const Lap lap = run_lap(columns, start).value();
  detail::DisjointSets strands(start + lap.landings.size());
  for (const auto& [a, b] : lap.joints) strands.unite(a, b);
  std::map<Index, Landing> first_end;
  for (Index i = 0; i < lap.landings.size(); ++i) {
    const auto [other, is_first] = first_end.emplace(strands.find(start + i), lap.landings[i]);
    if (is_first) continue;
    curves.unite(other->second.slot, lap.landings[i].slot);
    band.crossing += other->second.high != lap.landings[i].high ? 1 : 0;
  }
  band.lanes = lap.lanes;
  band.loops = static_cast<int>(strands.sets() - first_end.size());
}

}  // namespace

Strands follow_strands(const Weave& weave) {
  const Slicing& slicing = weave.slicing;
  std::vector<Landings> bands(slicing.bands.size());
  Index slots = 0;
  for (std::size_t strip = 0; strip < slicing.strips.size(); ++strip) {
    const int slope = weave.slopes[strip].convert_to<int>();
    const auto count = static_cast<Index>(std::abs(slope));
    for (const Port& port : {slicing.strips[strip].lower, slicing.strips[strip].upper}) {
      const bool high = port.rim == Rim::high;
      for (Index i = 0; i < count; ++i)
        bands[port.band][port.column].push_back(
            {slots + (port.top ? i : count - 1 - i), high, high == (slope < 0)});
    }
    slots += count;
  }
  Strands result{std::vector<BandStrands>(bands.size())};
  for (std::size_t band = 0; band < bands.size(); ++band) {
    add_sums(bands[band], result.bands[band]);
    result.balanced = result.balanced && result.bands[band].sums[0] == result.bands[band].sums[1];
  }
  if (!result.balanced) return result;
  detail::DisjointSets curves(slots);
  for (std::size_t band = 0; band < bands.size(); ++band)
    follow_band(bands[band], weave.twists[band].convert_to<Index>(), result.bands[band], curves);
  result.curves = curves.sets();
  return result;
}

}  // namespace orthounfold::proptest
