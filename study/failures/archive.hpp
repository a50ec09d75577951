#pragma once

// Saving the solids on which an algorithm fails.

#include <filesystem>
#include <functional>
#include <string>

#include "orthounfold/io/text/output_file.hpp"
#include "study/failures/shrink.hpp"

namespace orthounfold::study {

/// Where failing solids go.
struct Archive {
  std::filesystem::path folder = "failures";

  /// The command that runs an unfolder on a file as it was run here.
  std::function<std::string(const std::string& unfolder, const std::string& file)> replay;
};

struct Saved {
  std::string file;
  std::string replay;
  std::string net_file;  ///< Empty if there was no net.
};

/// Throws an io error if the folder cannot be made or written. Leaves nothing behind.
void check_folder(const Archive& archive);

/// As an OFF file, named after its content, with the cause and the command in comments. Its net
/// goes beside it, under the same name with .json.
Saved save(const Archive& archive, const std::string& unfolder, const Shrunk& shrunk);

/// Adds one line that begins with #, whatever line ends the text has.
void write_comment(detail::OutputFile& file, std::string text);

/// The same for any solid with the same coordinates.
std::uint64_t fingerprint(const Solid& solid);

}  // namespace orthounfold::study
