#pragma once

// Hashes that tell whether a file has changed since a result was measured.

#include <filesystem>
#include <string>
#include <vector>

namespace orthounfold::study {

/// Such as "crc64:0123456789abcdef", which no spreadsheet takes for a number. Empty unless the path
/// is that of a regular file that can be read.
std::string file_hash(const std::filesystem::path& path);

/// The hashes of the files that a command names, with spaces between them: its program, also on the
/// PATH, and each argument or part of one that is a file, as in --model=a.bin or sh -c 'x.py ...'.
std::string named_files_hash(const std::vector<std::string>& words);

}  // namespace orthounfold::study
