#pragma once

// Files as bytes, and bytes as text, however they were saved.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/core/error.hpp"

namespace orthounfold::detail {

std::ifstream open_input(const std::filesystem::path& path);

/// Throws a limit error, before reading, for a file past `max_mesh_file_bytes`.
std::string read_file(const std::filesystem::path& path);

/// The same for a stream, whose size shows only as it is read. Errors give its name.
std::string read_stream(std::istream& in, const std::string& name);

/// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

/// Whether a file that begins with these bytes is UTF-16 or UTF-32, with a byte-order mark or not.
bool is_wide_text(std::string_view head);

/// UTF-8 without byte-order marks, with '\n' for every line end, and with typographic minus signs
/// and no-break spaces made plain. Other 8-bit encodings pass: only names and comments differ.
std::string decode_text(std::string bytes);

/// UTF-8 in the encoding of a file that begins with `head`, without a byte-order mark.
std::string encode_like(std::string_view head, std::string_view text);

/// With '?' for each byte that is not part of a character.
std::string valid_utf8(std::string_view text);

/// The text itself if it is UTF-8. Otherwise it is taken for Windows-1252, and recoded.
std::string as_utf8(std::string_view text);

/// `as_utf8`, with a space for each character that XML or TeX cannot hold. Line ends stay.
std::string printable(std::string_view text);

constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::string lower_case(std::string_view text);
bool is_word(std::string_view word, std::string_view lower_case_keyword);
std::string_view trim(std::string_view text);

/// Text from a file, fit for a message: in quotes, short and printable.
std::string quote(std::string_view text);

/// In quotes if a shell needs that. The characters in `safe` do not.
std::string shell_word(std::string_view word, std::string_view safe = "");

std::optional<std::int64_t> parse_integer(std::string_view word);

/// Whether the word is a way in which programs print an infinity or "not a number".
bool is_non_finite(std::string_view word);

}  // namespace orthounfold::detail
