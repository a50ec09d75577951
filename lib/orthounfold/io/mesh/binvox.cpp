// Patrick Min's .binvox: a header in text, then runs of voxels as a value and a count. In their
// order y runs fastest, then z, then x.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/mesh/unused_values.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"
#include "orthounfold/solid/voxels.hpp"

namespace orthounfold::detail {
namespace {

struct BinvoxHeader {
  Point sides{};  ///< Along x, y and z.
  std::size_t data = 0;
  std::int64_t empty = 0;  ///< The value of empty space.
};

BinvoxHeader parse_binvox_header(std::string_view file, const FileOptions& options,
                                 std::vector<std::string>& notes) {
  Words words(file);
  if (!file.starts_with("#binvox")) words.fail("this is not a binvox file: '#binvox' is missing");
  BinvoxHeader header;
  std::vector<std::string> placing;
  for (std::string_view keyword; (keyword = words.expect("'data'")) != "data"; words.skip_line()) {
    if (keyword == "dim") {
      for (const std::size_t axis : binvox_axes(options))
        header.sides[axis] = parse_integer(words.on_line()).value_or(0);
    } else if (keyword == "scale" || keyword == "translate") {
      std::string line(keyword);
      for (std::string_view word; !(word = words.on_line()).empty();) line.append(" ").append(word);
      placing.push_back(quote(line));
    } else {
      words.fail(quote(keyword) + " is no word of a binvox header");
    }
  }
  if (std::ranges::min(header.sides) < 1 || std::ranges::max(header.sides) > max_voxel_side)
    words.fail(fmt::format("the header lacks 'dim' with three sides from 1 to {}", max_voxel_side));
  if (!placing.empty())
    notes.push_back(fmt::format(
        "the unit is one voxel; {} not applied",
        fmt::format("{} {}", fmt::join(placing, " and "), placing.size() == 1 ? "was" : "were")));
  if (!options.binvox_order && std::ranges::min(header.sides) != std::ranges::max(header.sides))
    notes.emplace_back(
        "the grid is no cube; 'dim' was read as the sides along x, z and y, but writers "
        "differ, so if the solid looks scrambled, try --binvox-order xyz");
  words.skip_line();
  header.data = std::min(words.offset() + 1, file.size());
  return header;
}

/// Calls `visit(begin, end)` for each longest stretch of filled voxels. Returns how many voxels
/// have each value.
template <class Visit>
std::array<std::size_t, 256> for_each_stretch(std::string_view file, const BinvoxHeader& header,
                                              Visit visit) {
  const Coordinate total = header.sides[0] * header.sides[1] * header.sides[2];
  Bytes runs(file, header.data, std::endian::little);
  std::array<std::size_t, 256> counts{};
  Coordinate begin = 0;
  for (Coordinate at = 0; at < total;) {
    if (runs.left() < 2)
      runs.fail(fmt::format(
          "the file ends early, after {} of the {} voxels that its header claims,", at, total));
    const auto value = static_cast<std::int64_t>(runs.bits(1));
    const bool full = value != header.empty;
    const Coordinate end = at + static_cast<Coordinate>(runs.bits(1));
    if (end > total) runs.fail("a run goes past the voxels that the header counts");
    if (!full && begin < at) visit(begin, at);
    counts[value] += end - at;
    at = end;
    if (!full) begin = end;
  }
  if (begin < total) visit(begin, total);
  while (runs.left() >= 2 && file[runs.offset() + 1] == 0) runs.take(2);  // Runs of no voxel.
  if (!runs.at_end())
    runs.fail("the file has more than the voxels of its header: data past that count begins");
  return counts;
}

/// Adds the first `count` voxels, `times` times: whole layers, then whole rows, then part of a row.
void add_first_voxels(Corners& corners, const Point& sides, Coordinate count, std::int32_t times) {
  const auto x = static_cast<Rank>(count / sides[1] / sides[2]);
  const auto z = static_cast<Rank>(count / sides[1] % sides[2]);
  const auto y = static_cast<Rank>(count % sides[1]);
  const auto length = static_cast<Rank>(sides[1]);
  const std::size_t first = corners.size();
  if (x > 0) add_box(corners, {{0, 0, 0}, {x, length, static_cast<Rank>(sides[2])}});
  if (z > 0) add_box(corners, {{x, 0, 0}, {x + 1, length, z}});
  if (y > 0) add_box(corners, {{x, 0, z}, {x + 1, y, z + 1}});
  for (Corner& corner : std::span(corners).subspan(first)) corner.weight *= times;
}

}  // namespace

std::array<std::size_t, 3> binvox_axes(const FileOptions& options) {
  constexpr std::string_view axes = "xyz";
  const std::string order = lower_case(options.binvox_order.value_or("xzy"));
  if (!std::ranges::is_permutation(order, axes))
    throw Error(ErrorKind::usage,
                fmt::format("the binvox order {} must have each of x, y and z once", quote(order)));
  return {axes.find(order[0]), axes.find(order[1]), axes.find(order[2])};
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): all readers have one signature.
LoadedRegion read_binvox(std::string bytes, const ReadSettings& settings) {
  std::vector<std::string> notes;
  BinvoxHeader header = parse_binvox_header(bytes, settings, notes);
  header.empty = whole_number(settings.empty.value_or("0")).value_or(-1);
  if (header.empty < 0 || header.empty > 255)
    throw Error(ErrorKind::usage, "--empty: the values of a binvox file are from 0 to 255");
  const auto counts =
      for_each_stretch(bytes, header, [](Coordinate, Coordinate) {});  // Damage costs no memory.
  UnusedValues labels;
  for (std::int64_t value = 0; value < std::ssize(counts); ++value) {
    if (value != header.empty && counts[value] > 0)
      labels.add(std::to_string(value), counts[value]);
  }
  labels.note(counts[header.empty] == 0, notes);
  begin_stage("joining the voxels");
  const Point& sides = header.sides;
  Corners corners;
  std::size_t next_merge = 1 << 20;
  for_each_stretch(bytes, header, [&](Coordinate begin, Coordinate end) {
    Corners stretch;
    add_first_voxels(stretch, sides, end, 1);
    add_first_voxels(stretch, sides, begin, -1);
    normalize(stretch);
    corners.insert(corners.end(), stretch.begin(), stretch.end());
    if (corners.size() < next_merge) return;
    normalize(corners);
    next_merge = std::max(next_merge, 4 * corners.size());
  });
  normalize(corners);
  if (corners.empty()) throw Error(ErrorKind::empty, "the file has no voxel");
  const auto side = [&](int axis) { return static_cast<Rank>(sides[axis]); };
  return {{unit_grid({side(0), side(1), side(2)}), std::move(corners)}, std::move(notes)};
}

}  // namespace orthounfold::detail
