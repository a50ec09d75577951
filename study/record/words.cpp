#include "study/record/words.hpp"

#include <utility>

namespace orthounfold {

std::vector<std::string> split_words(std::string_view line) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    const bool between = quote == 0 && detail::is_blank(c);
    if (!std::exchange(in_word, !between) && !between) words.emplace_back();
    if (between) continue;
    const bool escapes =
        c == '\\' && i + 1 < line.size() &&
        (quote == 0 || (quote == '"' && (line[i + 1] == '"' || line[i + 1] == '\\')));
    if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += escapes ? line[++i] : c;
    }
  }
  if (quote != 0)
    throw Error(ErrorKind::usage, "a quote is never closed in " + detail::quote(line));
  return words;
}

std::string file_word(const std::string& file) {
  return shell_word(file.starts_with('-') ? "./" + file : file);
}

std::string as_options(std::string_view stored) {
  std::string options;
  for (const std::string& word : split_words(stored)) {
    const std::size_t equals = word.find('=');
    options += " --" + shell_word(word.substr(0, equals));
    if (equals != std::string::npos) options += " " + shell_word(word.substr(equals + 1));
  }
  return options;
}

}  // namespace orthounfold
