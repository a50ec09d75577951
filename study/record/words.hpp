#pragma once

// Command lines as words, and back.

#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold {

/// Splits at blanks, as a shell does, with its quotes and backslashes but none of its expansions.
std::vector<std::string> split_words(std::string_view line);

using detail::shell_word;

/// A file's name as a word that no command takes for an option.
std::string file_word(const std::string& file);

/// From "effort=2 fill-cavities", as a table has it, to " --effort 2 --fill-cavities".
std::string as_options(std::string_view stored);

}  // namespace orthounfold
