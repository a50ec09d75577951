#pragma once

#include <filesystem>
#include <string>
#include <vector>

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

 private:
  std::filesystem::path path_;
};

struct Finished {
  int status = 0;  ///< The exit code, or 128 plus the signal.
  std::string output;
  std::string errors;
};

/// Runs a program from PATH in `folder`, without a shell. Throws an io error if it cannot start.
Finished run_program(std::vector<std::string> arguments, const std::filesystem::path& folder);

}  // namespace orthounfold
