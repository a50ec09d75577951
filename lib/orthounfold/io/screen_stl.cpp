// STL. The header does not tell text from binary, since binary files may begin with "solid" too.

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "orthounfold/io/screen.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::size_t header_bytes = 84;
constexpr std::size_t triangle_bytes = 50;

std::uint32_t little_endian(std::string_view bytes, std::size_t at) {
  std::uint32_t word = 0;
  for (std::size_t i = 4; i-- > 0;) word = word << 8 | static_cast<unsigned char>(bytes[at + i]);
  return word;
}

/// Text has no control characters. In a binary file the count alone has some, unless it claims
/// more triangles than the limit on files allows.
bool is_text(std::string_view decoded) {
  return std::ranges::none_of(decoded.substr(0, 4096),
                              [](char c) { return static_cast<unsigned char>(c) < '\t'; });
}

Screened screen_binary(std::string bytes) {
  if (bytes.size() < header_bytes)
    throw Error(ErrorKind::syntax, "the file ends early", "its header");
  const std::size_t present = (bytes.size() - header_bytes) / triangle_bytes;
  const std::size_t claimed = little_endian(bytes, header_bytes - 4);
  if (claimed > present) {
    throw Error(
        ErrorKind::syntax,
        fmt::format("the file ends early: its header claims {} triangles, but it stops", claimed),
        fmt::format("triangle {}", present + 1));
  }
  // Padding may follow. More triangles may not: they could be a shell that would be lost.
  const std::size_t end = header_bytes + claimed * triangle_bytes;
  if (present > claimed &&
      bytes.find_first_not_of(std::string_view("\0 \r\n\x1A", 5), end) != std::string::npos) {
    throw Error(ErrorKind::syntax,
                fmt::format("the file goes on after the {} triangles of its header", claimed),
                fmt::format("byte {}", end));
  }
  for (std::size_t triangle = 0; triangle < claimed; ++triangle) {
    for (std::size_t i = 3; i < 12; ++i) {
      const auto value = std::bit_cast<float>(
          little_endian(bytes, header_bytes + triangle * triangle_bytes + 4 * i));
      if (std::abs(double{value}) <= static_cast<double>(max_coordinate)) continue;
      Numerals::refuse(fmt::format("{}", value), fmt::format("triangle {}", triangle + 1));
    }
  }
  // CGAL decides by the header, so give it one that leaves no doubt.
  std::fill_n(bytes.begin(), header_bytes - 4, 'b');
  return {CgalFormat::stl, Spool(std::move(bytes)), {}};
}

/// A solid's name may hold any word. It runs to the end of its line, or to the first facet where a
/// whole file is on one line.
std::size_t end_of_name(std::span<const std::string_view> words, std::size_t begin) {
  for (std::size_t i = begin; i + 1 < words.size(); ++i) {
    if (is_word(words[i], "facet") && is_word(words[i + 1], "normal")) return i;
  }
  return words.size();
}

Screened screen_text(const std::string& text) {
  Screened out{CgalFormat::stl, Spool("solid\n"), {}};
  Lines lines(text);
  bool in_solid = false;
  bool has_facets = false;
  std::optional<int> vertices;  // Of the open facet.
  while (lines.next()) {
    const std::span<const std::string_view> words = lines.words();
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (is_word(words[i], "solid") || is_word(words[i], "endsolid")) {
        in_solid = is_word(words[i], "solid");
        i = end_of_name(words, i + 1) - 1;
      } else if (is_word(words[i], "facet")) {
        if (vertices) lines.fail("a facet begins inside another");
        vertices = 0;
        has_facets = true;
        out.stream += "facet\n";
      } else if (is_word(words[i], "vertex")) {
        if (!vertices) lines.fail("a vertex is outside any facet");
        ++*vertices;
        if (lines.rest().empty() && words.size() < i + 4) lines.fail("the file ends early");
        out.stream += "vertex ";
        put_point(out, words.subspan(i + 1), lines);
      } else if (is_word(words[i], "endfacet")) {
        if (std::exchange(vertices, std::nullopt) != 3)
          lines.fail("a facet does not have 3 vertices");
        out.stream += "endfacet\n";
      }
    }
  }
  if (vertices || in_solid) lines.fail("the file ends early, before 'endsolid',");
  if (!has_facets) throw Error(ErrorKind::empty, "the file has no facets");
  out.stream += "endsolid\n";
  return out;
}

}  // namespace

Screened screen_stl(std::string bytes) {
  const bool size_fits_binary =
      bytes.size() >= header_bytes &&
      bytes.size() ==
          header_bytes + triangle_bytes * std::size_t{little_endian(bytes, header_bytes - 4)};
  if (size_fits_binary || !is_text(decode_text(bytes.substr(0, 8192) + "\n")))
    return screen_binary(std::move(bytes));
  return screen_text(decode_text(std::move(bytes)));
}

}  // namespace orthounfold::detail
