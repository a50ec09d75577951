// Patrick Min's .binvox: a header in text, then runs of voxels as a value and a count. In their
// order y runs fastest, then z, then x.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail {
namespace {

struct BinvoxHeader {
  Point sides{};  ///< Along x, z and y.
  std::size_t data = 0;
};

BinvoxHeader parse_binvox_header(std::string_view file, std::vector<std::string>& notes) {
  Words words(file);
  if (!file.starts_with("#binvox")) words.fail("this is not a binvox file: '#binvox' is missing");
  BinvoxHeader header;
  std::vector<std::string> placing;
  for (std::string_view keyword; (keyword = words.expect("'data'")) != "data"; words.skip_line()) {
    if (keyword == "dim") {
      for (Coordinate& side : header.sides) side = parse_integer(words.on_line()).value_or(0);
    } else if (keyword == "scale" || keyword == "translate") {
      std::string line(keyword);
      for (std::string_view word; !(word = words.on_line()).empty();) line.append(" ").append(word);
      placing.push_back(quote(line));
    } else {
      words.fail(quote(keyword) + " is no word of a binvox header");
    }
  }
  if (std::ranges::min(header.sides) < 1 || std::ranges::max(header.sides) > 1'000'000)
    words.fail("the header lacks 'dim' with three sides from 1 to 1000000");
  if (!placing.empty())
    notes.push_back(fmt::format(
        "the unit is one voxel; {} not applied",
        fmt::format("{} {}", fmt::join(placing, " and "), placing.size() == 1 ? "was" : "were")));
  if (header.sides[0] != header.sides[1] || header.sides[1] != header.sides[2])
    notes.emplace_back("the grid is no cube; 'dim' was read as the sides along x, z and y");
  words.skip_line();
  header.data = std::min(words.offset() + 1, file.size());
  return header;
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): all readers have one signature.
LoadedRegion read_binvox(std::string bytes, const ReadRequest& request) {
  RawMesh raw;
  const BinvoxHeader header = parse_binvox_header(bytes, raw.notes);
  const auto [depth, rows, length] = header.sides;
  const Coordinate total = depth * rows * length;
  Bytes runs(bytes, header.data, std::endian::little);
  for (Coordinate at = 0; at < total;) {
    const bool full = runs.bits(1) != 0;
    const Coordinate end = at + static_cast<Coordinate>(runs.bits(1));
    if (end > total) runs.fail("a run goes past the voxels that the header counts");
    while (full && at < end) {
      const Coordinate x = at / length / rows;
      const Coordinate z = at / length % rows;
      const Coordinate y = at % length;
      const Coordinate run = std::min(end - at, length - y);
      raw.add_box({Decimal::of(x), Decimal::of(y), Decimal::of(z)},
                  {Decimal::of(x + 1), Decimal::of(y + run), Decimal::of(z + 1)});
      at += run;
    }
    at = end;
  }
  if (!runs.at_end())
    runs.fail("the file has more than the voxels of its header: data past that count begins");
  if (raw.points.empty()) throw Error(ErrorKind::empty, "the file has no voxel");
  return region_of(std::move(raw), request.solid);
}

}  // namespace orthounfold::detail
