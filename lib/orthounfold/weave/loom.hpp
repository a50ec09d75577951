#pragma once

// The weave under the search: it prices a change, and makes it if one curve remains.

#include <cstdint>
#include <optional>
#include <vector>

#include "orthounfold/core/random.hpp"
#include "orthounfold/weave/curve.hpp"
#include "orthounfold/weave/strain.hpp"
#include "orthounfold/weave/weaving.hpp"

namespace orthounfold::detail {

/// A port, at its place in a PortOrder.
struct Post {
  Index strip;
  Index band;
  Index twin;  ///< The post at the strip's other end.
  Index cell;
  std::array<Index, 2> along;   ///< The posts before and after it on its rim.
  std::array<Index, 2> across;  ///< Those before and after it on the band's other rim.
  bool high;
  bool top;
  bool upper;
  bool shares_column;  ///< With the next post.
};

/// A balanced change of slopes, and perhaps new twists.
struct Trial {
  struct Change {
    Index post;  ///< Either end of the strip. Each strip comes once.
    std::int32_t slope;
  };
  struct Twist {
    Index band;
    std::int32_t twist;
  };
  std::vector<Change> changes;
  std::vector<Twist> twists;  ///< Of two for one band, the first counts.
};

struct Price {
  std::int64_t energy = 0;  ///< How much the trial adds; see Strain.
  std::int32_t lanes = 0;   ///< The most on a band that it widens.
};

/// A band is *covered* if no closed curve lies wholly on it. The loom keeps the strands that cross
/// strips as one curve, and a covered band covered.
///
/// A band is divided into cells of a few ports each, so a trial costs time only in the cells whose
/// strands it changes. The curve has a bead wherever it crosses a strip or enters a cell.
class Loom {
 public:
  explicit Loom(const Slicing& slicing);

  [[nodiscard]] const std::vector<Post>& posts() const { return posts_; }
  [[nodiscard]] Index first_post(Index band) const { return cell_posts_[bands_[band].first_cell]; }
  [[nodiscard]] Index post_count(Index band) const {
    return first_post(band + 1) - first_post(band);
  }
  [[nodiscard]] Index band_count() const { return static_cast<Index>(bands_.size() - 1); }

  [[nodiscard]] std::int32_t slope(Index strip) const { return slopes_[strip]; }
  [[nodiscard]] std::int32_t flux(Index band) const { return bands_[band].now.flux; }
  [[nodiscard]] std::int32_t lanes(Index band) const { return bands_[band].now.lanes; }
  [[nodiscard]] bool covered(Index band) const { return bands_[band].now.covered; }

  /// Asks the processor for what a walk that leaves this post will read.
  void prefetch(const Post& post) const {
    __builtin_prefetch(&posts_[post.twin]);
    __builtin_prefetch(&posts_[post.twin].upper);
    __builtin_prefetch(&slopes_[post.strip]);
    __builtin_prefetch(&bands_[post.band]);
  }

  /// A random post, near a column that makes the band as wide as it is.
  Index strained_post(Index band, Random& random) const;

  /// Nothing if the trial leaves `needed`, or a band that is covered now, uncovered.
  std::optional<Price> price(const Trial& trial, Index needed);

  /// Makes a change that has a price, unless it would leave several curves.
  bool attempt(const Trial& trial);

  /// The bands of the last trial.
  [[nodiscard]] const std::vector<Index>& touched() const { return touched_; }

  void copy_to(Weave& weave) const;

 private:
  struct BandState {
    std::int32_t twist = 0;
    std::int32_t flux = 0;
    std::int32_t lanes = 1;
    std::int32_t strands = 0;  ///< At the seam, without the loops.
    bool covered = false;
    std::int64_t energy = 0;
  };

  struct BandRecord {
    Index first_cell = 0;
    Index tree = 0;    ///< Where its segment tree lies in `strains_`, with the root at 1.
    Index leaves = 1;  ///< A power of two.
    BandState now;
  };

  /// The beads of a strip's slots, or of a cell's entrance.
  struct Bundle {
    Index first = 0;  ///< In `bead_lists_`.
    Index capacity = 0;
  };

  void add_band(const Slicing& slicing, const PortOrder& ports, Index band);
  void link_posts(Index band);

  /// Writes the trial into the slopes and the strains, and notes what it touches.
  void apply(const Trial& trial);
  void undo(const Trial& trial);
  void refresh(Index cell);
  [[nodiscard]] BandState state_after(const Trial& trial, Index band) const;

  Index bead(Index bundle, std::int32_t place);
  void drop_beads(Index bundle, std::int32_t from, std::int32_t to);
  void rewire_band(Index band, const BandState& state, std::size_t& next_changed);

  /// Returns the strands at the cell's end.
  std::int32_t rewire_cell(Index cell, Index next_cell, std::int32_t strands, std::int32_t lanes);

  std::vector<Post> posts_;
  std::vector<Index> cell_posts_;  // Where each cell begins, and then the number of posts.
  std::vector<BandRecord> bands_;  // With one more at the end.
  std::vector<std::int32_t> slopes_;
  std::vector<std::int32_t> entering_;  // The strands at each cell's start.
  std::vector<Strain> strains_;
  std::vector<Bundle> bundles_;  // The strips', then the cells'.
  std::vector<Index> bead_lists_;
  Curve curve_;

  std::vector<Index> changed_cells_;
  std::vector<Index> touched_;
  std::vector<std::pair<Index, Strain>> old_strains_;
  std::vector<std::pair<Index, std::int32_t>> new_entering_;
  std::vector<Curve::Tip> deque_;
};

}  // namespace orthounfold::detail
