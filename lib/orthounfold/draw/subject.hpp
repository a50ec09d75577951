#pragma once

// A net, and as much as is known of how it came about.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/draw/medium.hpp"
#include "orthounfold/draw/overlap.hpp"
#include "orthounfold/net/crease_pattern.hpp"
#include "orthounfold/unfolder/curve_line.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::detail {

/// For a curve, whose turned strands have a colour of their own.
constexpr Pen curve_pen(bool turned) {
  return {turned ? Color{0.05, 0.3, 0.9} : Color{0.8, 0.1, 0.15}, 0.6};
}

/// Of all bands under such a curve.
inline constexpr Color under_curve_color{1, 0.93, 0.72};

inline constexpr Color failing_color{1, 0.6, 0.55};
inline constexpr Color overlap_color{0.72, 0.5, 0.95};

/// Refers to all that it was made from.
struct Subject {
  const Net& net;
  std::span<const std::size_t> first_piece;  ///< Empty for a net without bands.
  Axis axis = Axis::y;
  std::function<std::vector<Step>()> staircase;
  const Solid* solid = nullptr;  ///< If it is known.
  std::optional<Failure> failure;
  std::span<const CurveLine> curve;  ///< Instead of a staircase, in the order of the pieces.

  [[nodiscard]] std::span<const CurveLine> curve_in(Index piece) const;

  /// Nothing for a piece of a forward or rearward face, or if there are no bands.
  [[nodiscard]] std::optional<Index> band_of(std::size_t piece) const;
  [[nodiscard]] Color color_of(std::size_t piece) const;
  [[nodiscard]] std::string colors_in_words() const;
  [[nodiscard]] bool fails(std::size_t piece) const;

  /// Whether it is known to be valid: by the verifier, or because an algorithm of ours has bands
  /// for it.
  [[nodiscard]] bool is_sound() const {
    return !failure && (solid != nullptr || !first_piece.empty());
  }

  /// Says how an invalid net fails. Empty for any other.
  [[nodiscard]] std::string warning() const;

  /// Nothing if a piece is no rectangle. All sides then count as cuts.
  [[nodiscard]] std::optional<std::vector<Hinge>> hinges() const;
  [[nodiscard]] std::optional<CreasePattern> pattern() const;
  [[nodiscard]] std::span<const Overlap> overlaps() const;

  mutable std::optional<std::vector<Overlap>> known_overlaps;  ///< Every page asks for them.
};

Subject subject_of(const Unfolding& unfolding);
Subject subject_of(const WovenNet& woven);
Subject subject_of(const Solid& solid, const Net& net);

/// With the bands, if the outcome has kept them and its net is valid.
Subject subject_of(const Solid& solid, const Outcome& outcome);

}  // namespace orthounfold::detail
