// Bytes as text, however they were saved.

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include <boost/endian/conversion.hpp>
#include <boost/locale/utf.hpp>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

using namespace std::string_view_literals;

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

/// From one UTF to another, by the sizes of their units. What is not well formed becomes '?'.
template <class To, class Result = std::string, class Units>
Result recoded(const Units& units) {
  namespace utf = boost::locale::utf;
  Result result;
  result.reserve(units.size());
  for (auto at = units.begin(); at != units.end();) {
    auto next = at;
    const utf::code_point code =
        utf::utf_traits<typename Units::value_type>::decode(next, units.end());
    const bool bad = code == utf::illegal || code == utf::incomplete;
    utf::utf_traits<To>::encode(bad ? '?' : code, std::back_inserter(result));
    at = bad ? at + 1 : next;
  }
  return result;
}

template <class Unit>
std::string to_utf8(std::string_view bytes, bool big_endian) {
  std::vector<Unit> units(bytes.size() / sizeof(Unit));
  bytes.copy(reinterpret_cast<char*>(units.data()), units.size() * sizeof(Unit));
  if (big_endian != (std::endian::native == std::endian::big)) {
    for (Unit& unit : units) boost::endian::endian_reverse_inplace(unit);
  }
  std::string text = recoded<char>(units);
  if (bytes.find_first_not_of("\0\x1A"sv, units.size() * sizeof(Unit)) != std::string_view::npos)
    text += '?';
  return text;
}

template <class Unit>
std::string from_utf8(std::string_view text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : recoded<Unit, std::vector<Unit>>(text)) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i)
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Unit) - 1 - i : i));
  }
  return bytes;
}

}  // namespace

bool is_wide_text(std::string_view head) { return wide_encoding(head).has_value(); }

std::string decode_text(std::string bytes) {
  if (const auto encoding = wide_encoding(bytes)) {
    bytes = (encoding->width == 2 ? to_utf8<std::uint16_t>
                                  : to_utf8<std::uint32_t>)(bytes, encoding->big_endian);
  }
  while (!bytes.empty() && (bytes.back() == '\x1A' || bytes.back() == '\0')) bytes.pop_back();

  unsigned char all_bits = 0;
  for (const char c : bytes) all_bits |= static_cast<unsigned char>(c);
  if (all_bits < 0x80 && bytes.find('\r') == std::string::npos) return bytes;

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

std::string encode_like(std::string_view head, std::string_view text) {
  const std::optional<WideEncoding> encoding = wide_encoding(head);
  if (!encoding) return std::string(text);
  return (encoding->width == 2 ? from_utf8<std::uint16_t>
                               : from_utf8<std::uint32_t>)(text, encoding->big_endian);
}

std::string valid_utf8(std::string_view text) { return recoded<char>(text); }

std::string as_utf8(std::string_view text) {
  if (valid_utf8(text) == text) return std::string(text);
  // The bytes from 0x80 to 0x9F. All others are their own code points.
  constexpr std::u32string_view special = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::u32string codes;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    codes += byte >= 0x80 && byte < 0xA0 ? special[byte - 0x80] : char32_t{byte};
  }
  return recoded<char>(codes);
}

std::string printable(std::string_view text) {
  std::u32string codes = recoded<char32_t, std::u32string>(as_utf8(text));
  const auto is_unfit = [](char32_t c) {
    return (c < ' ' && c != '\n') || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
  };
  std::ranges::replace_if(codes, is_unfit, U' ');
  return recoded<char>(codes);
}

}  // namespace orthounfold::detail
