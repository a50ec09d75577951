#include "study/record/named_files.hpp"

#include <array>
#include <cstdlib>
#include <fstream>
#include <span>
#include <thread>
#include <utility>

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/crc.hpp>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "orthounfold/core/error.hpp"
#include "study/record/words.hpp"

namespace orthounfold::study {
namespace {

constexpr std::string_view output_mark = "output:";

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

FileStamp file_stamp(const std::filesystem::path& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  return {status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
}

NamedFiles::NamedFiles(std::vector<std::string> words, Note note)
    : words_(std::move(words)), note_(std::move(note)) {
  read();
}

std::string NamedFiles::hashes() const {
  const std::scoped_lock lock(mutex_);
  std::string all = hashes_;
  for (const std::string& name : outputs_) all += " " + shell_word(std::string(output_mark) + name);
  return all.substr(all.empty() ? 0 : 1);
}

void NamedFiles::resume_from(const std::string& stored) {
  const std::scoped_lock lock(mutex_);
  has_results_ = true;
  for (const std::string& word : split_words(stored)) {
    if (word.starts_with(output_mark) && files_.contains(word.substr(output_mark.size())))
      add_output(word.substr(output_mark.size()));
  }
}

void NamedFiles::guard(const std::function<void()>& run) {
  while (true) {
    {
      const std::shared_lock beside_others(running_);
      run();
      const std::scoped_lock lock(mutex_);
      if (changed(files_).empty()) {
        has_results_ = true;
        return;
      }
      suspects_.push_back(&run);
    }
    const std::scoped_lock alone(running_, mutex_);
    settle();
  }
}

void NamedFiles::read() {
  files_.clear();
  hashes_.clear();
  const auto is_file = [&](const std::string& name) {
    if (outputs_.contains(name)) return true;
    const File& file = files_[name] = {file_stamp(name), file_hash(name)};
    if (!file.hash.empty()) hashes_ += " " + file.hash;
    return !file.hash.empty();
  };
  is_file(program_file(words_.at(0)));
  for (const std::string& word : std::span(words_).subspan(1)) {
    if (is_file(word) || is_file(word.substr(word.find('=') + 1))) continue;
    for (const std::string& part : parts_of(word, " \t\n=,;:<|&()'\"")) is_file(part);
  }
}

// A file that changes in each of three runs in a row is the program's own work.
void NamedFiles::settle() {
  constexpr std::chrono::milliseconds tick_of_file_times(20);
  const auto suspects = std::exchange(suspects_, {});
  std::set<std::string> written = suspects.empty() ? std::set<std::string>() : changed(files_);
  for (int trial = 0; trial < 2 && !written.empty(); ++trial) {
    Files before;
    for (const std::string& name : written) before[name].stamp = file_stamp(name);
    std::this_thread::sleep_for(tick_of_file_times);
    for (const auto* const run : suspects) (*run)();
    written = changed(before);
  }
  for (const auto& [name, file] : files_) {
    if (has_results_ && !written.contains(name) && file_hash(name) != file.hash)
      throw Error(ErrorKind::io, name +
                                     " has changed while the program ran, so further results would "
                                     "not belong with the earlier ones");
  }
  for (const std::string& name : written) add_output(name);
  read();
}

void NamedFiles::add_output(const std::string& name) {
  note_(name + " is taken for an output of the program, and so is not hashed");
  outputs_.insert(name);
  read();
}

std::set<std::string> NamedFiles::changed(const Files& files) {
  std::set<std::string> names;
  for (const auto& [name, file] : files) {
    if (file_stamp(name) != file.stamp) names.insert(name);
  }
  return names;
}

}  // namespace orthounfold::study
