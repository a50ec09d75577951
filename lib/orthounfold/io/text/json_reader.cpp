#include <algorithm>
#include <charconv>
#include <iterator>
#include <utility>

#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/text/json.hpp"

namespace orthounfold::detail {

JsonReader::JsonReader(std::string text)
    : buffer_(std::move(text)), at_(buffer_.data()), end_(at_ + buffer_.size()) {}

JsonReader::JsonReader(std::istream& in) : in_(&in), at_(buffer_.data()), end_(at_) {
  refill();
  if (is_wide_text(buffer_)) {
    buffer_ = decode_text(buffer_.append(std::istreambuf_iterator(in), {}));
    in_ = nullptr;
    at_ = buffer_.data();
    end_ = at_ + buffer_.size();
  } else if (buffer_.starts_with("\xEF\xBB\xBF")) {
    at_ += 3;
  }
}

bool JsonReader::refill() {
  if (in_ == nullptr) return false;
  constexpr std::size_t block = std::size_t{1} << 16;
  const auto used = static_cast<std::size_t>(at_ - buffer_.data());
  for (std::size_t at = 0; (at = buffer_.find('\n', at)) < used; ++at) ++lines_dropped_;
  buffer_.erase(0, used);
  const std::size_t kept = buffer_.size();
  buffer_.resize(kept + block);
  const auto added = static_cast<std::size_t>(in_->read(&buffer_[kept], block).gcount());
  if (in_->bad()) throw Error(ErrorKind::io, "the file cannot be read to its end");
  buffer_.resize(kept + added);
  at_ = buffer_.data();
  end_ = at_ + buffer_.size();
  if (gauge != nullptr) gauge->done += added;
  return added > 0;
}

char JsonReader::ahead(std::size_t distance) {
  while (distance >= static_cast<std::size_t>(end_ - at_)) {
    if (!refill()) return '\0';
  }
  return at_[distance];
}

std::string_view JsonReader::take(std::size_t length) {
  at_ += length;
  return {at_ - length, length};
}

JsonReader::Kind JsonReader::peek() {
  const char c = next_char();
  if (c == '{') return Kind::object;
  if (c == '[') return Kind::array;
  if (c == '"') return Kind::string;
  if (c == '-' || is_digit(c)) return Kind::number;
  if (c != 't' && c != 'f' && c != 'n') unexpected("a value");
  return Kind::literal;
}

std::string_view JsonReader::string() {
  expect('"');
  const char* last = at_;
  while (*last != '"' && *last != '\\' && static_cast<unsigned char>(*last) >= ' ') ++last;
  if (*last != '"') return escaped_string();
  const std::string_view text(at_, last);
  at_ = last + 1;
  return text;
}

std::string_view JsonReader::escaped_string() {
  unescaped_.clear();
  std::u16string units;  // A run of \u escapes, which may hold surrogate pairs.
  while (true) {
    const char c = ahead(0);
    if (c == '\\' && ahead(1) == 'u' && ahead(5) != '\0') {
      std::uint16_t unit = 0;
      if (std::from_chars(at_ + 2, at_ + 6, unit, 16).ptr != at_ + 6) unexpected("four hex digits");
      units.push_back(unit);
      at_ += 6;
      continue;
    }
    if (!units.empty())
      unescaped_ += boost::locale::conv::utf_to_utf<char>(std::exchange(units, {}));
    if (static_cast<unsigned char>(c) < ' ') unexpected("the rest of a string");
    ++at_;
    if (c == '"') return unescaped_;
    if (c != '\\') {
      unescaped_ += c;
      continue;
    }
    const std::size_t escape = std::string_view("\"\\/bfnrt").find(ahead(0));
    if (escape == std::string_view::npos) unexpected("an escape");
    unescaped_ += "\"\\/\b\f\n\r\t"[escape];
    ++at_;
  }
}

std::string_view JsonReader::number() {
  std::size_t length = next_char() == '-' ? 1 : 0;
  const auto digits = [&] {
    if (!is_digit(ahead(length))) unexpected("a number");
    while (is_digit(ahead(length))) ++length;
  };
  if (ahead(length) == '0') {
    ++length;
  } else {
    digits();
  }
  if (ahead(length) == '.') {
    ++length;
    digits();
  }
  if ((ahead(length) | ' ') == 'e') {
    ++length;
    if (ahead(length) == '+' || ahead(length) == '-') ++length;
    digits();
  }
  return take(length);
}

std::string_view JsonReader::literal() {
  next_char();
  ahead(4);
  for (const std::string_view word : {"true", "false", "null"}) {
    if (std::string_view(at_, end_).starts_with(word)) return take(word.size());
  }
  unexpected("a value");
}

// With a stack of its own, since a hostile document may nest deeply.
void JsonReader::skip() {
  std::string closers;
  for (bool more = true; more;) {
    const Kind kind = peek();
    more = false;
    if (kind == Kind::string) string();
    if (kind == Kind::number) number();
    if (kind == Kind::literal) literal();
    if (kind == Kind::object || kind == Kind::array) {
      const char closer = kind == Kind::object ? '}' : ']';
      more = open(*at_, closer);
      if (more) closers += closer;
    }
    while (!more && !closers.empty()) {
      more = goes_on(closers.back());
      if (!more) closers.pop_back();
    }
    if (more && closers.back() == '}') {
      string();
      expect(':');
    }
  }
}

void JsonReader::finish() {
  next_char();
  if (at_ != end_) unexpected("the end of the file");
}

void JsonReader::fail(const std::string& cause) const {
  const auto lines = static_cast<std::size_t>(std::count(buffer_.data(), at_, '\n'));
  throw Error(ErrorKind::syntax, cause, fmt::format("line {}", lines_dropped_ + lines + 1));
}

void JsonReader::unexpected(const std::string& wanted) {
  constexpr std::size_t shown = 12;
  ahead(shown);
  const std::string_view rest = std::string_view(at_, end_).substr(0, shown);
  fail(fmt::format(
      "the JSON cannot be read: {} where {} should be,",
      rest.empty() ? "the file ends" : quote(rest.substr(0, rest.find('\n', 1))) + " stands",
      wanted));
}

}  // namespace orthounfold::detail
