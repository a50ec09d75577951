// Overlap, by a sweep in X that also finds which pieces touch.

#include <algorithm>
#include <bit>
#include <iterator>
#include <map>

#include "orthounfold/core/radix_sort.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/net/topology.hpp"

namespace orthounfold::detail {
namespace {

/// The pieces in order of x. Each is sorted as one word, its number below the leading bits of its
/// x, which takes half the time and memory of a pair.
template <class Int>
class XOrder {
 public:
  explicit XOrder(const std::vector<Piece<Int>>& pieces)
      : number_bits_(static_cast<int>(std::bit_width(pieces.size()))) {
    if (pieces.empty()) return;
    Int least = pieces.front().x;
    Int most = least;
    words_.reserve(pieces.size());
    for (const Piece<Int>& piece : pieces) {
      least = std::min(least, piece.x);
      most = std::max(most, piece.x);
      words_.push_back(static_cast<std::uint64_t>(piece.x));
    }
    int dropped = 0;
    while (Int128{most - least} >> dropped >> (64 - number_bits_) != 0) ++dropped;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const std::uint64_t leading =
          dropped == 0 ? words_[i] - static_cast<std::uint64_t>(least)
                       : static_cast<std::uint64_t>((pieces[i].x - least) >> dropped);
      words_[i] = leading << number_bits_ | i;
    }
    sort_words(static_cast<std::uint64_t>((most - least) >> dropped));
    for (auto run = words_.begin(); dropped > 0 && run != words_.end();) {
      const auto end = std::find_if(run, words_.end(), [&](std::uint64_t word) {
        return (word ^ *run) >> number_bits_ != 0;
      });
      std::ranges::sort(run, end, {},
                        [&](std::uint64_t word) { return pieces[number_of(word)].x; });
      run = end;
    }
  }

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  Index operator[](std::size_t place) const { return number_of(words_[place]); }

 private:
  void sort_words(std::uint64_t most_leading) {
    if (words_.size() < radix_threshold)
      return sort_by(words_, [](std::uint64_t word) { return word; });
    std::vector<std::uint64_t> buffer;
    radix_sort(
        std::span(words_), [shift = number_bits_](std::uint64_t word) { return word >> shift; },
        static_cast<int>(std::bit_width(most_leading)), buffer);
  }

  [[nodiscard]] Index number_of(std::uint64_t word) const {
    return static_cast<Index>(word & ((std::uint64_t{1} << number_bits_) - 1));
  }

  int number_bits_;
  std::vector<std::uint64_t> words_;
};

/// A piece that the sweep has reached.
template <class Int>
struct Reached {
  Int x_high;
  Int y_low;
  Int y_high;
  Index piece;
};

template <class Int>
class Sweep {
 public:
  explicit Sweep(const BasicNet<Int>& net) : net_(net), order_(net.pieces) {
    contacts_.touching.reserve(2 * net.pieces.size());
  }

  Contacts run() && {
    if (!run_thin()) {
      contacts_.touching.clear();
      run_skyline();
    }
    return std::move(contacts_);
  }

 private:
  [[nodiscard]] Reached<Int> reach(Index i) const {
    const Piece<Int>& piece = net_.pieces[i];
    return {piece.x + piece.width, piece.y, piece.y + piece.height, i};
  }

  /// Compares a piece that starts at `x` with one that started no later. False on overlap.
  bool meet(const Reached<Int>& old, const Reached<Int>& fresh, Int x) {
    if (old.y_low < fresh.y_high && fresh.y_low < old.y_high) {
      if (old.x_high > x) return report_overlap(old, fresh);
      if (old.x_high == x) contacts_.touching.push_back({old.piece, fresh.piece});
    } else if (old.x_high > x) {
      if (old.y_high == fresh.y_low) contacts_.touching.push_back({old.piece, fresh.piece});
      if (fresh.y_high == old.y_low) contacts_.touching.push_back({fresh.piece, old.piece});
    }
    return true;
  }

  bool report_overlap(const Reached<Int>& old, const Reached<Int>& fresh) {
    contacts_.overlap = {std::min(old.piece, fresh.piece), std::max(old.piece, fresh.piece)};
    return false;
  }

  /// The fast path, for nets that no vertical line meets in many pieces: compares each piece with
  /// all that are still in reach. Gives up, and returns false, if those become too many.
  bool run_thin() {
    std::array<Reached<Int>, 32> live{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < order_.size(); ++i) {
      if (i + lookahead < order_.size()) prefetch(net_.pieces[order_[i + lookahead]]);
      const Reached<Int> fresh = reach(order_[i]);
      const Int x = net_.pieces[fresh.piece].x;
      std::size_t kept = 0;
      for (std::size_t j = 0; j < count; ++j) {
        if (live[j].x_high < x) continue;
        if (!meet(live[j], fresh, x)) return true;
        live[kept++] = live[j];
      }
      if (kept == live.size()) return false;
      live[kept] = fresh;
      count = kept + 1;
    }
    return true;
  }

  /// The general path. The skyline maps each Y-interval to the last piece that covered it, and a
  /// new piece meets the intervals that it replaces and the two beside them.
  void run_skyline() {
    std::map<Int, Reached<Int>> skyline;  // By `y_low`; disjoint.
    for (std::size_t i = 0; i < order_.size(); ++i) {
      const Reached<Int> fresh = reach(order_[i]);
      const Int x = net_.pieces[fresh.piece].x;
      auto next = skyline.lower_bound(fresh.y_low);
      if (next != skyline.begin() && std::prev(next)->second.y_high >= fresh.y_low) --next;
      while (next != skyline.end() && next->first <= fresh.y_high) {
        const Reached<Int> old = next->second;
        if (!meet(old, fresh, x)) return;
        if (old.y_low == fresh.y_high) break;
        if (old.y_low < fresh.y_low) {
          (next++)->second.y_high = std::min(old.y_high, fresh.y_low);
        } else {
          next = skyline.erase(next);
        }
        if (old.y_high > fresh.y_high) {
          skyline.emplace(fresh.y_high,
                          Reached<Int>{old.x_high, fresh.y_high, old.y_high, old.piece});
          break;
        }
      }
      skyline.emplace(fresh.y_low, fresh);
    }
  }

  const BasicNet<Int>& net_;
  XOrder<Int> order_;
  Contacts contacts_;
};

}  // namespace

template <class Int>
Contacts find_contacts(const BasicNet<Int>& net) {
  return Sweep<Int>(net).run();
}

template Contacts find_contacts(const NarrowNet&);
template Contacts find_contacts(const WideNet&);

}  // namespace orthounfold::detail
