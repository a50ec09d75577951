#pragma once

#include <cstdint>
#include <vector>

#include "orthounfold/core/random.hpp"
#include "orthounfold/weave/loom.hpp"

namespace orthounfold::detail {

/// Finds short random circuits: closed walks over the ports, any multiple of which keeps a weave
/// balanced. The walk carries a sign, the heading of the strand that it adds. It may step along a
/// rim; across a band, which adds to the flux; or across a strip, which adds to the slope, and
/// reverses the sign if both ends are on low rims or both on high ones.
class Circuits {
 public:
  Circuits(const Loom& loom, Random& random);

  /// The crossings with which a circuit begins.
  struct Start {
    Index post;   ///< It crosses this post's strip,
    bool behind;  ///< before that the post's band,
    bool ahead;   ///< and after it the band at the strip's other end.
  };

  /// The rest is a shortest way back that undoes none of them, under noisy costs: very noisy ones
  /// if `wild`. False if there is none.
  bool find(Start start, bool wild, std::vector<Trial::Change>& changes);

  /// The states that all searches have expanded: a measure of time that needs no clock.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  /// Twice a post, plus 1 for the sign -1.
  using State = Index;

  struct Label {
    std::uint32_t round = 0;
    std::uint32_t cost = 0;
    State from = no_index;
    bool by_strip = false;
  };

  [[nodiscard]] State over_strip(State state) const;
  [[nodiscard]] std::int32_t gain(State state) const;
  Label& label(std::size_t side, State state) { return labels_[2 * std::size_t{state} + side]; }
  void prefetch_beyond(std::size_t side, State state);
  void reach(std::size_t side, State state, Label way, std::uint32_t step);
  void expand(std::size_t side, State state);
  void add_crossing(State state, std::vector<Trial::Change>& changes) const;

  const Loom& loom_;
  Random& random_;
  std::vector<Label> labels_;
  std::vector<std::uint64_t> heap_;
  std::uint32_t round_ = 0;
  std::uint64_t work_ = 0;
  bool wild_ = false;
  std::uint64_t noise_ = 0;
  Index first_strip_ = no_index;
  std::int32_t first_slope_ = 0;
  std::array<Index, 2> first_bands_{};
  std::array<std::int32_t, 2> first_gains_{};
};

}  // namespace orthounfold::detail
