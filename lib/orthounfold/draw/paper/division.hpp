#pragma once

// A net in parts, each of which fits a page.

#include <optional>
#include <vector>

#include "orthounfold/draw/paper/parts.hpp"
#include "orthounfold/draw/subject.hpp"

namespace orthounfold::detail {

/// Where a piece lies in several parts, it is split into *fragments*. Every other piece is one.
struct Division {
  Net net = WideNet();         ///< Of the fragments.
  Int128 zoom = 1;             ///< Its numbers are this many times those of the subject's net.
  std::vector<Index> source;   ///< For each fragment, its piece.
  std::vector<Index> part_of;  ///< For each fragment.
  std::vector<Part> parts;     ///< Their `pieces` are fragments.

  /// Those within one part. Nothing if the subject has none.
  std::optional<std::vector<Hinge>> hinges;
  std::vector<Hinge> joints;  ///< The hinges between two parts.
};

/// By straight cuts from top to bottom. In a net of bands, each such row is connected.
Division divide_into_rows(const Subject& subject, std::vector<Part> rows);

/// Into few connected parts that fit `room`, along short hinges, and straight across pieces that
/// are too large. The net must be valid. Nothing if that would take far too many parts. Takes
/// O(p log p) time for p pieces.
std::optional<Division> divide_along_hinges(const Subject& subject, const Ruling& ruling, Xy room);

}  // namespace orthounfold::detail
