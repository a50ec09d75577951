// PLY, as text or in either byte order, with any elements and property types. A file without
// faces may list the voxels of a solid as points.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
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

  void skip(const Type& type) {
    is_text_ ? words_.expect("its last element") : bytes_.take(type.bytes);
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
    for (std::size_t j = 0; j < length; ++j)
      wanted ? add_index(raw, whole_number(body.next(property.type)), vertices, body)
             : body.skip(property.type);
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

/// Each point is a row of a list of cubes, with the properties as its columns.
void parse_points(const Element& element, Body& body, ListRows& rows) {
  for (const std::string_view axis : {"x", "y", "z"}) find_property(element, axis, axis, false);
  Cells cells;
  for (const Property& property : element.properties) {
    if (property.length) throw Error(ErrorKind::empty, "the file has no faces");
    cells.push_back(property.name);
  }
  rows.name_columns(cells, "its header");
  for (std::size_t point = 1; point <= element.count; ++point) {
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = body.next(element.properties[i].type);
    rows.add(cells, point);
    report_done(body.offset());
  }
}

/// Points that edges join are the vertices of a wire frame, not voxels.
bool joins_vertices(const Element& element) {
  return element.count > 0 && (has_polygons(element) || element.name == "edge");
}

RawMesh parse(std::string bytes, const ReadSettings& options) {
  const std::size_t file_size = bytes.size();
  const std::optional<std::size_t> start = binary_body(bytes);
  const std::string text = decode_text(start ? bytes.substr(0, *start) : std::exchange(bytes, {}));
  Words words(text, true);
  Mentions unknown;
  const Header header = parse_header(words, file_size, unknown);
  if ((header.encoding != Encoding::text) != start.has_value())
    words.fail("the header of a binary file is not plain ASCII, or names two formats,");

  const auto vertices = std::ranges::find(header.elements, "vertex", &Element::name);
  if (vertices == header.elements.end() || vertices->count == 0)
    throw Error(ErrorKind::empty, "the file has no faces");
  std::optional<ListRows> points;
  if (std::ranges::none_of(header.elements, joins_vertices)) points.emplace(options, "point");
  RawMesh raw;
  Body body(header.encoding, words, bytes, start.value_or(0));
  Mentions skipped;
  for (const Element& element : header.elements) {
    if (element.count == 0) continue;
    if (points && element.name == "vertex") {
      parse_points(element, body, *points);
    } else {
      parse_element(element, vertices->count, body, raw);
    }
    const bool known = joins_vertices(element) || element.name == "vertex" ||
                       element.name == "material" || element.name == "camera";
    if (!known) skipped.add([&] { return "the element " + quote(element.name); });
  }
  body.finish();
  if (points) raw = std::move(*points).as_voxels("the file has no faces");
  unknown.report(raw.notes, "this is no line of a PLY header, and was skipped");
  skipped.report(raw.notes, "this is no part of a mesh, and was skipped");
  return raw;
}

}  // namespace
}  // namespace ply

LoadedRegion read_ply(std::string bytes, const ReadSettings& settings) {
  RawMesh raw = ply::parse(std::move(bytes), settings);
  return region_of(std::move(raw), settings);
}

}  // namespace orthounfold::detail
