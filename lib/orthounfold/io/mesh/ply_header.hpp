#pragma once

// The header of a PLY file, which declares its elements and their properties.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/mesh/raw_mesh.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail::ply {

enum class Encoding : std::uint8_t { text, little_endian, big_endian };

struct Type {
  std::string_view name;
  std::string_view other_name;
  std::size_t bytes;
  char kind;  ///< 'i', 'u' or 'f'.
};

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

/// Leaves `words` after the header. Names are in lower case.
Header parse_header(Words& words, std::size_t file_size, Mentions& unknown);

/// Where the body of a binary file begins, or nothing for a text file.
std::optional<std::size_t> binary_body(std::string_view bytes);

}  // namespace orthounfold::detail::ply
