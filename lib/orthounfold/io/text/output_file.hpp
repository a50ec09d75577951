#pragma once

#include <filesystem>
#include <functional>
#include <list>
#include <string>
#include <string_view>
#include <utility>

#include <fmt/format.h>

namespace orthounfold::detail {

/// A file that appears whole or not at all. It is written without a name, so that not even a killed
/// run leaves it behind, or else under a temporary one. `commit` puts it in its target's place,
/// behind any links, with that file's owner and mode. A device, a pipe or a stream that the process
/// has open cannot be replaced, and is written directly.
class OutputFile {
 public:
  explicit OutputFile(const std::filesystem::path& path);

  /// For a name that does not tell the format. The extension has its dot.
  OutputFile(std::filesystem::path path, std::string extension);

  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  OutputFile(OutputFile&&) = delete;
  OutputFile& operator=(OutputFile&&) = delete;
  ~OutputFile();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// That of the format to write, in lower case.
  [[nodiscard]] const std::string& extension() const { return extension_; }

  /// Whether it is a file of its own, not a device, a pipe or a stream.
  [[nodiscard]] bool is_file() const { return !target_.empty(); }

  void write(std::string_view bytes);

  template <class... Args>
  void print(fmt::format_string<Args...> format, Args&&... args) {
    fmt::format_to(fmt::appender(buffer_), format, std::forward<Args>(args)...);
    if (buffer_.size() >= flush_size) flush();
  }

  /// Puts everything on the disk, but not yet in its place.
  void close();
  void commit();

  /// Deletes the temporary files of all open OutputFiles, for a process that is about to die. Any
  /// thread that goes on to commit one waits for ever.
  static void abandon_all();

 private:
  static constexpr std::size_t flush_size = std::size_t{1} << 16;

  void open_replacement();

  /// Offers names to `create` until it succeeds. It sets `errno` if it does not.
  void name_temporary(const std::function<bool(const char*)>& create);
  void flush();
  [[noreturn]] void fail(int error) const;

  std::filesystem::path path_;
  std::string extension_;
  std::filesystem::path target_;
  std::string temporary_;
  int descriptor_ = -1;
  fmt::memory_buffer buffer_;
};

/// Replaces no file until all are on the disk.
void commit_all(std::list<OutputFile>& files);

void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace orthounfold::detail
