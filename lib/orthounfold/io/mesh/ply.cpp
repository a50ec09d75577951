// PLY, as text or in either byte order, with any elements and property types.

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail {
namespace {

enum class Encoding : std::uint8_t { text, little_endian, big_endian };

struct Type {
  std::string_view name;
  std::string_view other_name;
  std::size_t bytes;
  char kind;  ///< 'i', 'u' or 'f'.
};

constexpr std::array<Type, 10> types{{{"char", "int8", 1, 'i'},
                                      {"uchar", "uint8", 1, 'u'},
                                      {"short", "int16", 2, 'i'},
                                      {"ushort", "uint16", 2, 'u'},
                                      {"int", "int32", 4, 'i'},
                                      {"uint", "uint32", 4, 'u'},
                                      {"long", "int64", 8, 'i'},
                                      {"ulong", "uint64", 8, 'u'},
                                      {"float", "float32", 4, 'f'},
                                      {"double", "float64", 8, 'f'}}};

struct Property {
  std::string name;
  Type type;
  std::optional<Type> length;  ///< Of a list.
};

struct Element {
  std::string name;
  std::size_t count = 0;
  std::vector<Property> properties;
};

struct PlyHeader {
  Encoding encoding = Encoding::text;
  std::vector<Element> elements;
};

Type type_named(std::string_view word, const Words& words) {
  for (const Type& type : types) {
    if (is_word(word, type.name) || is_word(word, type.other_name)) return type;
  }
  words.fail(fmt::format("{} is not a PLY type", quote(word)));
}

Property parse_property(Words& words) {
  Property property{};
  std::string_view type = words.on_line();
  if (is_word(type, "list")) {
    property.length = type_named(words.on_line(), words);
    type = words.on_line();
  }
  property.type = type_named(type, words);
  property.name = lower_case(words.on_line());
  if (property.name.empty() || !words.at_line_end()) words.fail("a property cannot be read");
  return property;
}

Encoding encoding_named(std::string_view word, const Words& words) {
  if (is_word(word, "binary_little_endian")) return Encoding::little_endian;
  if (is_word(word, "binary_big_endian")) return Encoding::big_endian;
  if (!is_word(word, "ascii")) words.fail(fmt::format("{} is not a PLY format", quote(word)));
  return Encoding::text;
}

PlyHeader parse_ply_header(Words& words, std::size_t file_size, Mentions& unknown) {
  if (const std::string_view first = words.expect("its header"); !is_word(first, "ply"))
    words.fail(fmt::format("this is not a PLY file: it begins with {}", quote(first)));
  PlyHeader header;
  std::set<std::string> names;
  for (std::string_view keyword; !is_word(keyword = words.expect("'end_header'"), "end_header");
       words.skip_line()) {
    if (is_word(keyword, "format")) {
      header.encoding = encoding_named(words.on_line(), words);
    } else if (is_word(keyword, "element")) {
      std::string name = lower_case(words.on_line());
      if (name == "vertices") name = "vertex";
      if (name == "faces") name = "face";
      if (!names.insert(name).second) words.fail("an element is declared twice");
      header.elements.push_back(
          {name, claimed(whole_number(words.on_line()), "elements", file_size, words), {}});
    } else if (is_word(keyword, "property")) {
      if (header.elements.empty()) words.fail("a property comes before any element");
      header.elements.back().properties.push_back(parse_property(words));
    } else if (!is_word(keyword, "comment") && !is_word(keyword, "obj_info")) {
      unknown.add([&] { return words.place(); });
    }
  }
  return header;
}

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

/// Where the body of a binary file begins, or nothing for a text file.
std::optional<std::size_t> binary_body(std::string_view bytes) {
  bool binary = false;
  for (std::size_t begin = 0, end = 0; begin < bytes.size(); begin = end + 1) {
    end = std::min(bytes.find_first_of("\r\n", begin), bytes.size());
    Words line(bytes.substr(begin, end - begin));
    const std::string_view keyword = line.on_line();
    if (is_word(keyword, "format")) {
      binary = lower_case(line.on_line()).starts_with("binary");
      if (!binary) break;
    } else if (is_word(keyword, "end_header")) {
      if (!binary) break;
      // The header's own line ends tell whether a '\n' after a '\r' is still part of it.
      return std::min(bytes.find(bytes[begin - 1], end), bytes.size() - 1) + 1;
    }
  }
  return std::nullopt;
}

RawMesh parse_ply(std::string bytes) {
  const std::size_t file_size = bytes.size();
  const std::optional<std::size_t> start = binary_body(bytes);
  const std::string text = decode_text(start ? bytes.substr(0, *start) : std::exchange(bytes, {}));
  Words words(text, true);
  Mentions unknown;
  const PlyHeader header = parse_ply_header(words, file_size, unknown);
  if ((header.encoding != Encoding::text) != start.has_value())
    words.fail("the header of a binary file is not plain ASCII, or names two formats,");

  const auto vertices = std::ranges::find(header.elements, "vertex", &Element::name);
  if (vertices == header.elements.end() || std::ranges::none_of(header.elements, has_polygons))
    throw Error(ErrorKind::empty, "the file has no faces");
  RawMesh raw;
  unknown.report(raw.notes, "this is no line of a PLY header, and was skipped");
  Body body(header.encoding, words, bytes, start.value_or(0));
  Mentions skipped;
  for (const Element& element : header.elements) {
    parse_element(element, vertices->count, body, raw);
    const bool known = has_polygons(element) || element.name == "vertex" ||
                       element.name == "edge" || element.name == "material" ||
                       element.name == "camera";
    if (!known && element.count > 0)
      skipped.add([&] { return "the element " + quote(element.name); });
  }
  skipped.report(raw.notes, "this is no part of a mesh, and was skipped");
  body.finish();
  return raw;
}

}  // namespace

LoadedRegion read_ply(std::string bytes, const ReadRequest& request) {
  RawMesh raw = parse_ply(std::move(bytes));
  return region_of(std::move(raw), request.solid);
}

}  // namespace orthounfold::detail
