// From the numbers in a file to the decimals that were meant. The rules are in docs/user/input.md.
//
// A tolerance alone cannot tell noise from a small feature, so by default a coordinate moves only
// on evidence, and the tolerance just bounds the move.

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/mesh/raw_mesh.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

/// A distinct coordinate on one axis, in fixed point.
struct Value {
  Decimal written;
  Int128 exact = 0;
  Int128 target = 0;
  Index cluster = 0;  ///< The first of the values that must end on one plane with this one.
};

/// Whether the number is some float32, rounded to as many digits as it has.
bool prints_a_float(Decimal number) {
  const auto nearest = static_cast<float>(number.to_double());
  const int digits = std::max(number.significant_digits(), 1);
  return Decimal::parse(fmt::format("{:.{}e}", static_cast<double>(nearest), digits - 1)) == number;
}

/// Whether the number has the long tail of a float32, which an exact half or eighth has not.
bool has_float_tail(Decimal number) {
  const int digits = number.significant_digits();
  const double value = number.to_double();
  return number.exponent < 0 &&
         (digits > 9 || (digits > 7 && static_cast<double>(static_cast<float>(value)) != value));
}

/// Whether the number is a binary fraction written in full, such as 200000.4375, with too few
/// places or bits for a float32 to have been rounded to it.
bool is_plainly_exact(Decimal number) {
  if (number.exponent >= 0) return true;
  Int128 numerator = magnitude(number.digits);
  for (int place = number.exponent; place < 0; ++place, numerator /= 5) {
    if (numerator % 5 != 0) return false;
  }
  return number.exponent >= -6 || numerator < 1 << 21;
}

Int128 round_to(Int128 value, Int128 unit) {
  const Int128 rounded = (magnitude(value) + unit / 2) / unit * unit;
  return value < 0 ? -rounded : rounded;
}

class Snapper {
 public:
  explicit Snapper(RawMesh raw)
      : mesh_(std::move(raw.faces)), boxes_(raw.boxes), ranks_(std::move(raw.points)) {
    std::vector<bool> used(ranks_.size());
    for (const Index point : mesh_.indices) used[point] = true;
    for (const auto& [point, error] : raw.unusable) {
      if (used[point]) throw Error(error);
    }
    for (int axis = 0; axis < 3; ++axis) {
      const std::vector<Decimal>& all = raw.values[axis].all();
      std::vector<bool> wanted(all.size());
      for (std::size_t i = 0; i < used.size(); ++i) {
        if (used[i]) wanted[ranks_[i][axis]] = true;
      }
      values_[axis].reserve(all.size());
      for (Index i = 0; i < all.size(); ++i) {
        if (!wanted[i]) continue;
        values_[axis].push_back({all[i], 0, 0, i});
        places_ = std::min(places_, fixed_digits - all[i].order());
      }
    }
    for (int axis = 0; axis < 3; ++axis) {
      const std::vector<Index> rank_of = sort_values(values_[axis], raw.values[axis].all().size());
      for (GridPoint& at : ranks_) at[axis] = rank_of[at[axis]];
    }
  }

  void snap(const std::optional<Decimal>& tolerance, std::vector<std::string>& notes) {
    if (all_values([](const Value& value) { return value.written.exponent >= 0; })) return;
    for (const std::vector<Value>& values : values_) {
      tolerance_ = std::max(tolerance_, (values.back().exact - values.front().exact) / 100'000);
      reach_ = std::max({reach_, magnitude(values.front().exact), magnitude(values.back().exact)});
    }
    from_floats_ = all_values([](const Value& value) { return prints_a_float(value.written); });
    if (tolerance) {
      tolerance_ =
          tolerance->order() + places_ > fixed_digits ? reach_ : tolerance->scaled(places_);
      noise_ = tolerance_;
    } else {
      if (from_floats_) tolerance_ = std::max(tolerance_, reach_ >> 22);
      noise_ = observed_noise();
    }
    for (std::vector<Value>& values : values_) {
      form_clusters(values);
      aim(values, [](const Value&) { return true; }, Freedom::full);
    }
    if (!tolerance) keep_thin_faces();
    write_notes(notes);
  }

  Mesh finish() && {
    for (const std::vector<Value>& values : values_) {
      for (const Value& value : values) {
        while (value.target % power_of_ten(places_ - mesh_.decimals) != 0) ++mesh_.decimals;
      }
    }
    const Int128 unit = power_of_ten(places_ - mesh_.decimals);
    std::array<std::vector<Coordinate>, 3> planes;
    for (int axis = 0; axis < 3; ++axis) {
      for (const Value& value : values_[axis])
        planes[axis].push_back(static_cast<Coordinate>(value.target / unit));
    }
    mesh_.points.reserve(ranks_.size());
    for (const GridPoint& at : ranks_)
      mesh_.points.push_back({planes[0][at[0]], planes[1][at[1]], planes[2][at[2]]});
    return std::move(mesh_);
  }

 private:
  static constexpr int fixed_digits = 33;

  /// Whether a value may move as far as any evidence allows, or only within its own rounding.
  enum class Freedom : std::uint8_t { full, rounding };

  template <class Test>
  [[nodiscard]] bool all_values(Test test) const {
    return std::ranges::all_of(
        values_, [&](const auto& values) { return std::ranges::all_of(values, test); });
  }

  /// Returns each value's new place, by its place among all that were read. Unused ones get 0.
  std::vector<Index> sort_values(std::vector<Value>& values, std::size_t read) const {
    for (Value& value : values) value.exact = value.target = value.written.scaled(places_);
    sort_by(values, [](const Value& value) { return value.exact; });
    std::vector<Index> rank_of(read);
    for (Index i = 0; i < values.size(); ++i) rank_of[std::exchange(values[i].cluster, i)] = i;
    return rank_of;
  }

  /// Calls `visit(face, low, high)` with the face's least and greatest value on each axis.
  template <class Visit>
  void for_each_face(Visit visit) const {
    for (std::size_t face = 0; face < mesh_.face_count(); ++face) {
      if (mesh_.face(face).empty()) continue;
      std::array<const Value*, 3> low{};
      std::array<const Value*, 3> high{};
      for (int axis = 0; axis < 3; ++axis) {
        const auto [least, most] =
            std::ranges::minmax(mesh_.face(face), {}, [&](Index i) { return ranks_[i][axis]; });
        low[axis] = &values_[axis][ranks_[least][axis]];
        high[axis] = &values_[axis][ranks_[most][axis]];
      }
      visit(face, low, high);
    }
  }

  /// Whether the face has its area, or the box its volume, when judged by `member`.
  template <class Bounds, class Member>
  [[nodiscard]] bool is_solid(const Bounds& low, const Bounds& high, Member member) const {
    int dimensions = 0;
    for (int axis = 0; axis < 3; ++axis)
      dimensions += low[axis]->*member != high[axis]->*member ? 1 : 0;
    return dimensions >= (boxes_ ? 3 : 2);
  }

  /// A face that is nearly flat, but not quite, shows how noisy the file is.
  [[nodiscard]] Int128 observed_noise() const {
    Int128 noise = 0;
    if (boxes_) return noise;
    for_each_face([&](std::size_t, const auto& low, const auto& high) {
      const Int128 bend = std::min({high[0]->exact - low[0]->exact, high[1]->exact - low[1]->exact,
                                    high[2]->exact - low[2]->exact});
      if (bend <= 2 * tolerance_) noise = std::max(noise, bend);
    });
    return noise;
  }

  /// Values no further apart than the noise are one plane, unless the chain of them is too long.
  void form_clusters(std::vector<Value>& values) const {
    for (std::size_t begin = 0, end = 1; begin < values.size(); begin = end++) {
      while (end < values.size() && values[end].exact - values[end - 1].exact <= 2 * noise_) ++end;
      if (values[end - 1].exact - values[begin].exact > 2 * tolerance_) continue;
      for (std::size_t i = begin; i < end; ++i) values[i].cluster = static_cast<Index>(begin);
    }
  }

  /// The error that printing or float32 arithmetic may have put into a value.
  [[nodiscard]] Int128 rounding_of(const Value& value) const {
    return from_floats_ && has_float_tail(value.written) ? magnitude(value.exact) >> 22 : 0;
  }

  /// The shortest decimal that the cluster may have meant.
  [[nodiscard]] Int128 meant(const Value& low, const Value& high, Freedom freedom) const {
    const Int128 slack = freedom == Freedom::full
                             ? std::max({noise_, rounding_of(low), rounding_of(high)})
                             : rounding_of(low) / 4;
    const bool keeps = noise_ == 0 && low.exact == high.exact && is_plainly_exact(low.written);
    const Int128 middle = (low.exact + high.exact) / 2;
    for (int decimals = 0;; ++decimals) {
      const Int128 unit = power_of_ten(places_ - decimals);
      const Int128 candidate = round_to(middle, unit);
      const Int128 gap = std::max<Int128>({low.exact - candidate, candidate - high.exact, 0});
      const Int128 move = std::max(candidate - low.exact, high.exact - candidate);
      const bool much_shorter = freedom == Freedom::full && gap < unit / 10'000;
      const bool last =
          decimals == std::min(max_decimals, places_) || reach_ / unit * 10 >= max_coordinate;
      if (move <= tolerance_ && (gap == 0 || last || (!keeps && (gap <= slack || much_shorter)))) {
        if (tolerance_ > 0 || low.written.exponent >= -decimals) return candidate;
      }
      if (last) {
        throw Error(ErrorKind::limit,
                    fmt::format("the coordinate {} is past the limit of 18 digits that the solid's "
                                "coordinates share, and the tolerance does not let it be rounded",
                                low.written.text()));
      }
    }
  }

  template <class Choose>
  void aim(std::vector<Value>& values, Choose choose, Freedom freedom) const {
    for (std::size_t begin = 0, end = 0; begin < values.size(); begin = end) {
      while (end < values.size() && values[end].cluster == begin) ++end;
      if (!choose(values[begin])) continue;
      const Int128 target = meant(values[begin], values[end - 1], freedom);
      for (std::size_t i = begin; i < end; ++i) values[i].target = target;
    }
  }

  /// A face thicker than the noise is real. Its planes, and all that went with them, move back.
  void keep_thin_faces() {
    std::array<std::vector<Int128>, 3> crowded;
    for_each_face([&](std::size_t, const auto& low, const auto& high) {
      if (is_solid(low, high, &Value::target) || !is_solid(low, high, &Value::cluster)) return;
      for (int axis = 0; axis < 3; ++axis) {
        // Eight digits may have been typed. A sliver between longer numbers is left by arithmetic.
        const bool typed = low[axis]->written.significant_digits() <= 8 &&
                           high[axis]->written.significant_digits() <= 8;
        const Int128 rounding = std::max(
            reach_ >> 48, typed ? 0 : std::max(rounding_of(*low[axis]), rounding_of(*high[axis])));
        if (low[axis]->target == high[axis]->target && low[axis]->cluster != high[axis]->cluster &&
            high[axis]->exact - low[axis]->exact > rounding) {
          crowded[axis].push_back(low[axis]->target);
        }
      }
    });
    for (int axis = 0; axis < 3; ++axis) {
      sort_unique(crowded[axis]);
      aim(
          values_[axis],
          [&](const Value& value) {
            return std::ranges::binary_search(crowded[axis], value.target);
          },
          Freedom::rounding);
    }
  }

  [[nodiscard]] std::string text(Int128 value) const {
    return decimal_text(value, power_of_ten(places_));
  }

  /// A gap or a step between two shells has no face of its own, but may be a feature all the same.
  void note_merged_planes(std::vector<std::string>& notes) const {
    for (int axis = 0; axis < 3; ++axis) {
      const auto merged = std::ranges::adjacent_find(values_[axis], [&](const Value& a,
                                                                        const Value& b) {
        return a.target == b.target && a.cluster != b.cluster && b.exact - a.exact > reach_ >> 48;
      });
      if (merged == values_[axis].end()) continue;
      notes.push_back(
          fmt::format("snapping merged planes such as {} = {} and {}; if they bound a real "
                      "feature, lower the tolerance",
                      "xyz"[axis], text(merged->exact), text((merged + 1)->exact)));
      return;
    }
  }

  void write_notes(std::vector<std::string>& notes) const {
    std::size_t moved = 0;
    Int128 farthest = -1;
    std::string example;
    for (int axis = 0; axis < 3; ++axis) {
      for (const Value& value : values_[axis]) {
        if (value.target == value.exact && value.written.exponent >= -places_) continue;
        ++moved;
        if (magnitude(value.target - value.exact) <= farthest) continue;
        farthest = magnitude(value.target - value.exact);
        example = fmt::format("{} = {} to {}", "xyz"[axis], text(value.exact), text(value.target));
      }
    }
    if (moved == 0) return;
    notes.push_back(fmt::format(
        "snapped {} distinct coordinates, within the tolerance {:.3g}; the one moved farthest went "
        "from {}",
        moved, static_cast<double>(tolerance_) / static_cast<double>(power_of_ten(places_)),
        example));

    std::vector<std::size_t> lost;
    for_each_face([&](std::size_t face, const auto& low, const auto& high) {
      if (is_solid(low, high, &Value::exact) && !is_solid(low, high, &Value::target))
        lost.push_back(face);
    });
    if (lost.empty()) {
      note_merged_planes(notes);
      return;
    }
    notes.push_back(
        fmt::format("snapping dropped {} thin {}, first number {}; if that is a real feature, "
                    "lower the tolerance",
                    lost.size(), boxes_ ? "boxes" : "faces", lost.front() + 1));
  }

  Mesh mesh_;
  bool boxes_;
  std::vector<GridPoint> ranks_;
  std::array<std::vector<Value>, 3> values_;
  int places_ = fixed_digits;  // The decimals of the fixed point.
  Int128 tolerance_ = 0;
  Int128 noise_ = 0;
  Int128 reach_ = 0;
  bool from_floats_ = false;
};

}  // namespace

std::optional<Decimal> tolerance_of(const std::optional<std::string>& given) {
  if (!given) return std::nullopt;
  const std::optional<Decimal> tolerance = Decimal::parse(*given);
  if (tolerance && tolerance->digits >= 0) return tolerance;
  throw Error(ErrorKind::usage,
              fmt::format("the tolerance {} is not a number of 0 or more", quote(*given)));
}

std::optional<std::string> tolerance_to_try(const RawMesh& raw) {
  std::array<std::vector<double>, 3> planes;
  double side = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const std::vector<Decimal>& all = raw.values[axis].all();
    if (all.empty()) return std::nullopt;
    std::ranges::transform(all, std::back_inserter(planes[axis]), &Decimal::to_double);
    std::ranges::sort(planes[axis]);
    side = std::max(side, planes[axis].back() - planes[axis].front());
  }
  double noise = 0;
  for (const std::vector<double>& own : planes) {
    for (std::size_t i = 1; i < own.size(); ++i) {
      if (own[i] - own[i - 1] < std::min(side / 100'000, 1.0))
        noise = std::max(noise, own[i] - own[i - 1]);
    }
  }
  if (noise == 0) return std::nullopt;
  return Decimal::of(1, static_cast<int>(std::ceil(std::log10(noise)))).text();
}

Mesh snap(RawMesh raw, const std::optional<std::string>& given, std::vector<std::string>& notes) {
  const std::optional<Decimal> tolerance = tolerance_of(given);
  if (raw.faces.indices.empty()) throw Error(ErrorKind::empty, "the file has no faces");
  Snapper snapper(std::move(raw));
  snapper.snap(tolerance, notes);
  return std::move(snapper).finish();
}

}  // namespace orthounfold::detail
