#pragma once

// Files as bytes, and bytes as lines and words, however they were saved.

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

/// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

/// Whether a file that begins with these bytes is UTF-16 or UTF-32, with a byte-order mark or not.
bool is_wide_text(std::string_view head);

/// UTF-8 without byte-order marks, with '\n' for every line end, and with typographic minus signs
/// and no-break spaces made plain. Other 8-bit encodings pass: only names and comments differ.
std::string decode_text(std::string bytes);

std::string lower_case(std::string_view text);
bool is_word(std::string_view word, std::string_view lower_case_keyword);
std::string_view trim(std::string_view text);

/// Text from a file, fit for a message: in quotes, short and printable.
std::string quote(std::string_view text);

std::optional<std::int64_t> parse_integer(std::string_view word);

/// Walks the lines of decoded text that hold more than blanks and a '#' comment.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();

  /// Like `next`, but the end of the text is an error that says what was `expected`.
  void expect(std::string_view expected);

  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] const std::vector<std::string_view>& words() const { return words_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] std::string place() const;

  /// Throws a syntax error for the current line.
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::string_view rest_;
  std::string_view line_;
  std::vector<std::string_view> words_;
  std::size_t number_ = 0;
};

}  // namespace orthounfold::detail
