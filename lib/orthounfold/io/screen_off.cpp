// OFF, with Geomview's prefixes for colours, normals and texture coordinates; and its binary form.

#include <bit>
#include <utility>

#include "orthounfold/io/screen.hpp"

namespace orthounfold::detail {
namespace {

/// The words of a binary OFF file, which are big-endian and 32 bits long.
class BinaryWords {
 public:
  BinaryWords(std::string_view file, std::size_t start) : file_(file), at_(start) {}

  [[nodiscard]] std::string place() const { return fmt::format("byte {}", at_); }
  [[nodiscard]] std::size_t left() const { return file_.size() - at_; }

  std::string integer() { return fmt::format("{}", std::bit_cast<std::int32_t>(bits())); }
  std::string real() { return fmt::format("{}", double{std::bit_cast<float>(bits())}); }
  void skip(std::size_t words) {
    for (std::size_t i = 0; i < words; ++i) bits();
  }

 private:
  std::uint32_t bits() {
    if (left() < 4) throw Error(ErrorKind::syntax, "the file ends early", place());
    std::uint32_t word = 0;
    for (int i = 0; i < 4; ++i) word = word << 8 | static_cast<unsigned char>(file_[at_++]);
    return word;
  }

  std::string_view file_;
  std::size_t at_;
};

Screened screen_binary(std::string_view bytes, std::string_view keyword) {
  BinaryWords words(bytes, bytes.find('\n') + 1);
  const auto claim = [&](std::string_view items) {
    const std::string word = words.integer();
    return claimed_count(word, items, words.left(), words);
  };
  const std::size_t vertices = claim("vertices");
  const std::size_t faces = claim("faces");
  words.skip(1);
  const auto has = [&](char prefix) { return keyword.find(prefix) != std::string_view::npos; };
  const std::size_t extras = (has('n') ? 3 : 0) + (has('c') ? 4 : 0) + (has('s') ? 2 : 0);

  Screened out{CgalFormat::off, Spool(fmt::format("OFF\n{} {} 0\n", vertices, faces)), {}};
  for (std::size_t i = 0; i < vertices; ++i) {
    const std::array<std::string, 3> point{words.real(), words.real(), words.real()};
    put_point(out, std::array<std::string_view, 3>{point[0], point[1], point[2]}, words);
    words.skip(extras);
  }
  for (std::size_t i = 0; i < faces; ++i) {
    const std::size_t size = claim("indices");
    out.stream += std::to_string(size);
    for (std::size_t j = 0; j < size; ++j) {
      put_index(out, words.integer(), 0, static_cast<std::int64_t>(vertices) - 1, words);
    }
    out.stream += '\n';
    words.skip(claim("colour components"));
  }
  return out;
}

/// The counts follow the keyword on its line or the next. Some writers leave out the space between
/// them, and some the keyword.
std::vector<std::string_view> header_counts(Lines& lines) {
  lines.expect("its header");
  std::vector<std::string_view> words = lines.words();
  const std::string first = lower_case(words.front());
  if (const std::size_t keyword = first.find("off"); keyword != std::string::npos) {
    if (first.find_first_not_of("stcn") < keyword) {
      lines.fail(fmt::format("the OFF variant {} is not supported", quote(words.front())));
    }
    words.front().remove_prefix(keyword + 3);
    if (words.front().empty()) words.erase(words.begin());
    if (words.empty()) {
      lines.expect("the numbers of vertices and faces");
      words = lines.words();
    }
  } else if (!parse_integer(first)) {
    lines.fail(fmt::format("this is not an OFF file: it begins with {}", quote(words.front())));
  }
  if (words.size() < 2) lines.fail("the header lacks the numbers of vertices and faces");
  return words;
}

}  // namespace

Screened screen_off(std::string bytes) {
  const std::string first_line =
      lower_case(std::string_view(bytes).substr(0, std::min<std::size_t>(bytes.find('\n'), 80)));
  if (const std::size_t keyword = first_line.find("off binary"); keyword < 5) {
    return screen_binary(bytes, std::string_view(first_line).substr(0, keyword));
  }

  const std::string text = decode_text(std::move(bytes));
  Lines lines(text);
  const std::vector<std::string_view> counts = header_counts(lines);
  const std::size_t vertices = claimed_count(counts[0], "vertices", lines.rest().size(), lines);
  const std::size_t faces = claimed_count(counts[1], "faces", lines.rest().size(), lines);

  Screened out{CgalFormat::off, Spool(fmt::format("OFF\n{} {} 0\n", vertices, faces)), {}};
  for (std::size_t i = 0; i < vertices; ++i) {
    lines.expect("its last vertex");
    put_point(out, lines.words(), lines);
  }
  for (std::size_t i = 0; i < faces; ++i) {
    lines.expect("its last face");
    const std::size_t size = claimed_count(lines.words()[0], "indices", text.size(), lines);
    if (size >= lines.words().size())
      lines.fail(fmt::format("a face has fewer than its {} indices", size));
    out.stream += std::to_string(size);
    for (const std::string_view word : std::span(lines.words()).subspan(1, size)) {
      put_index(out, word, 0, static_cast<std::int64_t>(vertices) - 1, lines);
    }
    out.stream += '\n';
  }
  // Edges may follow. More faces mean a wrong header, and perhaps a shell that would be lost.
  if (lines.next() && lines.words().size() > 3 && parse_integer(lines.words()[0]) > 2) {
    lines.fail(fmt::format("the file has more than the {} faces of its header", faces));
  }
  return out;
}

}  // namespace orthounfold::detail
