// numpy's .npy: a header that is a dictionary in Python's syntax, then the numbers of one array.
// With three axes it holds voxels. With the shape (n, 3) it lists cubes, as numpy.argwhere does.

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/mesh/list_rows.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/solid/voxels.hpp"

namespace orthounfold::detail {
namespace npy {
namespace {

struct Array {
  char kind = 'u';  ///< 'b', 'i', 'u' or 'f'.
  std::size_t item_bytes = 1;
  std::endian order = std::endian::little;
  bool first_axis_fastest = false;
  std::vector<std::size_t> shape;
  std::size_t start = 0;  ///< Of the numbers in the file.
  std::size_t items = 1;

  [[nodiscard]] std::string shape_text() const {
    return fmt::format("({})", fmt::join(shape, ", "));
  }
};

[[noreturn]] void refuse_header(const std::string& cause) {
  throw Error(ErrorKind::syntax, cause, "its header");
}

/// The rest of the header after a key and its colon.
std::string_view after_key(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  if (colon == std::string_view::npos) refuse_header(fmt::format("the key '{}' is missing", key));
  return trim(header.substr(colon + 1));
}

/// Such as '<f4'.
void parse_type(std::string_view text, Array& array) {
  // The type of an array of records is a list, and has no quotes round it.
  const bool quoted = text.starts_with('\'') || text.starts_with('"');
  const std::string_view type = quoted ? text.substr(1, text.find(text[0], 1) - 1) : text;
  const std::string_view name = type.substr(type.find_first_of("<>|=") == 0 ? 1 : 0);
  const auto known = std::to_array<std::string_view>(
      {"b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8"});
  if (std::ranges::count(known, name) == 0)
    refuse_header(fmt::format("the array must hold booleans, integers or floats, not the type {},",
                              quote(type)));
  array.order = type[0] == '>' ? std::endian::big : std::endian::little;
  array.kind = name[0];
  array.item_bytes = static_cast<std::size_t>(name[1] - '0');
}

std::vector<std::size_t> parse_shape(std::string_view text) {
  const std::size_t end = text.find(')');
  if (!text.starts_with('(') || end == std::string_view::npos)
    refuse_header("the shape cannot be read");
  std::vector<std::size_t> shape;
  for (std::string_view rest = text.substr(1, end - 1); !trim(rest).empty();) {
    const std::size_t comma = std::min(rest.find(','), rest.size());
    std::string_view word = trim(rest.substr(0, comma));
    if (word.ends_with('L')) word.remove_suffix(1);  // From Python 2.
    const std::int64_t side = parse_integer(word).value_or(-1);
    if (side < 0 || shape.size() == 64) refuse_header("the shape cannot be read");
    shape.push_back(static_cast<std::size_t>(side));
    rest.remove_prefix(std::min(comma + 1, rest.size()));
  }
  return shape;
}

Array parse_array(std::string_view file) {
  Bytes bytes(file, 0, std::endian::little);
  if (file.starts_with("PK"))
    throw Error(ErrorKind::syntax,
                "this is an archive from numpy.savez; save the one array with numpy.save");
  if (!file.starts_with("\x93NUMPY")) bytes.fail("this is not a .npy file: 'NUMPY' is missing");
  bytes.take(6);
  const std::uint64_t version = bytes.bits(2) & 0xFFU;
  if (version < 1 || version > 3)
    refuse_header(fmt::format("version {} of .npy is not known", version));
  const std::string_view header = bytes.take(bytes.bits(version == 1 ? 2 : 4));
  Array array{.start = bytes.offset()};
  parse_type(after_key(header, "descr"), array);
  const std::string_view fortran = after_key(header, "fortran_order");
  array.first_axis_fastest = fortran.starts_with("True");
  if (!array.first_axis_fastest && !fortran.starts_with("False"))
    refuse_header("fortran_order cannot be read");
  array.shape = parse_shape(after_key(header, "shape"));
  if (std::ranges::count(array.shape, 0U) > 0) throw Error(ErrorKind::empty, "the array is empty");
  for (const std::size_t side : array.shape) {
    if (side > bytes.left() / array.item_bytes / array.items)
      bytes.fail(fmt::format("the file ends early: it is too short for the shape {} that begins",
                             array.shape_text()));
    array.items *= side;
  }
  bytes.take(array.items * array.item_bytes);
  if (!bytes.at_end()) bytes.fail("the file has more than one array: data past that count begins");
  return array;
}

/// The last two axes are its rows and its columns.
LoadedRegion cubes_in(const Array& array, std::string file, ReadSettings settings) {
  const std::size_t width = array.shape.back();
  const std::size_t length = array.items / width;
  const bool has_spare_column = settings.columns.empty() && width > 3;
  if (settings.columns.empty()) settings.columns = numbered_columns(3);
  ListRows rows(settings, "row");
  rows.name_columns(numbered_columns(width), "its header");
  if (has_spare_column)
    rows.notes().emplace_back(
        "the fourth column was not used as a coordinate; --columns chooses others");
  std::vector<std::optional<Decimal>> numbers(width);
  for (std::size_t row = 0; row < length; ++row) {
    for (std::size_t i = 0; i < width; ++i) {
      const std::size_t item = array.first_axis_fastest ? i * length + row : width * row + i;
      Bytes bytes(file, array.start + item * array.item_bytes, array.order);
      numbers[i] = next_number(bytes, array.kind, array.item_bytes);
    }
    rows.add(numbers, row);
  }
  release(file);
  return std::move(rows).as_voxels("the array has the shape " + array.shape_text());
}

/// Unless --empty says what is filled, negative numbers are probably distances, and fractions
/// densities. `labels` gets the values that were taken as filled.
std::vector<std::uint8_t> filled_in(const Array& array, std::string_view file,
                                    const std::optional<std::string>& empty, UnusedValues& labels) {
  std::vector<std::uint8_t> filled(array.items);
  Bytes bytes(file, array.start, array.order);
  struct Known {
    bool is_filled;
    std::string text;
    std::size_t count = 0;
  };
  std::map<std::uint64_t, Known> known;  // By their bits.
  const auto count_known = [&] {
    for (const auto& [key, value] : std::exchange(known, {})) {
      if (value.is_filled) labels.add(value.text, value.count);
    }
  };
  for (auto voxel = filled.begin(); voxel != filled.end();) {
    Bytes again = bytes;
    if (known.size() > 1000) count_known();
    const std::uint64_t bits = bytes.bits(array.item_bytes);
    const auto [value, is_new] = known.try_emplace(bits);
    if (is_new) {
      const std::optional<Decimal> number = next_number(again, array.kind, array.item_bytes);
      const std::string text = number ? number->text() : "nan";
      if (!empty &&
          (!number || number->digits < 0 || (array.kind == 'f' && text != "0" && text != "1")))
        throw Error(
            ErrorKind::syntax,
            "the array has negative numbers, NaN or floats other than 0 and 1, so it is not "
            "clear which voxels are filled; save a mask, such as array > 0.5, or name the value of "
            "empty space with --empty");
      value->second = {!is_same_value(text, empty.value_or("0")), text};
    }
    auto end = voxel + 1;  // Of the run of equal values.
    for (Bytes ahead = bytes; end != filled.end() && ahead.bits(array.item_bytes) == bits; ++end)
      bytes = ahead;
    value->second.count += end - voxel;
    std::fill(std::exchange(voxel, end), end, value->second.is_filled ? 1 : 0);
  }
  count_known();
  if (std::ranges::count(filled, 1) == 0)
    throw Error(ErrorKind::empty, "the array has no filled voxel");
  return filled;
}

/// Of the shape (n, k), perhaps in a batch of one.
bool may_list_cubes(const Array& array, const ReadSettings& settings) {
  const std::size_t axes = array.shape.size();
  return array.kind != 'b' && (axes == 2 || (axes == 3 && array.shape[0] == 1)) &&
         (!settings.columns.empty() || array.shape.back() == 3 ||
          (axes == 2 && array.shape.back() == 4));
}

/// Without the axes of length 1 that machine learning adds for a batch or a channel.
GridPoint sides_of(const Array& array, std::vector<std::string>& notes) {
  std::vector<std::size_t> shape = array.shape;
  while (shape.size() > 3 && shape.front() == 1) shape.erase(shape.begin());
  while (shape.size() > 3 && shape.back() == 1) shape.pop_back();
  if (shape.size() != 3)
    refuse_header(
        fmt::format("the array must have three axes, or list cubes in the shape (n, 3), but has "
                    "the shape {}; --columns chooses among more columns",
                    array.shape_text()));
  if (std::ranges::max(shape) > max_voxel_side)
    throw Error(ErrorKind::limit,
                fmt::format("the shape {} is past the limit of {} voxels along a side",
                            array.shape_text(), max_voxel_side));
  if (array.shape.size() > 3)
    notes.push_back(
        fmt::format("the shape {} was read as ({})", array.shape_text(), fmt::join(shape, ", ")));
  return {static_cast<Rank>(shape[0]), static_cast<Rank>(shape[1]), static_cast<Rank>(shape[2])};
}

}  // namespace
}  // namespace npy

LoadedRegion read_npy(std::string bytes, const ReadSettings& settings) {
  const npy::Array array = npy::parse_array(bytes);
  const bool may_be_list = npy::may_list_cubes(array, settings);
  if (may_be_list && (array.shape.size() == 2 || !settings.columns.empty()))
    return npy::cubes_in(array, std::move(bytes), settings);
  std::vector<std::string> notes;
  const GridPoint sides = npy::sides_of(array, notes);
  UnusedValues labels;
  const std::vector<std::uint8_t> filled = npy::filled_in(array, bytes, settings.empty, labels);
  if (may_be_list && !settings.empty) {
    notes.push_back(fmt::format(
        "the shape {} may list cubes; use --columns 1,2,3 for that, or --empty 0 for voxels",
        array.shape_text()));
    if (labels.vary()) throw Error(ErrorKind::syntax, notes.back());
  }
  labels.note(std::ranges::count(filled, 0) == 0, notes);
  release(bytes);
  if (!array.first_axis_fastest) return {Region::from_voxels(filled, sides), std::move(notes)};
  begin_stage("joining the voxels", sides[2]);
  Corners corners = reorder(corners_of_voxels(filled, {sides[2], sides[1], sides[0]}), {2, 1, 0});
  return {{unit_grid(sides), std::move(corners)}, std::move(notes)};
}

}  // namespace orthounfold::detail
