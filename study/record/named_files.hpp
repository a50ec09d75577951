#pragma once

// Telling whether a file has changed since a result was measured.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <shared_mutex>
#include <string>
#include <vector>

namespace orthounfold::study {

/// Tells the user something.
using Note = std::function<void(const std::string&)>;

/// Such as "crc64:0123456789abcdef", which no spreadsheet takes for a number. Empty unless the path
/// is that of a regular file that can be read.
std::string file_hash(const std::filesystem::path& path);

/// Cheap, and changes when a regular file is written or replaced. All zeros for anything else.
struct FileStamp {
  std::uint64_t inode = 0;
  std::int64_t size = 0;
  std::int64_t seconds = 0;
  std::int64_t nanoseconds = 0;
  friend bool operator==(const FileStamp&, const FileStamp&) = default;
};
FileStamp file_stamp(const std::filesystem::path& path);

/// The files that a command names: its program, also on the PATH, and each argument or part of one
/// that is a file, as in --model=a.bin or sh -c 'x.py ...'. Threads may share it.
class NamedFiles {
 public:
  NamedFiles(std::vector<std::string> words, Note note);

  /// With spaces between them. A file that the program itself writes, such as a log, has none, and
  /// is listed at the end as "output:NAME".
  [[nodiscard]] std::string hashes() const;

  /// Takes over the outputs from the `hashes` of results that more runs will be added to.
  void resume_from(const std::string& stored);

  /// Calls `run`, and returns once the files were as hashed both before and after it. If they were
  /// not, more calls show whether the program writes them. Throws an io error if someone else did,
  /// and there are results of the old files already.
  void guard(const std::function<void()>& run);

 private:
  struct File {
    FileStamp stamp;
    std::string hash;
  };
  using Files = std::map<std::string, File>;

  void read();
  void settle();
  void add_output(const std::string& name);
  static std::set<std::string> changed(const Files& files);

  std::vector<std::string> words_;
  Note note_;
  std::shared_mutex running_;  // Held alone while a change is looked into.
  mutable std::mutex mutex_;   // For all below.
  Files files_;                // Also the names that may yet become files.
  std::string hashes_;
  std::set<std::string> outputs_;
  std::vector<const std::function<void()>*> suspects_;  // The runs that ended with a change.
  bool has_results_ = false;
};

}  // namespace orthounfold::study
