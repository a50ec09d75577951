#pragma once

// Running other programs.

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "study/outside/scratch.hpp"

namespace orthounfold {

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

/// Kills all running programs, for a process that is about to die. Any thread that starts or ends
/// one afterwards waits for ever, so none reports those deaths.
void abandon_programs();

}  // namespace orthounfold
