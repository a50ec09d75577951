#pragma once

// Other programs, and the folders in which they work.

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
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
  int signal = 0;
  bool timed_out = false;
  std::string output;  ///< Of each, at most the last 16 MiB.
  std::string errors;
};

/// Runs a program from PATH in `folder`, without a shell. It gets a process group of its own, all
/// of which is killed when it ends or its time is up. Throws an io error if it cannot start.
Finished run_program(std::vector<std::string> arguments, const std::filesystem::path& folder,
                     std::optional<std::chrono::duration<double>> timeout = std::nullopt);

/// Kills all running programs and removes all scratch folders, for a process that is about to die.
/// Any thread that uses this file afterwards waits for ever, so none reports those deaths.
void abandon_programs();

/// Splits at blanks, as a shell does, with its quotes and backslashes but none of its expansions.
std::vector<std::string> split_words(std::string_view line);

/// In quotes if a shell needs that.
std::string shell_word(std::string_view word);

}  // namespace orthounfold
