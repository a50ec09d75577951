// STL. The header does not tell text from binary, since binary files may begin with "solid" too.

#include <algorithm>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/sort.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"
#include "orthounfold/solid/corners.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::size_t header_bytes = 84;
constexpr std::size_t triangle_bytes = 50;

/// STL has no unused vertices.
void add_used_point(RawMesh& raw, const ExactPoint& point) {
  if (!raw.unusable.empty()) throw Error(raw.unusable.front().second);
  raw.add_point(point);
}

/// Makes triangles of the points, three by three, with equal points as one vertex.
void weld(RawMesh& raw) {
  std::vector<Corner> points(raw.points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {raw.points[i], static_cast<std::int32_t>(i)};
  sort_by(points, [](const Corner& point) { return order_of(point.at); });
  raw.points.clear();
  raw.faces.indices.resize(points.size());
  for (const auto& [at, place] : points) {
    if (raw.points.empty() || raw.points.back() != at) raw.points.push_back(at);
    raw.faces.indices[place] = static_cast<Index>(raw.points.size() - 1);
  }
  for (Index end = 3; end <= points.size(); end += 3) raw.faces.face_ends.push_back(end);
}

RawMesh parse_binary(std::string_view file) {
  if (file.size() < header_bytes)
    throw Error(ErrorKind::syntax, "the file ends early", "its header");
  Bytes bytes(file, header_bytes - 4, std::endian::little);
  std::size_t triangles = bytes.bits(4);
  const std::size_t present = bytes.left() / triangle_bytes;
  RawMesh raw;
  if (triangles == 0 && !bytes.at_end()) {
    triangles = present;
    raw.notes.push_back(
        fmt::format("the header counts no triangles; the {} that follow were read", present));
  }
  if (triangles > present) {
    throw Error(
        ErrorKind::syntax,
        fmt::format("the file ends early: its header claims {} triangles, but it stops", triangles),
        fmt::format("triangle {}", present + 1));
  }
  for (std::size_t i = 0; i < triangles; ++i) {
    bytes.take(12);  // The normal.
    for (int vertex = 0; vertex < 3; ++vertex) {
      ExactPoint point;
      for (Decimal& value : point) value = coordinate(text_of(bytes.real()), bytes, raw);
      add_used_point(raw, point);
    }
    bytes.take(2);
    report_done(bytes.offset());
  }
  if (!bytes.at_end()) {
    bytes.fail(fmt::format(
        "the file goes on after the {} triangles of its header: data past that count begins",
        triangles));
  }
  return raw;
}

class TextParser {
 public:
  explicit TextParser(std::string_view text) : words_(text, true) {}

  RawMesh parse() && {
    for (std::string_view word; !(word = words_.next()).empty(); report_done(words_.offset())) {
      const std::string keyword = keyword_of(word);
      if (keyword == "vertex") {
        vertex();
      } else if (keyword == "facet" || keyword == "facetnormal") {
        if (std::exchange(vertices_, 0)) words_.fail("a facet begins inside another");
      } else if (keyword == "endfacet") {
        if (std::exchange(vertices_, std::nullopt) != 3)
          words_.fail("a facet does not have 3 vertices");
      } else if (keyword == "solid" || keyword == "endsolid") {
        in_solid_ = keyword == "solid";
        skip_name();
      } else if (!is_filler(keyword)) {
        unknown_.add([&] { return words_.place() + ", " + quote(word); });
      }
      after_vertex_ = keyword == "vertex";
    }
    if (vertices_ || in_solid_) words_.fail("the file ends early, before 'endsolid',");
    if (raw_.points.empty()) throw Error(ErrorKind::empty, "the file has no facets");
    unknown_.report(raw_.notes, "this is no word of STL, and was skipped");
    return std::move(raw_);
  }

 private:
  /// In lower case, and with "end facet" and "end_facet" as "endfacet".
  std::string keyword_of(std::string_view word) {
    std::string keyword = lower_case(word);
    if (keyword == "end") keyword += lower_case(words_.on_line());
    std::erase_if(keyword, [](char c) { return c == '_' || c == '\0'; });
    // Some writers leave no blank before the solid's name.
    if (keyword == "end" || keyword.starts_with("endsolid")) return "endsolid";
    return !in_solid_ && keyword.starts_with("solid") ? "solid" : keyword;
  }

  /// The normal is not needed, so it may be anything that a program prints for a number.
  [[nodiscard]] bool is_filler(const std::string& word) const {
    for (const char* known : {"", "normal", "outer", "loop", "outerloop", "endloop", "color"}) {
      if (word == known) return true;
    }
    const bool number = word.find_first_of("0123456789+-.") == 0 || is_non_finite(word);
    if (number && after_vertex_) words_.fail("a vertex has more than 3 coordinates");
    return number;
  }

  void vertex() {
    if (!vertices_) words_.fail("a vertex is outside any facet");
    ++*vertices_;
    ExactPoint point;
    for (Decimal& value : point) value = coordinate(words_.expect("its last vertex"), words_, raw_);
    add_used_point(raw_, point);
  }

  /// A name may hold any word. It runs to the end of its line, or to the next facet or solid where
  /// a whole file is on one line.
  void skip_name() {
    for (Words ahead = words_; !ahead.at_line_end(); words_ = ahead) {
      const std::string word = lower_case(ahead.on_line());
      if (word == "facetnormal" || (word == "facet" && is_word(ahead.peek(), "normal")) ||
          (word == "solid" && !in_solid_ && is_word(ahead.peek(), "facet")))
        return;
    }
  }

  Words words_;
  RawMesh raw_;
  std::optional<int> vertices_;  // Of the open facet.
  bool in_solid_ = false;
  bool after_vertex_ = false;
  Mentions unknown_;
};

/// Text has no control characters after the line of its name. In a binary file the count alone has
/// some, unless it claims more triangles than the limit on files allows.
bool is_text(const std::string& bytes) {
  if (bytes.size() >= header_bytes &&
      bytes.size() == header_bytes + triangle_bytes * Bytes(bytes, 80, std::endian::little).bits(4))
    return false;
  const std::string head = lower_case(decode_text(bytes.substr(0, 8192)));
  const std::size_t facet = head.find("facet");
  const bool has_facet = head.find("vertex", facet) != std::string::npos;
  return std::ranges::none_of(std::string_view(head).substr(has_facet ? facet : 0, 4096),
                              [](char c) { return static_cast<unsigned char>(c) < '\t'; }) &&
         (has_facet || bytes.find('\0') == std::string::npos || is_wide_text(bytes));
}

RawMesh parse_stl(std::string bytes) {
  RawMesh raw =
      is_text(bytes) ? TextParser(decode_text(std::move(bytes))).parse() : parse_binary(bytes);
  weld(raw);
  return raw;
}

}  // namespace

LoadedRegion read_stl(std::string bytes, const ReadSettings& settings) {
  RawMesh raw = parse_stl(std::move(bytes));
  return region_of(std::move(raw), settings);
}

}  // namespace orthounfold::detail
