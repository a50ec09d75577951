// PLY, as text or in either byte order, with any elements and property types.

#include <algorithm>
#include <bit>
#include <utility>

#include "orthounfold/io/screen.hpp"

namespace orthounfold::detail {
namespace {

enum class Encoding : std::uint8_t { text, little_endian, big_endian };

struct Type {
  std::string_view name;
  std::string_view other_name;
  std::size_t bytes;
  char kind;  ///< 'i', 'u' or 'f'.
};

constexpr std::array<Type, 8> types{{{"char", "int8", 1, 'i'},
                                     {"uchar", "uint8", 1, 'u'},
                                     {"short", "int16", 2, 'i'},
                                     {"ushort", "uint16", 2, 'u'},
                                     {"int", "int32", 4, 'i'},
                                     {"uint", "uint32", 4, 'u'},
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

struct Header {
  Encoding encoding = Encoding::text;
  std::vector<Element> elements;
};

Type type_named(std::string_view word, const Lines& lines) {
  for (const Type& type : types) {
    if (is_word(word, type.name) || is_word(word, type.other_name)) return type;
  }
  lines.fail(fmt::format("{} is not a PLY type", quote(word)));
}

Property parse_property(const Lines& lines) {
  const std::vector<std::string_view>& words = lines.words();
  if (words.size() == 3) return {lower_case(words[2]), type_named(words[1], lines), std::nullopt};
  if (words.size() != 5 || !is_word(words[1], "list")) lines.fail("a property cannot be read");
  return {lower_case(words[4]), type_named(words[3], lines), type_named(words[2], lines)};
}

Header parse_header(Lines& lines, std::size_t file_size) {
  lines.expect("its header");
  if (!is_word(lines.words()[0], "ply")) {
    lines.fail(fmt::format("this is not a PLY file: it begins with {}", quote(lines.words()[0])));
  }
  Header header;
  for (lines.expect("'end_header'"); !is_word(lines.words()[0], "end_header");
       lines.expect("'end_header'")) {
    const std::vector<std::string_view>& words = lines.words();
    if (is_word(words[0], "format") && words.size() > 1) {
      if (is_word(words[1], "binary_little_endian")) {
        header.encoding = Encoding::little_endian;
      } else if (is_word(words[1], "binary_big_endian")) {
        header.encoding = Encoding::big_endian;
      } else if (!is_word(words[1], "ascii")) {
        lines.fail(fmt::format("{} is not a PLY format", quote(words[1])));
      }
    } else if (is_word(words[0], "element")) {
      if (words.size() < 3) lines.fail("an element lacks its name or its count");
      std::string name = lower_case(words[1]);
      if (name == "vertices") name = "vertex";
      if (name == "faces") name = "face";
      if (std::ranges::count(header.elements, name, &Element::name) > 0)
        lines.fail("an element is declared twice");
      header.elements.push_back({name, claimed_count(words[2], "elements", file_size, lines), {}});
    } else if (is_word(words[0], "property")) {
      if (header.elements.empty()) lines.fail("a property comes before any element");
      header.elements.back().properties.push_back(parse_property(lines));
    }
  }
  return header;
}

/// The values after the header, each as a word.
class Values {
 public:
  Values(Encoding encoding, Lines& lines, std::string_view file, std::size_t body)
      : encoding_(encoding), lines_(lines), word_(lines.words().size()), file_(file), at_(body) {}

  [[nodiscard]] std::string place() const {
    return encoding_ == Encoding::text ? lines_.place() : fmt::format("byte {}", at_);
  }

  std::string next(const Type& type) {
    if (encoding_ == Encoding::text) {
      if (word_ == lines_.words().size()) {
        lines_.expect("its last element");
        word_ = 0;
      }
      return std::string(lines_.words()[word_++]);
    }
    if (file_.size() - at_ < type.bytes)
      throw Error(ErrorKind::syntax, "the file ends early", place());
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < type.bytes; ++i) {
      const std::size_t byte = encoding_ == Encoding::big_endian ? i : type.bytes - 1 - i;
      bits = bits << 8 | static_cast<unsigned char>(file_[at_ + byte]);
    }
    at_ += type.bytes;
    if (type.kind == 'u') return fmt::format("{}", bits);
    if (type.kind == 'i') {
      const std::size_t spare = 64 - 8 * type.bytes;
      return fmt::format("{}", static_cast<std::int64_t>(bits << spare) >> spare);
    }
    return fmt::format("{}", type.bytes == 4
                                 ? double{std::bit_cast<float>(static_cast<std::uint32_t>(bits))}
                                 : std::bit_cast<double>(bits));
  }

 private:
  Encoding encoding_;
  Lines& lines_;
  std::size_t word_;
  std::string_view file_;
  std::size_t at_;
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

/// Reads all records of an element, and keeps the coordinates of vertices and the indices of faces.
void screen_element(const Element& element, std::size_t vertices, std::size_t file_size,
                    Values& values, Screened& out) {
  const bool is_vertex = element.name == "vertex";
  const std::size_t none = element.properties.size();
  const std::size_t indices = element.name == "face"
                                  ? find_property(element, "vertex_indices", "vertex_index", true)
                                  : none;
  std::array<std::size_t, 3> axes{};
  if (is_vertex) {
    axes = {find_property(element, "x", "x", false), find_property(element, "y", "y", false),
            find_property(element, "z", "z", false)};
  }
  std::vector<std::string> record(none);
  for (std::size_t item = 0; item < element.count && none > 0; ++item) {
    for (std::size_t i = 0; i < none; ++i) {
      const Property& property = element.properties[i];
      record[i] = values.next(property.length.value_or(property.type));
      if (!property.length) continue;
      const std::size_t length = claimed_count(record[i], "list entries", file_size, values);
      if (i == indices) out.stream += std::to_string(length);
      for (std::size_t j = 0; j < length; ++j) {
        const std::string word = values.next(property.type);
        if (i == indices) put_index(out, word, 0, static_cast<std::int64_t>(vertices) - 1, values);
      }
      if (i == indices) out.stream += '\n';
    }
    if (is_vertex)
      put_point(out,
                std::array<std::string_view, 3>{record[axes[0]], record[axes[1]], record[axes[2]]},
                values);
  }
}

/// Where the body of a binary file begins, or nothing for a text file.
std::optional<std::size_t> binary_body(std::string_view bytes) {
  const std::string head = lower_case(bytes.substr(0, std::size_t{1} << 20));
  const std::size_t end = std::min(head.find("\nend_header"), head.find("\rend_header"));
  const std::size_t format = std::min(head.find("\nformat"), head.find("\rformat"));
  if (end == std::string::npos || format > end ||
      !trim(std::string_view(head).substr(format + 7)).starts_with("binary")) {
    return std::nullopt;
  }
  // The header's own line ends tell whether a '\n' after a '\r' is still part of it.
  const std::size_t line_end = head.find(head[end], end + 1);
  return line_end == std::string::npos ? bytes.size() : line_end + 1;
}

}  // namespace

Screened screen_ply(std::string bytes) {
  const std::size_t file_size = bytes.size();
  const std::optional<std::size_t> body = binary_body(bytes);
  const std::string text = decode_text(body ? bytes.substr(0, *body) : std::exchange(bytes, {}));
  Lines lines(text);
  const Header header = parse_header(lines, file_size);
  if (header.encoding != Encoding::text && !body)
    lines.fail("the header of a binary file is not plain ASCII");

  const auto vertices = std::ranges::find(header.elements, "vertex", &Element::name);
  const auto faces = std::ranges::find(header.elements, "face", &Element::name);
  if (vertices == header.elements.end() || faces == header.elements.end()) {
    throw Error(ErrorKind::empty, "the file has no faces");
  }
  Screened out{CgalFormat::ply, Spool("ply\nformat ascii 1.0\n"), {}};
  for (const Element& element : header.elements) {
    if (element.name == "vertex") {
      out.stream += fmt::format(
          "element vertex {}\nproperty double x\nproperty double y\nproperty double z\n",
          element.count);
    } else if (element.name == "face") {
      out.stream +=
          fmt::format("element face {}\nproperty list int int vertex_indices\n", element.count);
    }
  }
  out.stream += "end_header\n";
  Values values(header.encoding, lines, bytes, body.value_or(0));
  for (const Element& element : header.elements)
    screen_element(element, vertices->count, file_size, values, out);
  return out;
}

}  // namespace orthounfold::detail
