// The condition `cover`. A sum of rectangles in a plane is determined by its corners, signed
// + - + -, so the pieces tile the surface exactly when their corners cancel the surface's.

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/verify/checks.hpp"
#include "orthounfold/verify/signed_points.hpp"

namespace orthounfold::detail {
namespace {

/// A rectangle in an oriented plane, as (level, u, v) with the axes in cyclic order from the
/// normal.
template <class Int>
struct Tile {
  Direction normal;
  Int level;
  Int u_low;
  Int u_high;
  Int v_low;
  Int v_high;
};

template <class Int>
Tile<Int> tile_of(const Piece<Int>& piece) {
  const Direction normal = cross(piece.a, piece.b);
  const auto range = [&](Direction direction, Int length) {
    const Int low = piece.origin[axis_of(direction)] - (sign_of(direction) < 0 ? length : 0);
    return std::array{low, low + length};
  };
  std::array<Int, 2> u = range(piece.a, piece.width);
  std::array<Int, 2> v = range(piece.b, piece.height);
  if (axis_of(piece.a) != (axis_of(normal) + 1) % 3) std::swap(u, v);
  return {normal, piece.origin[axis_of(normal)], u[0], u[1], v[0], v[1]};
}

template <class Int>
void add_tile(SignedPoints<Int>& sums, const Tile<Int>& tile, std::int32_t sign) {
  const auto tag = static_cast<std::uint8_t>(tile.normal);
  sums.add(tag, std::array{tile.level, tile.u_low, tile.v_low}, sign);
  sums.add(tag, std::array{tile.level, tile.u_low, tile.v_high}, -sign);
  sums.add(tag, std::array{tile.level, tile.u_high, tile.v_low}, -sign);
  sums.add(tag, std::array{tile.level, tile.u_high, tile.v_high}, sign);
}

template <class Int>
Tile<Int> tile_of(const Face& face, const ScaledGrid<Int>& scaled) {
  const int n = axis_of(face.normal);
  const int u = (n + 1) % 3;
  const int v = (n + 2) % 3;
  return {face.normal,
          scaled[n][face.low[n]],
          scaled[u][face.low[u]],
          scaled[u][face.high[u]],
          scaled[v][face.low[v]],
          scaled[v][face.high[v]]};
}

/// Whether the corners are found to cancel with each point packed into 96 bits, which halves the
/// memory that the check waits for. False also if the solid's bounding box needs more.
template <class Int>
bool cancel_when_packed(const Solid& solid, const BasicNet<Int>& net, const ScaledGrid<Int>& scaled,
                        Slabs& slabs) {
  const std::size_t tiles = net.pieces.size() + solid.faces().size();
  struct Field {
    Int low;
    Int high;
    Int128 unit;
  };
  std::array<Field, 5> fields{};  // The axes, and the first two again.
  int bits = 0;
  for (int axis = 0; axis < 3; ++axis) {
    fields[axis] = {scaled[axis].front(), scaled[axis].back(), Int128{1} << bits};
    for (Int extent = fields[axis].high - fields[axis].low; extent > 0; extent >>= 1) ++bits;
    if (bits > 96 || tiles >= max_compact_terms) return false;
  }
  std::copy_n(fields.begin(), 2, fields.begin() + 3);

  using Sums = SignedPoints<std::int32_t>;
  const auto add = [&](Sums& sums, const Tile<Int>& tile, int sign) {
    const Field& n = fields[axis_of(tile.normal)];
    const Field& u = fields[axis_of(tile.normal) + 1];
    const Field& v = fields[axis_of(tile.normal) + 2];
    if (tile.level < n.low || tile.level > n.high || tile.u_low < u.low || tile.u_high > u.high ||
        tile.v_low < v.low || tile.v_high > v.high)
      return false;
    const Int128 first = (tile.level - n.low) * n.unit + (tile.u_low - u.low) * u.unit +
                         (tile.v_low - v.low) * v.unit;
    const Int128 along_u = (tile.u_high - tile.u_low) * u.unit;
    const Int128 along_v = (tile.v_high - tile.v_low) * v.unit;
    const auto words = [](Int128 key) {
      return std::array{static_cast<std::int32_t>(key), static_cast<std::int32_t>(key >> 32),
                        static_cast<std::int32_t>(key >> 64)};
    };
    const auto tag = static_cast<std::uint8_t>(tile.normal);
    sums.add(tag, words(first), sign);
    sums.add(tag, words(first + along_v), -sign);
    sums.add(tag, words(first + along_u), -sign);
    sums.add(tag, words(first + along_u + along_v), sign);
    return true;
  };
  const Shares shares(tiles);
  std::atomic<bool> cancel = true;
  const auto fill = [&](std::size_t share, Sums& sums) {
    for (const Face& face : shares.part(share, solid.faces())) add(sums, tile_of(face, scaled), -1);
    for (const Piece<Int>& piece : shares.part(share, net.pieces)) {
      if (!add(sums, tile_of(piece), 1)) cancel = false;
    }
  };
  Sums::sum_up(shares, 4 * tiles, slabs, fill, [&](auto&&...) { cancel = false; });
  return cancel;
}

/// The least corner left over in an oriented plane. Just beyond it, the pieces cover the plane
/// `excess` times more often than the surface does.
template <class Int>
struct Mismatch {
  Direction normal;
  std::array<Int, 3> at;
  std::int64_t excess;
};

template <class Int>
Failure explain(const BasicNet<Int>& net, const Mismatch<Int>& mismatch) {
  const auto& [level, u, v] = mismatch.at;
  std::vector<Index> pieces;
  for (Index i = 0; i < net.pieces.size(); ++i) {
    const Tile<Int> tile = tile_of(net.pieces[i]);
    if (tile.normal == mismatch.normal && tile.level == level && tile.u_low <= u &&
        u < tile.u_high && tile.v_low <= v && v < tile.v_high) {
      pieces.push_back(i);
    }
  }
  std::array<Int, 3> point = mismatch.at;
  std::ranges::rotate(point, point.end() - axis_of(mismatch.normal));
  const std::string place =
      fmt::format("{}, facing {}", describe(point, net.scale), name_of(mismatch.normal));
  std::string message = "no piece covers the surface at " + place;
  if (std::ssize(pieces) == mismatch.excess) {
    message = fmt::format("piece {} is off the surface or inside out at {}", pieces.front(), place);
  } else if (!pieces.empty()) {
    message =
        fmt::format("pieces {} and {} both cover the surface at {}", pieces[0], pieces[1], place);
  }
  return {Condition::cover, message, pieces};
}

}  // namespace

// Each plane holds a face. So if no piece can lie in one of them, that face is not covered.
template <class Int>
std::optional<Failure> scale_grid(const Grid& grid, Int scale, ScaledGrid<Int>& scaled) {
  const Int128 unit = power_of_ten(grid.decimals);
  const Int128 common = gcd<Int128>(scale, unit);
  const auto divisor = static_cast<Coordinate>(unit / common);
  const Int128 factor = scale / common;
  const Int128 limit = (sizeof(Int) == sizeof(Int128) ? max_wide : max_narrow) * 2 / factor;
  for (int axis = 0; axis < 3; ++axis) {
    scaled[axis].reserve(grid.planes[axis].size());
    for (const Coordinate plane : grid.planes[axis]) {
      if (plane % divisor != 0 || magnitude(plane / divisor) > limit) {
        return Failure{
            Condition::cover,
            fmt::format(
                "the faces at {} = {} are not covered: no piece at scale {} reaches that plane",
                name_of(static_cast<Axis>(axis)), decimal_text(plane, unit), scale),
            {}};
      }
      scaled[axis].push_back(static_cast<Int>(plane / divisor * factor));
    }
  }
  return std::nullopt;
}

template <class Int>
std::optional<Failure> check_cover(const Solid& solid, const BasicNet<Int>& net,
                                   const ScaledGrid<Int>& scaled, Slabs& slabs) {
  if (cancel_when_packed(solid, net, scaled, slabs)) return std::nullopt;
  const std::size_t tiles = net.pieces.size() + solid.faces().size();
  const Shares shares(tiles);
  const auto fill = [&](std::size_t share, SignedPoints<Int>& sums) {
    for (const Face& face : shares.part(share, solid.faces()))
      add_tile(sums, tile_of(face, scaled), -1);
    for (const Piece<Int>& piece : shares.part(share, net.pieces))
      add_tile(sums, tile_of(piece), 1);
  };
  std::map<std::pair<std::uint8_t, Int>, Mismatch<Int>> planes;
  std::mutex mutex;
  const auto note = [&](std::size_t, std::uint8_t tag, const std::array<Int, 3>& at,
                        std::int64_t sum) {
    const std::scoped_lock lock(mutex);
    const Mismatch<Int> found{static_cast<Direction>(tag), at, sum};
    Mismatch<Int>& least = planes.try_emplace({tag, at[0]}, found).first->second;
    if (at < least.at) least = found;
  };
  SignedPoints<Int>::sum_up(shares, 4 * tiles, slabs, fill, note);
  if (planes.empty()) return std::nullopt;
  // Report an excess if some plane begins with one, because there are pieces to name.
  const auto excess =
      std::ranges::find_if(planes, [](const auto& plane) { return plane.second.excess > 0; });
  return explain(net, (excess == planes.end() ? planes.begin() : excess)->second);
}

template std::optional<Failure> scale_grid(const Grid&, std::int64_t, ScaledGrid<std::int64_t>&);
template std::optional<Failure> scale_grid(const Grid&, Int128, ScaledGrid<Int128>&);
template std::optional<Failure> check_cover(const Solid&, const NarrowNet&,
                                            const ScaledGrid<std::int64_t>&, Slabs&);
template std::optional<Failure> check_cover(const Solid&, const WideNet&, const ScaledGrid<Int128>&,
                                            Slabs&);

}  // namespace orthounfold::detail
