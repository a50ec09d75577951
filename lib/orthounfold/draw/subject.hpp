#pragma once

// A net, and as much as is known of how it came about.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/draw/draw.hpp"
#include "orthounfold/draw/render.hpp"
#include "orthounfold/net/crease_pattern.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::detail {

/// Refers to all that it was made from.
struct Subject {
  const Net& net;
  std::span<const std::size_t> first_piece;  ///< Empty for a net without bands.
  Axis axis = Axis::y;
  std::function<std::vector<Step>()> staircase;
  const Solid* solid = nullptr;  ///< For a net from elsewhere, which may be invalid.
  std::optional<Failure> failure;

  /// Nothing for a piece of a forward or rearward face, or if there are no bands.
  [[nodiscard]] std::optional<Index> band_of(std::size_t piece) const;
  [[nodiscard]] Color color_of(std::size_t piece) const;
  [[nodiscard]] bool fails(std::size_t piece) const;

  /// Where pieces overlap or have no area, all sides count as cuts.
  [[nodiscard]] std::optional<CreasePattern> pattern() const;
};

Subject subject_of(const Unfolding& unfolding);
Subject subject_of(const WovenNet& woven);
Subject subject_of(const Solid& solid, const Net& net);

/// With the bands, if the outcome has kept them.
Subject subject_of(const Solid& solid, const Outcome& outcome);

inline constexpr std::size_t max_solid_pieces = 100'000;

/// `paged` is for a PDF.
Pages net_pages(const Subject& subject, const NetView& view, const Sheet& sheet, bool paged);
Pages solid_pages(const Subject& subject, const SolidView& view);

/// Such as "48", "2^100" or "3·2^100".
std::string short_text(Scaled number);

/// Throws a usage error unless there is such a band.
void check_band(const Slicing& slicing, Index band);

}  // namespace orthounfold::detail
