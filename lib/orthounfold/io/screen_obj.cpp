// Wavefront OBJ. Only vertices and faces matter here.

#include <algorithm>
#include <utility>

#include "orthounfold/io/screen.hpp"

namespace orthounfold::detail {
namespace {

/// Joins each line that ends in a backslash to the next. The line break moves to the end of the
/// joined line, so that later lines keep their numbers.
void join_continued_lines(std::string& text) {
  for (std::size_t at = text.find("\\\n"); at != std::string::npos; at = text.find("\\\n", at)) {
    const std::size_t begin = text.rfind('\n', at) + 1;
    const std::string_view line = trim(std::string_view(text).substr(begin, at - begin));
    const bool has_data = line.find_first_of("vfVF") == 0 && (line.size() == 1 || line[1] <= ' ');
    if (!has_data || line.find('#') != std::string_view::npos) {
      at += 2;  // A comment or a name that ends in a Windows path.
      continue;
    }
    std::size_t end = at;
    std::size_t breaks = 0;
    for (; at < text.size() && text[at] != '\n'; ++at) {
      const bool continues = text.compare(at, 2, "\\\n") == 0;
      text[end++] = continues ? ' ' : text[at];
      if (continues) {
        ++breaks;
        ++at;
      }
    }
    text.replace(end, breaks, breaks, '\n');
  }
}

}  // namespace

Screened screen_obj(std::string bytes) {
  std::string text = decode_text(std::move(bytes));
  join_continued_lines(text);

  // A face may name a vertex that comes after it.
  std::int64_t vertices = 0;
  for (Lines lines(text); lines.next();) vertices += is_word(lines.words()[0], "v") ? 1 : 0;

  Screened out{CgalFormat::obj, {}, {}};
  std::int64_t so_far = 0;
  bool has_faces = false;
  for (Lines lines(text); lines.next();) {
    const std::string_view keyword = lines.words()[0];
    const std::span<const std::string_view> arguments = std::span(lines.words()).subspan(1);
    if (is_word(keyword, "v")) {
      out.stream += "v ";
      put_point(out, arguments, lines);
      ++so_far;
    } else if (is_word(keyword, "f")) {
      if (arguments.size() < 3) lines.fail("a face has fewer than 3 vertices");
      out.stream += 'f';
      for (const std::string_view word : arguments) {
        const bool relative = word.starts_with('-');
        put_index(out, word.substr(0, word.find('/')), relative ? -so_far : 1,
                  relative ? -1 : vertices, lines);
      }
      out.stream += '\n';
      has_faces = true;
    } else if (is_word(keyword, "surf")) {
      lines.fail("only polygons can be read, but a free-form surface begins");
    }
  }
  if (!has_faces) throw Error(ErrorKind::empty, "the file has no faces");
  return out;
}

}  // namespace orthounfold::detail
