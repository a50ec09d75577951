#include "study/outside/file_hash.hpp"

#include <array>
#include <cstdlib>
#include <fstream>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/crc.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

namespace orthounfold::study {
namespace {

/// CRC-64/XZ.
using Crc64 = boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ~0ULL, ~0ULL, true, true>;

std::vector<std::string> parts_of(const std::string& text, const char* separators) {
  std::vector<std::string> parts;
  boost::split(parts, text, boost::is_any_of(separators));
  return parts;
}

/// As `execvp` finds it.
std::filesystem::path program_file(const std::string& word) {
  const char* const folders = std::getenv("PATH");  // NOLINT(concurrency-mt-unsafe): none sets it.
  if (word.find('/') != std::string::npos) return word;
  for (const std::string& folder : parts_of(folders != nullptr ? folders : "/bin:/usr/bin", ":")) {
    std::filesystem::path file = std::filesystem::path(folder) / word;
    std::error_code missing;
    if (std::filesystem::is_regular_file(file, missing) && ::access(file.c_str(), X_OK) == 0)
      return file;
  }
  return {};
}

}  // namespace

std::string file_hash(const std::filesystem::path& path) {
  std::error_code missing;
  if (!std::filesystem::is_regular_file(path, missing)) return "";
  std::ifstream in(path, std::ios::binary);
  if (!in) return "";
  Crc64 crc;
  std::array<char, std::size_t{1} << 16> block{};
  while (in.read(block.data(), block.size()).gcount() > 0)
    crc.process_bytes(block.data(), static_cast<std::size_t>(in.gcount()));
  return in.bad() ? "" : fmt::format("crc64:{:016x}", crc.checksum());
}

std::string named_files_hash(const std::vector<std::string>& words) {
  std::vector<std::string> hashes{file_hash(program_file(words.at(0)))};
  for (std::size_t i = 1; i < words.size(); ++i) {
    hashes.push_back(file_hash(words[i]));
    if (!hashes.back().empty()) continue;
    hashes.push_back(file_hash(words[i].substr(words[i].find('=') + 1)));
    if (!hashes.back().empty()) continue;
    for (const std::string& part : parts_of(words[i], " \t\n=,;:<|&()'\""))
      hashes.push_back(file_hash(part));
  }
  std::erase(hashes, "");
  return fmt::format("{}", fmt::join(hashes, " "));
}

}  // namespace orthounfold::study
