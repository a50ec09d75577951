// Wavefront OBJ. Only vertices and faces matter here.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> keywords) {
  return std::ranges::any_of(keywords,
                             [&](std::string_view known) { return is_word(word, known); });
}

bool is_face(std::string_view keyword) { return is_among(keyword, {"f", "fo"}); }

/// Statements that say nothing of the solid's shape.
bool is_irrelevant(std::string_view keyword) {
  return is_among(keyword,
                  {"vt",    "vn",       "vp",       "g",          "o",         "s",      "mg",
                   "l",     "p",        "usemtl",   "mtllib",     "usemap",    "maplib", "lod",
                   "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj", "ctech",  "stech"});
}

/// Whether a line that follows a backslash is a statement of its own all the same, as after a name
/// or a comment that ends in a Windows path.
bool stands_alone(std::string_view line) {
  Words words(line.substr(0, line.find('\n')));
  const std::string_view keyword = words.on_line();
  const bool has_data = is_word(keyword, "v") || is_face(keyword);
  return has_data && words.on_line().find_first_of("0123456789+-.\\") == 0;
}

/// Joins each line that ends in a backslash to the next. The line break moves to the end of the
/// joined line, so that later lines keep their numbers.
std::string with_lines_joined(std::string text) {
  if (text.find('\\') == std::string::npos) return text;
  std::string joined;
  joined.reserve(text.size() + 1);
  std::size_t breaks = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = std::min(rest.find('\n'), rest.size());
    const std::string_view line = trim(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    joined += line;
    ++breaks;
    if (line.ends_with('\\') && !stands_alone(rest)) {
      joined.back() = ' ';
    } else {
      if (line.ends_with('\\')) joined.back() = ' ';
      joined.append(std::exchange(breaks, 0), '\n');
    }
  }
  return joined;
}

void parse_vertex(Words& words, RawMesh& raw, Mentions& weighted) {
  ExactPoint point;
  for (Decimal& value : point) value = coordinate(words.on_line(), words, raw);
  raw.add_point(point);
  std::size_t extras = 0;
  std::string_view last;
  for (std::string_view word; !(word = words.on_line()).empty(); ++extras, last = word) {
    if (!is_any_number(word))
      words.fail(fmt::format("{} follows a vertex, and is not a number", quote(word)));
  }
  if (extras == 1 && Decimal::parse(last) != Decimal::of(1))
    weighted.add([&] { return words.place(); });
}

RawMesh parse_obj(std::string bytes) {
  const std::string text = with_lines_joined(decode_text(std::move(bytes)));
  RawMesh raw;
  Mentions unknown;
  Mentions weighted;
  // A face may name a vertex that comes after it, so the greatest index is judged last.
  std::int64_t greatest = 0;
  Words words(text);
  Words at_greatest = words;
  for (std::string_view keyword; !(keyword = words.next()).empty(); words.skip_line()) {
    report_done(words.offset());
    if (is_word(keyword, "v")) {
      parse_vertex(words, raw, weighted);
    } else if (is_face(keyword)) {
      const std::int64_t so_far = std::ssize(raw.points);
      std::size_t size = 0;
      for (std::string_view word; !(word = words.on_line()).empty(); ++size) {
        const bool relative = word.starts_with('-');
        const std::int64_t index =
            index_within(whole_number(word.substr(0, word.find('/'))), relative ? -so_far : 1,
                         relative ? -1 : std::int64_t{no_index}, words);
        if (index > greatest) at_greatest = words;
        greatest = std::max(greatest, index);
        raw.faces.indices.push_back(static_cast<Index>(relative ? so_far + index : index - 1));
      }
      if (size < 3) words.fail("a face has fewer than 3 vertices");
      raw.end_face();
    } else if (is_among(keyword, {"surf", "call"})) {
      words.fail(
          fmt::format("only polygons in this file can be read, but {} begins", quote(keyword)));
    } else if (!is_irrelevant(keyword)) {
      unknown.add([&] { return words.place() + ", " + quote(keyword); });
    }
  }
  if (greatest > 0) index_within(greatest, 1, std::ssize(raw.points), at_greatest);
  unknown.report(raw.notes, "this is no statement of a polygon mesh, and was skipped");
  weighted.report(raw.notes, "a vertex has a weight, which was ignored");
  return raw;
}

}  // namespace

LoadedRegion read_obj(std::string bytes, const ReadSettings& settings) {
  RawMesh raw = parse_obj(std::move(bytes));
  return region_of(std::move(raw), settings);
}

}  // namespace orthounfold::detail
