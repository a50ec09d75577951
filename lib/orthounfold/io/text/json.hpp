#pragma once

// JSON with exact numbers. The libraries at hand round a number to a double, or refuse one of more
// than 308 digits, and ours have up to a million. So numbers stay text here, in both directions.

#include <cstddef>
#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {

/// In quotes. Bytes that are not UTF-8, as a file name may have, are replaced.
std::string json_string(std::string_view text);

/// Writes an object, member by member.
class JsonObject {
 public:
  struct Member {
    std::string key;
    std::string value;
    bool is_text;
    bool on_new_line;
  };

  /// A number or any other JSON. What is empty is null.
  JsonObject& add(std::string key, std::string json);
  JsonObject& add(std::string key, std::uint64_t value);
  JsonObject& add_flag(std::string key, bool value);
  JsonObject& add_text(std::string key, std::string_view value);

  /// The next member begins a line.
  JsonObject& new_line();

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }

  /// `depth` is the indentation of new lines.
  [[nodiscard]] std::string text(std::size_t depth = 1) const;

 private:
  std::vector<Member> members_;
  bool break_next_ = false;
};

/// Reads a document value by value, in constant memory. Each function throws a syntax error, with
/// the line, unless what it reads comes next.
class JsonReader {
 public:
  enum class Kind : std::uint8_t { object, array, string, number, literal };

  /// The text must be decoded; see `decode_text`.
  explicit JsonReader(std::string text);

  /// From a stream in any encoding. Only UTF-8 is read in constant memory.
  explicit JsonReader(std::istream& in);

  Kind peek();

  /// Calls `visit(key)` for each member, which must read or skip the value.
  template <class Visit>
  void each_member(Visit visit) {
    for (bool more = open('{', '}'); more; more = goes_on('}')) {
      const std::string key(string());
      expect(':');
      visit(key);
    }
  }

  /// Calls `visit()` for each item, which must read or skip it.
  template <class Visit>
  void each_item(Visit visit) {
    for (bool more = open('[', ']'); more; more = goes_on(']')) visit();
  }

  // These views last until the next call.
  std::string_view string();
  std::string_view number();   ///< As it is written.
  std::string_view literal();  ///< "true", "false" or "null".

  /// Reads the next value if it is an integer written with up to 18 digits and nothing else.
  bool short_integer(std::int64_t& value) {
    next_char();
    const bool negative = *at_ == '-';
    const char* const first = at_ + (negative ? 1 : 0);
    const char* last = first;
    std::uint64_t sum = 0;
    for (; is_digit(*last); ++last) sum = 10 * sum + static_cast<std::uint64_t>(*last - '0');
    const std::ptrdiff_t digits = last - first;
    if (digits == 0 || digits > 18 || (digits > 1 && *first == '0') || last == end_ ||
        *last == '.' || (*last | ' ') == 'e')
      return false;
    value = negative ? -static_cast<std::int64_t>(sum) : static_cast<std::int64_t>(sum);
    at_ = last;
    return true;
  }

  void skip();

  /// Nothing may follow the document.
  void finish();

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  /// The next character that is not blank, or 0 at the end.
  char next_char() {
    while (true) {
      while (*at_ == ' ' || *at_ == '\n' || *at_ == '\r' || *at_ == '\t') ++at_;
      if (at_ != end_ || !refill()) return *at_;
    }
  }

  void expect(char c) {
    if (next_char() != c) unexpected(std::string{'\'', c, '\''});
    ++at_;
  }

  bool open(char opening, char closing) {
    expect(opening);
    if (next_char() != closing) return true;
    ++at_;
    return false;
  }

  bool goes_on(char closing) {
    const char c = next_char();
    if (c != ',' && c != closing) unexpected(std::string("',' or '") + closing + "'");
    ++at_;
    return c == ',';
  }

  /// Drops what has been read, and appends more. False at the end of the input.
  bool refill();

  /// The character this far ahead, or 0 past the end.
  char ahead(std::size_t distance);
  std::string_view take(std::size_t length);
  std::string_view escaped_string();
  [[noreturn]] void unexpected(const std::string& wanted);

  std::istream* in_ = nullptr;
  std::string buffer_;  // Its final zero ends every scan.
  const char* at_ = nullptr;
  const char* end_ = nullptr;
  std::size_t lines_dropped_ = 0;
  std::string unescaped_;
};

}  // namespace orthounfold::detail
