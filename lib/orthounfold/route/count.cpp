#include "orthounfold/route/count.hpp"

#include <algorithm>

namespace orthounfold {
namespace {

/// A sum of Scaled terms, in time and space linear in the largest exponent.
class ScaledSum {
 public:
  void add(std::uint64_t factor, std::uint32_t doublings) {
    const std::size_t limb = doublings / limb_bits;
    if (limbs_.size() <= limb) limbs_.resize(limb + 1);
    limbs_[limb] += Int128{factor} << (doublings % limb_bits);
  }

  [[nodiscard]] BigInt total() const {
    std::vector<std::uint16_t> digits;
    Int128 carry = 0;
    for (std::size_t i = 0; i < limbs_.size() || carry != 0; ++i) {
      if (i < limbs_.size()) carry += limbs_[i];
      digits.push_back(static_cast<std::uint16_t>(carry));
      carry >>= limb_bits;
    }
    BigInt sum;
    if (!digits.empty()) import_bits(sum, digits.begin(), digits.end(), limb_bits, false);
    return sum;
  }

 private:
  // A term has at most 64 + 15 bits, which leaves room for 2^48 of them in a limb.
  static constexpr unsigned limb_bits = 16;
  std::vector<Int128> limbs_;
};

BigInt value_of(Scaled number) { return BigInt(number.factor) << number.doublings; }

/// How many sides of its band a cable touches.
std::uint64_t sides_touched(const BandTree& tree, Index node, const Cable& cable) {
  const std::span<const RimCorner> corners = tree.slicing.corners_of(tree.band(node));
  const auto side_of = [&](Column column) {
    return std::ranges::upper_bound(corners, column, {}, &RimCorner::column) - corners.begin();
  };
  const Column from = column_of(tree, node, cable.start);
  const Column to = column_of(tree, node, cable.end);
  const std::ptrdiff_t crossed = cable.direction * (side_of(to) - side_of(from));
  const bool wraps = cable.direction * (to - from) <= 0;
  return static_cast<std::uint64_t>(1 + crossed + (wraps ? std::ssize(corners) : 0));
}

/// The pieces that a strand's end adds, in halves. Each slot changes one neighbour's extent. At a
/// port of positive height it also has a slice of the strip. Two ends share a jog's slot or a
/// slice.
std::uint64_t half_pieces_at(const BandTree& tree, Index node, Stop stop) {
  const std::optional<Crossing> crossing = crossing_at(tree, node, stop);
  if (!crossing) return 1;
  return crossing->near.z == crossing->far.z ? 2 : 3;
}

}  // namespace

Counts count(const BandTree& tree, const Route& route) {
  // Where a cable ends, both of its neighbours may change, and so may the owner of each rim.
  constexpr std::uint64_t pieces_per_cable = 4;
  Scaled max_visits;
  ScaledSum treads;
  ScaledSum half_pieces;
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    const Scaled visits = route.bands[node].visits;
    max_visits = std::max(max_visits, visits);
    for (const Cable& cable : route.cables_of(node)) {
      const std::uint64_t halves = 2 * sides_touched(tree, node, cable) +
                                   half_pieces_at(tree, node, cable.start) +
                                   half_pieces_at(tree, node, cable.end);
      treads.add(cable.strands, visits.doublings);
      half_pieces.add(cable.strands * halves, visits.doublings);
    }
  }
  const auto faces = std::ranges::count_if(
      tree.slicing.strips, [](const Strip& strip) { return strip.lower.z != strip.upper.z; });
  return {
      .vertices = tree.slicing.vertices,
      .bands = tree.nodes.size(),
      .caps = tree.nodes[0].caps,
      .max_visits = value_of(max_visits),
      .refinement = value_of(route.refinement()),
      .treads = treads.total(),
      .predicted_pieces = half_pieces.total() / 2 + pieces_per_cable * route.cables.size() + faces};
}

}  // namespace orthounfold
