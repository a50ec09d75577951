#pragma once

// One part of a net on its page.

#include <optional>
#include <string>
#include <vector>

#include "orthounfold/draw/paper/tabs.hpp"

namespace orthounfold::detail {

class PartPainter {
 public:
  /// The parts that will be painted must be in their places.
  PartPainter(const Subject& subject, const Division& division, const Medium& medium);

  /// Rows have their numbers at their two ends. Other parts have their own inside, and those of
  /// their neighbours on the joints.
  enum class Numbering : std::uint8_t { rows, parts };

  void paint(Canvas& canvas, Index part, Numbering numbering) const;

  [[nodiscard]] std::vector<std::string> notes() const;
  [[nodiscard]] std::size_t joins_without_tab() const {
    return gluing_ ? gluing_->joins_without_tab : 0;
  }

 private:
  [[nodiscard]] std::array<Xy, 2> corners_of(Index fragment) const;
  void paint_fragment(Canvas& canvas, Index fragment, std::vector<Lip>& lips) const;
  void paint_overlaps(Canvas& canvas, Index fragment) const;
  void paint_cuts(Canvas& canvas, Index part, std::span<const Lip> lips) const;
  void paint_gluing(Canvas& canvas, Index part) const;
  void paint_spiral(Canvas& canvas, Index fragment) const;
  void paint_curve(Canvas& canvas, Index fragment) const;
  void paint_band_numbers(Canvas& canvas, const Part& row, Index taken) const;
  void paint_break(Canvas& canvas, const Part& row, std::size_t number, double side) const;

  /// Returns the fragment that bears the number.
  Index paint_part_number(Canvas& canvas, Index part) const;
  void paint_neighbours(Canvas& canvas, Index part) const;

  const Subject& subject_;
  const Division& division_;
  const Medium& medium_;
  std::optional<CreasePattern> pattern_;
  std::optional<Gluing> gluing_;
  std::vector<Step> steps_;
};

/// What the lines and colours of those parts mean.
std::vector<LegendEntry> net_legend(const Subject& subject, const Medium& medium);

}  // namespace orthounfold::detail
