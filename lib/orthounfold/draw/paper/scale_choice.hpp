#pragma once

// How large a net is drawn, unless the user says so.

#include <optional>
#include <vector>

#include "orthounfold/draw/paper/packing.hpp"

namespace orthounfold::detail {

inline constexpr std::size_t max_rows = 20'000;

class ScaleChoice {
 public:
  /// `page` is the room for rows and their spacing. Unless it `fills` that, a net that is drawn
  /// whole takes half of its height, if that is legible.
  ScaleChoice(const Net& net, Xy page, const Spacing& spacing, bool fills)
      : net_(net),
        breaker_(net),
        page_(page),
        spacing_(spacing),
        room_(spacing.within(page)),
        fills_(fills) {}

  /// A net that fits is one row. There are at most `max_rows`.
  [[nodiscard]] std::vector<Part> rows(const Ruling& ruling) const;
  [[nodiscard]] double tallest_row(const Ruling& ruling) const;

  /// True scale, unless that would be illegible or take far more paper. Then as large as the same
  /// number of pages allows.
  [[nodiscard]] Ruling for_rows(bool true_scale) const;

  /// The same for parts of any shape, which need not shrink to fit.
  [[nodiscard]] Ruling for_parts(bool true_scale) const;

  /// True scale, at which the net fills a page, or larger if fingers need that.
  [[nodiscard]] Ruling for_a_model() const;

 private:
  /// The whole net on one page, if that is legible.
  [[nodiscard]] std::optional<Ruling> whole() const;
  [[nodiscard]] Ruling legible(bool true_scale) const;
  [[nodiscard]] Ruling widened() const;
  [[nodiscard]] double fitting(double share_of_height) const;
  [[nodiscard]] std::size_t page_count(const Ruling& ruling) const;

  const Net& net_;
  RowBreaker breaker_;
  Xy page_;
  Spacing spacing_;
  Xy room_;
  bool fills_;
};

}  // namespace orthounfold::detail
