#include "orthounfold/io/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/io.hpp"

namespace orthounfold::detail {
namespace {

using namespace std::string_view_literals;

bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

/// Without a mark, the zero bytes of two leading ASCII characters give the encoding away.
std::optional<WideEncoding> wide_encoding(std::string_view head) {
  if (head.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (head.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (head.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (head.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  if (head.size() < 4) return std::nullopt;
  const bool first = head[0] == 0;
  if ((head[1] == 0) != first && (head[2] == 0) == first && (head[3] == 0) != first) {
    return WideEncoding{2, first};
  }
  return std::nullopt;
}

/// A surrogate, or a character past them, can only be part of a name, and becomes '?'.
std::string to_utf8(std::string_view bytes, WideEncoding encoding) {
  std::string text;
  text.reserve(bytes.size() / encoding.width);
  const auto put = [&](std::uint32_t byte) { text += static_cast<char>(byte); };
  for (std::size_t i = 0; i + encoding.width <= bytes.size(); i += encoding.width) {
    std::uint32_t code = 0;
    for (std::size_t j = 0; j < encoding.width; ++j) {
      code = code << 8 | static_cast<unsigned char>(
                             bytes[i + (encoding.big_endian ? j : encoding.width - 1 - j)]);
    }
    if (code > 0xFFFF || (code >= 0xD800 && code < 0xE000)) code = '?';
    if (code < 0x80) {
      put(code);
      continue;
    }
    if (code >= 0x800) put(0xE0 | code >> 12);
    put(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
    put(0x80 | (code & 0x3F));
  }
  return text;
}

[[noreturn]] void throw_too_large(const std::filesystem::path& path) {
  throw Error(ErrorKind::limit, fmt::format("{} is past the limit of {} GiB", path.string(),
                                            max_mesh_file_bytes >> 30));
}

}  // namespace

std::ifstream open_input(const std::filesystem::path& path) {
  std::error_code ignored;
  std::ifstream in(path, std::ios::binary);
  const int error = in ? EISDIR : errno;
  if (!in || std::filesystem::is_directory(path, ignored)) {
    throw Error(ErrorKind::io, fmt::format("cannot read {}: {}", path.string(),
                                           std::generic_category().message(error)));
  }
  return in;
}

std::string read_file(const std::filesystem::path& path) {
  std::ifstream in = open_input(path);
  std::string bytes;
  std::error_code no_size;
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
    if (size > max_mesh_file_bytes) throw_too_large(path);
    bytes.reserve(size);
  }
  std::array<char, std::size_t{1} << 16> block{};
  while (in.read(block.data(), block.size()).gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(in.gcount()));
    if (bytes.size() > max_mesh_file_bytes) throw_too_large(path);
  }
  if (in.bad()) throw Error(ErrorKind::io, fmt::format("cannot read {} to its end", path.string()));
  return bytes;
}

std::string extension_of(const std::filesystem::path& path) {
  return lower_case(path.extension().string());
}

bool is_wide_text(std::string_view head) { return wide_encoding(head).has_value(); }

std::string decode_text(std::string bytes) {
  if (const auto encoding = wide_encoding(bytes)) bytes = to_utf8(bytes, *encoding);
  while (!bytes.empty() && (bytes.back() == '\x1A' || bytes.back() == '\0')) bytes.pop_back();

  static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> replacements{{
      {"\r\r\n", "\n"},
      {"\r\n", "\n"},
      {"\r", "\n"},
      {"\xEF\xBB\xBF", ""},   // Byte-order mark.
      {"\xE2\x80\x8B", ""},   // Zero-width space.
      {"\xE2\x88\x92", "-"},  // Minus sign.
      {"\xE2\x80\x93", "-"},  // En dash.
      {"\xC2\xA0", " "},      // No-break space.
  }};
  std::size_t kept = 0;
  for (std::string_view rest = bytes; !rest.empty();) {
    std::pair<std::string_view, std::string_view> rule{rest.substr(0, 1), rest.substr(0, 1)};
    if (rest.front() == '\r' || static_cast<unsigned char>(rest.front()) >= 0x80) {
      const auto* const match = std::ranges::find_if(
          replacements, [&](const auto& candidate) { return rest.starts_with(candidate.first); });
      if (match != replacements.end()) rule = *match;
    }
    if (!rule.second.empty()) bytes[kept++] = rule.second.front();
    rest.remove_prefix(rule.first.size());
  }
  bytes.resize(kept);
  return bytes;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  std::ranges::transform(result, result.begin(), lower);
  return result;
}

bool is_word(std::string_view word, std::string_view lower_case_keyword) {
  return std::ranges::equal(word, lower_case_keyword, {}, lower);
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown(text.substr(0, longest));
  std::ranges::replace_if(shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return fmt::format("'{}{}'", shown, text.size() > longest ? "..." : "");
}

std::optional<std::int64_t> parse_integer(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
  return value;
}

bool Lines::next() {
  words_.clear();
  while (words_.empty() && !rest_.empty()) {
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    line_ = rest_.substr(0, end);
    line_ = line_.substr(0, line_.find('#'));
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    ++number_;
    for (std::size_t i = 0; i < line_.size(); ++i) {
      const std::size_t begin = i;
      while (i < line_.size() && !is_blank(line_[i])) ++i;
      if (i > begin) words_.push_back(line_.substr(begin, i - begin));
    }
  }
  return !words_.empty();
}

void Lines::expect(std::string_view expected) {
  if (!next()) fail(fmt::format("the file ends early, before {},", expected));
}

std::string Lines::place() const { return fmt::format("line {}", number_); }

void Lines::fail(const std::string& cause) const { throw Error(ErrorKind::syntax, cause, place()); }

}  // namespace orthounfold::detail
