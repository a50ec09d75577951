#pragma once

#include <filesystem>
#include <string>

namespace orthounfold {

/// A new folder that is removed with all it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ScratchFolder(ScratchFolder&&) = delete;
  ScratchFolder& operator=(ScratchFolder&&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

  /// Removes them all, for a process that is about to die. Any thread that makes or drops one
  /// afterwards waits for ever.
  static void abandon_all();

 private:
  std::filesystem::path path_;
};

}  // namespace orthounfold
