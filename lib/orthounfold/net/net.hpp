#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <variant>
#include <vector>

#include "orthounfold/core/types.hpp"

namespace orthounfold {

/// A rectangle of the surface and its place in the plane: the point `origin + s * a + t * b` lies
/// at `(x + s, y + t)`, for `0 <= s <= width` and `0 <= t <= height`.
template <class Int>
struct Piece {
  std::array<Int, 3> origin{};
  Int x = 0;
  Int y = 0;
  Int width = 0;
  Int height = 0;
  Direction a = Direction::plus_x;
  Direction b = Direction::plus_y;

  /// The surface point at `(x + s, y + t)`.
  [[nodiscard]] std::array<Int, 3> point(Int s, Int t) const {
    const auto along = [&](int axis) {
      return origin[axis] + component(a, axis) * s + component(b, axis) * t;
    };
    return {along(0), along(1), along(2)};
  }

  /// The same piece in another integer type, which must hold its numbers.
  template <class Other>
  [[nodiscard]] Piece<Other> as() const {
    const auto to = [](Int value) { return static_cast<Other>(value); };
    return {
        {to(origin[0]), to(origin[1]), to(origin[2])}, to(x), to(y), to(width), to(height), a, b};
  }

  friend bool operator==(const Piece&, const Piece&) = default;
};

/// All numbers are in units of `1 / scale` of the solid's unit.
template <class Int>
struct BasicNet {
  Int scale = 1;
  std::vector<Piece<Int>> pieces;

  friend bool operator==(const BasicNet&, const BasicNet&) = default;
};

using NarrowNet = BasicNet<std::int64_t>;
using WideNet = BasicNet<Int128>;

/// A net is narrow when that is safe, which halves its memory. `widen` gives one type for both.
using Net = std::variant<NarrowNet, WideNet>;

/// The largest numbers in each kind of net. Sums of a few of them cannot overflow.
inline constexpr std::int64_t max_narrow = 1'000'000'000'000'000'000;
inline constexpr Int128 max_wide = power_of_ten(37);

/// Pieces are numbered in 32 bits.
inline constexpr std::uint64_t max_net_pieces = 2'000'000'000;

/// Two pieces whose sides agree point for point over a positive length, in space and in the net.
struct Hinge {
  Index first = 0;  ///< Lies to the left of `second`, or below it.
  Index second = 0;
};

inline std::size_t piece_count(const Net& net) {
  return std::visit([](const auto& any) { return any.pieces.size(); }, net);
}

inline Int128 scale_of(const Net& net) {
  return std::visit([](const auto& any) { return Int128{any.scale}; }, net);
}

inline Piece<Int128> piece_of(const Net& net, std::size_t i) {
  return std::visit([i](const auto& any) { return any.pieces[i].template as<Int128>(); }, net);
}

inline WideNet widen(const Net& net) {
  WideNet wide{scale_of(net), {}};
  wide.pieces.reserve(piece_count(net));
  for (std::size_t i = 0; i < piece_count(net); ++i) wide.pieces.push_back(piece_of(net, i));
  return wide;
}

}  // namespace orthounfold
