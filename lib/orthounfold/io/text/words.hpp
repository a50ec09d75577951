#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {

/// Decoded text as a stream of words. A '#' begins a comment that runs to the end of its line.
class Words {
 public:
  /// With `hash_in_words`, a '#' inside a word is part of it.
  explicit Words(std::string_view text, bool hash_in_words = false)
      : text_(text), comment_mark_(hash_in_words ? ' ' : '#') {}

  /// The next word on this line; empty at its end.
  std::string_view on_line() {
    while (at_ < text_.size() && text_[at_] != '\n' && is_blank(text_[at_])) ++at_;
    if (at_ < text_.size() && text_[at_] == '#') skip_line();
    const std::size_t begin = at_;
    while (at_ < text_.size() && !is_blank(text_[at_]) &&
           (text_[at_] != comment_mark_ || is_in_old_nan()))
      ++at_;
    return {text_.data() + begin, at_ - begin};
  }

  /// The next word on any line; empty at the end of the text.
  std::string_view next() {
    for (;; ++at_) {
      const std::string_view word = on_line();
      if (!word.empty() || at_ == text_.size()) return word;
    }
  }

  /// Like `next`, but the end of the text is an error that says what was `expected`.
  std::string_view expect(std::string_view expected) {
    const std::string_view word = next();
    if (word.empty()) fail("the file ends early, before " + std::string(expected) + ",");
    return word;
  }

  [[nodiscard]] std::string_view peek() const { return Words(*this).next(); }
  [[nodiscard]] bool at_line_end() const { return Words(*this).on_line().empty(); }
  void skip_line() { at_ = std::min(text_.find('\n', at_), text_.size()); }
  void back_up(std::size_t bytes) { at_ -= bytes; }

  [[nodiscard]] std::size_t offset() const { return at_; }
  [[nodiscard]] std::size_t left() const { return text_.size() - at_; }

  /// The line of the last word. Takes time for the text since the last call.
  [[nodiscard]] std::string place() const {
    const std::string_view before = trim_end(text_.substr(0, at_));
    if (before.size() < counted_) counted_ = breaks_ = 0;
    breaks_ += static_cast<std::size_t>(std::ranges::count(before.substr(counted_), '\n'));
    counted_ = before.size();
    return "line " + std::to_string(1 + breaks_);
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }

 private:
  static std::string_view trim_end(std::string_view text) {
    return text.substr(0, text.find_last_not_of(" \t\n") + 1);
  }

  /// Whether the '#' here is that of 1.#INF or the like, as Microsoft's C library printed them.
  [[nodiscard]] bool is_in_old_nan() const {
    return at_ >= 2 && is_non_finite(text_.substr(at_ - 2, 7));
  }

  std::string_view text_;
  std::size_t at_ = 0;
  char comment_mark_;
  mutable std::size_t counted_ = 0;  // The text before this offset has that many line breaks.
  mutable std::size_t breaks_ = 0;
};

}  // namespace orthounfold::detail
