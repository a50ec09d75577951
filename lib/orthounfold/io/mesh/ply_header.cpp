#include "orthounfold/io/mesh/ply_header.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

namespace orthounfold::detail::ply {
namespace {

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

}  // namespace

Header parse_header(Words& words, std::size_t file_size, Mentions& unknown) {
  if (const std::string_view first = words.expect("its header"); !is_word(first, "ply"))
    words.fail(fmt::format("this is not a PLY file: it begins with {}", quote(first)));
  Header header;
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

}  // namespace orthounfold::detail::ply
