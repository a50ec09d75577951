// Words: their case, their quoting and their numbers.

#include "orthounfold/io/text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <system_error>

#include <fmt/format.h>

namespace orthounfold::detail {
namespace {

using namespace std::string_view_literals;

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

}  // namespace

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

std::string shell_word(std::string_view word, std::string_view safe) {
  const auto is_plain = [&](char c) {
    return is_digit(c) || safe.find(c) != std::string_view::npos ||
           ((c | ' ') >= 'a' && (c | ' ') <= 'z') ||
           std::string_view("-_./,:+").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return std::string(word);
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string(R"('\'')") : std::string{c};
  return quoted + "'";
}

std::optional<std::int64_t> parse_integer(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
  return value;
}

bool is_non_finite(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  const auto begins_with = [&](std::string_view start) {
    return is_word(word.substr(0, start.size()), start);
  };
  return is_word(word, "nan") || is_word(word, "inf") || is_word(word, "infinity") ||
         std::ranges::any_of(std::array{"nan("sv, "1.#inf"sv, "1.#ind"sv, "1.#qnan"sv, "1.#snan"sv},
                             begins_with);
}

}  // namespace orthounfold::detail
