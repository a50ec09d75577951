// OFF, with Geomview's prefixes for colours, normals and texture coordinates; and its binary form.

#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail {
namespace {

/// The numbers that follow a vertex's coordinates, by the letters before "OFF".
std::size_t extras_of(std::string_view prefix, std::size_t colour) {
  const auto has = [&](char letter) { return prefix.find(letter) != std::string_view::npos; };
  return (has('n') ? 3 : 0) + (has('c') ? colour : 0) + (has('s') ? 2 : 0);
}

std::string unsupported(std::string_view keyword) {
  return fmt::format("the OFF variant {} is not supported", quote(keyword));
}

std::string past_the_count(std::size_t faces) {
  return fmt::format(
      "the file has more than the {} faces of its header: data past that count begins", faces);
}

/// The text that a binary file begins with.
struct BinaryHead {
  std::string prefix;
  std::size_t end = 0;
};

std::optional<BinaryHead> binary_head(std::string_view file) {
  const std::size_t mark = file.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  Words words(file.substr(mark));
  const std::string keyword = lower_case(words.next().substr(0, 8));
  if (!keyword.ends_with("off") || !is_word(words.next(), "binary")) return std::nullopt;
  if (keyword.find_first_not_of("stcn") < keyword.size() - 3) words.fail(unsupported(keyword));
  words.skip_line();
  return BinaryHead{keyword.substr(0, keyword.size() - 3),
                    std::min(mark + words.offset() + 1, file.size())};
}

RawMesh parse_binary(std::string_view file, const BinaryHead& head) {
  Bytes bytes(file, head.end, std::endian::big);
  const auto claim = [&](std::string_view items) {
    const std::int64_t count = bytes.integer();
    return claimed(count, items, bytes.left(), bytes);
  };
  const std::size_t vertices = claim("vertices");
  const std::size_t faces = claim("faces");
  bytes.take(4);
  RawMesh raw;
  for (std::size_t i = 0; i < vertices; ++i) {
    ExactPoint point;
    for (Decimal& value : point) value = coordinate(text_of(bytes.real()), bytes, raw);
    raw.add_point(point);
    bytes.take(4 * extras_of(head.prefix, 4));
  }
  for (std::size_t i = 0; i < faces; ++i) {
    for (std::size_t left = claim("indices"); left > 0; --left)
      add_index(raw, bytes.integer(), vertices, bytes);
    raw.end_face();
    bytes.take(4 * claim("colour components"));
  }
  if (!bytes.at_end()) bytes.fail(past_the_count(faces));
  return raw;
}

struct Header {
  std::string prefix;
  std::size_t vertices = 0;
  std::size_t faces = 0;
};

/// Some writers leave out the space after the keyword, and some the keyword.
Header parse_header(Words& words) {
  Header header;
  const std::string_view first = words.expect("its header");
  const std::string lower = lower_case(first);
  if (const std::size_t keyword = lower.find("off"); keyword != std::string::npos) {
    if (lower.find_first_not_of("stcn") < keyword || first.starts_with("nOFF"))
      words.fail(unsupported(first));
    header.prefix = lower.substr(0, keyword);
    words.back_up(first.size() - keyword - 3);
  } else if (parse_integer(first)) {
    words.back_up(first.size());
  } else {
    words.fail(fmt::format("this is not an OFF file: it begins with {}", quote(first)));
  }
  for (const auto& [count, items] :
       {std::pair(&header.vertices, "vertices"), std::pair(&header.faces, "faces")}) {
    const std::string_view word = words.expect("the numbers of vertices and faces");
    *count = claimed(whole_number(word), items, words.left(), words);
  }
  return header;
}

/// OFF is a stream of words, but colours may be left out or be undeclared, and then only the ends
/// of lines tell. A file is read in the first of these dialects that accounts for all of it.
struct Dialect {
  std::size_t colour;  ///< The numbers in a vertex's colour.
  bool vertex_lines;   ///< Each vertex has a line, and whatever else is on it does not count.
  bool face_lines;     ///< Likewise each face.
};

constexpr auto dialects = std::to_array<Dialect>(
    {{4, false, false}, {4, false, true}, {4, true, true}, {3, false, false}, {3, false, true}});

void skip_number(std::string_view word, const Words& words) {
  if (!is_any_number(word) && lower_case(word).find("nan") == std::string::npos)
    words.fail(quote(word) + " is not a number");
}

/// Returns how many there were.
std::size_t skip_numbers_on_line(Words& words) {
  std::size_t count = 0;
  for (std::string_view word; !(word = words.on_line()).empty(); ++count) skip_number(word, words);
  return count;
}

void parse_vertices(Words& words, const Header& header, const Dialect& dialect, RawMesh& raw) {
  const std::size_t extras = extras_of(header.prefix, dialect.colour);
  Mentions undeclared;
  raw.points.reserve(header.vertices);
  for (std::size_t i = 0; i < header.vertices; ++i) {
    ExactPoint point;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const bool in_line = dialect.vertex_lines && axis > 0;
      point[axis] =
          coordinate(in_line ? words.on_line() : words.expect("its last vertex"), words, raw);
    }
    raw.add_point(point);
    if (!dialect.vertex_lines) {
      for (std::size_t j = 0; j < extras; ++j) skip_number(words.expect("its last vertex"), words);
    } else if (skip_numbers_on_line(words) > extras) {
      undeclared.add([&] { return words.place(); });
    }
    report_done(words.offset());
  }
  undeclared.report(
      raw.notes, "a vertex has more numbers than the header declares; the first three were taken");
}

RawMesh parse_body(Words& words, const Header& header, const Dialect& dialect, bool counts_edges) {
  std::int64_t edges = 0;
  if (counts_edges) {
    const std::optional<std::int64_t> count = whole_number(words.expect("the number of edges"));
    if (!count) words.fail("the number of edges cannot be read");
    edges = *count;
  }
  if (dialect.vertex_lines) skip_numbers_on_line(words);
  RawMesh raw;
  parse_vertices(words, header, dialect, raw);
  raw.faces.face_ends.reserve(header.faces);
  for (std::size_t i = 0; i < header.faces; ++i) {
    const std::string_view size = words.expect("its last face");
    for (std::size_t left = claimed(whole_number(size), "indices", words.left(), words); left > 0;
         --left)
      add_index(raw, whole_number(words.expect("its last face")), header.vertices, words);
    raw.end_face();
    if (dialect.face_lines && skip_numbers_on_line(words) > 4)
      words.fail("more than a colour follows a face");
    report_done(words.offset());
  }
  // The edges that the header counts may be listed, as "A B" or "2 A B".
  for (std::string_view word; !(word = words.next()).empty(); --edges) {
    if (edges <= 0 || !parse_integer(word)) words.fail(past_the_count(header.faces));
    const std::size_t more = skip_numbers_on_line(words);
    if (more != 1 && (more != 2 || word != "2")) words.fail(past_the_count(header.faces));
  }
  return raw;
}

/// Whether the number of edges follows those of vertices and faces, the likelier answer first. Many
/// writers leave it out, so after a line break it is in doubt. Both readings may then account for
/// every word, and only the geometry tells that one of them is a word out of step.
std::vector<bool> counts_edges(Words words) {
  if (!words.at_line_end()) return {true};
  words.next();
  const bool stands_alone = words.at_line_end();
  return {stands_alone, !stands_alone};
}

/// At least one reading, best first.
std::vector<RawMesh> parse_off(std::string bytes) {
  std::vector<RawMesh> readings;
  if (const std::optional<BinaryHead> head = binary_head(bytes)) {
    readings.push_back(parse_binary(bytes, *head));
    return readings;
  }
  const std::string text = decode_text(std::move(bytes));
  Words start(text);
  const Header header = parse_header(start);
  // The dialect that gets farthest is most likely the one that was meant.
  std::optional<Error> error;
  std::size_t farthest = 0;
  for (const bool has_edges : counts_edges(start)) {
    for (const Dialect& dialect : dialects) {
      Words words = start;
      try {
        readings.push_back(parse_body(words, header, dialect, has_edges));
        break;
      } catch (const Error& failure) {
        if (words.offset() > farthest) error = failure;
        farthest = std::max(farthest, words.offset());
      }
    }
  }
  if (readings.empty()) throw Error(*error);
  return readings;
}

}  // namespace

LoadedRegion read_off(std::string bytes, const ReadSettings& settings) {
  std::vector<RawMesh> readings = parse_off(std::move(bytes));
  Attempts attempts;
  for (RawMesh& raw : readings) {
    if (auto loaded = attempts.try_region(std::move(raw), settings)) return std::move(*loaded);
  }
  throw Error(attempts.first_error());
}

}  // namespace orthounfold::detail
