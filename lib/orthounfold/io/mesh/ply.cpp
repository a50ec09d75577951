// PLY, as text or in either byte order, with any elements and property types. A file without
// faces may list the voxels of a solid as points.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/mesh/list_rows.hpp"
#include "orthounfold/io/mesh/ply_header.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"

namespace orthounfold::detail {
namespace ply {
namespace {

/// The values after the header, each as a word.
class Body {
 public:
  Body(Encoding encoding, const Words& words, std::string_view file, std::size_t start)
      : is_text_(encoding == Encoding::text),
        words_(words),
        bytes_(file, start,
               encoding == Encoding::big_endian ? std::endian::big : std::endian::little) {}

  [[nodiscard]] std::string place() const { return is_text_ ? words_.place() : bytes_.place(); }
  [[nodiscard]] std::size_t offset() const { return is_text_ ? words_.offset() : bytes_.offset(); }
  [[nodiscard]] std::size_t left() const { return is_text_ ? words_.left() : bytes_.left(); }
  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }

  /// It lasts until the next call.
  std::string_view next(const Type& type) {
    if (is_text_) return words_.expect("its last element");
    if (type.kind == 'f') return word_ = text_of(bytes_.real(type.bytes));
    if (type.kind == 'u') return word_ = std::to_string(bytes_.bits(type.bytes));
    return word_ = std::to_string(bytes_.integer(type.bytes));
  }

  std::optional<Decimal> number(const Type& type) {
    return is_text_ ? Decimal::parse(next(type)) : next_number(bytes_, type.kind, type.bytes);
  }

  void skip(const Type& type) {
    if (is_text_) {
      next(type);
    } else {
      bytes_.take(type.bytes);
    }
  }

  void finish() {
    if (is_text_ ? !words_.next().empty() : !bytes_.at_end())
      fail("the file has more than the elements of its header: data past their count begins");
  }

 private:
  bool is_text_;
  Words words_;
  Bytes bytes_;
  std::string word_;
};

/// The place of the first property that has one of two names and is a list or not, as asked.
std::size_t find_property(const Element& element, std::string_view name,
                          std::string_view other_name, bool list) {
  const auto found = std::ranges::find_if(element.properties, [&](const Property& property) {
    return (property.name == name || property.name == other_name) &&
           property.length.has_value() == list;
  });
  if (found == element.properties.end()) {
    throw Error(ErrorKind::syntax,
                fmt::format("the element '{}' has no property '{}'", element.name, name),
                "its header");
  }
  return static_cast<std::size_t>(found - element.properties.begin());
}

/// Strips end at -1. Every second triangle is wound the other way, and one that repeats a vertex
/// only turns the strip.
void parse_strips(const Type& type, std::size_t length, std::size_t vertices, Body& body,
                  RawMesh& raw) {
  std::array<Index, 3> last{};
  for (std::size_t i = 0, run = 0; i < length; ++i) {
    const std::int64_t index = index_within(whole_number(body.next(type)), -1,
                                            static_cast<std::int64_t>(vertices) - 1, body);
    run = index < 0 ? 0 : run + 1;
    last = {last[1], last[2], static_cast<Index>(index)};
    if (run < 3 || last[0] == last[1] || last[1] == last[2] || last[0] == last[2]) continue;
    raw.faces.add_face(run % 2 == 1 ? last : std::array{last[1], last[0], last[2]});
  }
}

bool has_polygons(const Element& element) {
  return element.name == "face" || element.name == "tristrips";
}

/// Reads all records of an element, and keeps the coordinates of vertices and the indices of faces.
void parse_element(const Element& element, std::size_t vertices, Body& body, RawMesh& raw) {
  const std::size_t none = element.properties.size();
  const bool is_vertex = element.name == "vertex";
  const std::size_t indices =
      has_polygons(element) ? find_property(element, "vertex_indices", "vertex_index", true) : none;
  std::vector<std::size_t> axis_of(none, 3);
  for (std::size_t axis = 0; axis < 3 && is_vertex; ++axis) {
    const std::string name{name_of(static_cast<Axis>(axis))};
    axis_of[find_property(element, name, name, false)] = axis;
  }
  const auto read_items = [&](const Property& property, bool wanted) {
    const std::optional<std::int64_t> count = whole_number(body.next(*property.length));
    const std::size_t length = claimed(count, "list entries", body.left(), body);
    if (wanted && element.name == "tristrips")
      return parse_strips(property.type, length, vertices, body, raw);
    for (std::size_t j = 0; j < length; ++j) {
      if (wanted) {
        add_index(raw, whole_number(body.next(property.type)), vertices, body);
      } else {
        body.skip(property.type);
      }
    }
    if (wanted) raw.end_face();
  };
  for (std::size_t item = 0; item < element.count && none > 0; ++item) {
    ExactPoint point;
    for (std::size_t i = 0; i < none; ++i) {
      const Property& property = element.properties[i];
      if (property.length) {
        read_items(property, i == indices);
      } else if (axis_of[i] < 3) {
        point[axis_of[i]] = coordinate(body.next(property.type), body, raw);
      } else {
        body.skip(property.type);
      }
    }
    if (is_vertex) raw.add_point(point);
    report_done(body.offset());
  }
}

/// Each point is a row of a list of cubes, with the properties as its columns. With a `step`, the
/// points count cubes of that size, as in Open3D's voxel grids.
ListRows parse_points(const Element& element, Body& body, ReadSettings settings,
                      std::optional<Decimal> step) {
  if (step && settings.cube_size) step = Decimal::parse(*settings.cube_size);
  if (step) settings.cube_size = step->text();
  ListRows rows(settings, "point");
  Fields names;
  for (const Property& property : element.properties) {
    if (property.length) throw Error(ErrorKind::empty, "the file has no faces");
    names.push_back(property.name);
  }
  if (settings.columns.empty()) {
    for (const std::string_view axis : {"x", "y", "z"}) find_property(element, axis, axis, false);
  }
  rows.name_columns(names, "its header");
  if (step) rows.notes().push_back("the points count voxels of the voxel_size " + step->text());
  std::vector<std::optional<Decimal>> numbers(names.size());
  for (std::size_t point = 1; point <= element.count; ++point) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      std::optional<Decimal>& number = numbers[i] = body.number(element.properties[i].type);
      if (!step || !number || !rows.columns()->uses(i)) continue;
      if (number->exponent < 0 || number->order() + step->significant_digits() > 36)
        body.fail("a voxel's place is no small whole number");
      number = Decimal::of(number->scaled(0) * step->digits, step->exponent);
    }
    rows.add(numbers, point);
    report_done(body.offset());
  }
  return rows;
}

/// Points that edges join are the vertices of a wire frame, not voxels.
bool joins_vertices(const Element& element) {
  return element.count > 0 && (has_polygons(element) || element.name == "edge");
}

LoadedRegion parse(std::string bytes, const ReadSettings& options) {
  const std::size_t file_size = bytes.size();
  const std::optional<std::size_t> start = binary_body(bytes);
  std::string text = decode_text(start ? bytes.substr(0, *start) : std::exchange(bytes, {}));
  Words words(text, true);
  Mentions unknown;
  const Header header = parse_header(words, file_size, unknown);
  if ((header.encoding != Encoding::text) != start.has_value())
    words.fail("the header of a binary file is not plain ASCII, or names two formats,");

  const auto vertices = std::ranges::find(header.elements, "vertex", &Element::name);
  if (vertices == header.elements.end() || vertices->count == 0)
    throw Error(ErrorKind::empty, "the file has no faces");
  std::optional<ListRows> points;
  std::optional<Decimal> voxel_size;
  const bool only_points = std::ranges::none_of(header.elements, joins_vertices);
  RawMesh raw;
  Body body(header.encoding, words, bytes, start.value_or(0));
  Mentions skipped;
  for (const Element& element : header.elements) {
    if (element.count == 0) continue;
    if (only_points && !points && element.name == "voxel_size" && element.count == 1 &&
        element.properties.size() == 1 && !element.properties[0].length) {
      voxel_size = body.number(element.properties[0].type);
      if (voxel_size) continue;
    } else if (only_points && !points && element.name == "vertex") {
      points = parse_points(element, body, options, voxel_size);
    } else {
      parse_element(element, vertices->count, body, raw);
    }
    const bool known = joins_vertices(element) || &element == &*vertices ||
                       element.name == "material" || element.name == "camera";
    if (!known) skipped.add([&] { return "the element " + quote(element.name); });
  }
  body.finish();
  release(bytes);
  std::vector<std::string>& notes = points ? points->notes() : raw.notes;
  unknown.report(notes, "this is no line of a PLY header, and was skipped");
  skipped.report(notes, "this is no part of a mesh, and was skipped");
  release(text);
  return points ? std::move(*points).as_voxels("the file has no faces")
                : region_of(std::move(raw), options);
}

}  // namespace
}  // namespace ply

LoadedRegion read_ply(std::string bytes, const ReadSettings& settings) {
  return ply::parse(std::move(bytes), settings);
}

}  // namespace orthounfold::detail
