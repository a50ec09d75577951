#pragma once

// A net, and as much as is known of how it came about.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/draw/medium.hpp"
#include "orthounfold/net/crease_pattern.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::detail {

/// Refers to all that it was made from.
struct Subject {
  const Net& net;
  std::span<const std::size_t> first_piece;  ///< Empty for a net without bands.
  Axis axis = Axis::y;
  std::function<std::vector<Step>()> staircase;
  const Solid* solid = nullptr;  ///< If it is known.
  std::optional<Failure> failure;

  /// Nothing for a piece of a forward or rearward face, or if there are no bands.
  [[nodiscard]] std::optional<Index> band_of(std::size_t piece) const;
  [[nodiscard]] Color color_of(std::size_t piece) const;
  [[nodiscard]] bool fails(std::size_t piece) const;

  /// Whether it is known to be valid: by the verifier, or because an algorithm of ours has bands
  /// for it.
  [[nodiscard]] bool is_sound() const {
    return !failure && (solid != nullptr || !first_piece.empty());
  }

  /// Says how an invalid net fails. Empty for any other.
  [[nodiscard]] std::string warning() const;

  /// Nothing where pieces overlap or have no area. All sides then count as cuts.
  [[nodiscard]] std::optional<std::vector<Hinge>> hinges() const;
  [[nodiscard]] std::optional<CreasePattern> pattern() const;
};

Subject subject_of(const Unfolding& unfolding);
Subject subject_of(const WovenNet& woven);
Subject subject_of(const Solid& solid, const Net& net);

/// With the bands, if the outcome has kept them.
Subject subject_of(const Solid& solid, const Outcome& outcome);

inline constexpr std::size_t max_solid_pieces = 100'000;

struct NetPages {
  Pages pages;
  std::vector<std::string> notes;  ///< What the user should be told.
};

NetPages net_pages(const Subject& subject, const NetView& view, const Medium& medium);
Pages solid_pages(const Subject& subject, const SolidView& view, const Medium& medium);

/// Without any net. It may have as many faces as a net may have pieces.
Pages solid_pages(const Solid& solid, const SolidView& view, const Medium& medium);

Pages tree_pages(const Plan& plan, const TreeView& view, const Medium& medium);
Pages band_pages(const Plan& plan, Index node, const Medium& medium);
Pages band_pages(const Weave& weave, Index band, const Medium& medium);

/// Such as "48", "2^100" or "3·2^100".
std::string short_text(Scaled number);

/// Throws a usage error unless there is such a band.
void check_band(const Slicing& slicing, Index band);

}  // namespace orthounfold::detail
