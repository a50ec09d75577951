#pragma once

// Saving the solids on which an algorithm fails or gives up.

#include <filesystem>
#include <map>
#include <optional>
#include <string>

#include "orthounfold/io/text/output_file.hpp"
#include "study/failures/shrink.hpp"
#include "study/record/record.hpp"

namespace orthounfold::study {

struct Saved {
  std::string file;  ///< Empty if it could not be written.
  std::string replay;
  std::string cause;  ///< On the solid of that file.
};

class Archive {
 public:
  /// Tries the folder first, so that no run is wasted. Throws if one that the user named cannot be
  /// written; for the default one that is only a note, since most runs never need it. `program`
  /// begins the commands that replay a run.
  Archive(const std::optional<std::string>& folder, std::string program,
          const UnfoldOptions& options, Note note);

  /// As an OFF file, with the cause and the command in comments, and its net beside it as .json.
  /// A counterexample is saved once, however it is turned. If saving fails, that is only a note.
  Saved save(const Runnable& method, const Shrunk& shrunk);

  /// Shrinks a solid that has failed, saves it, and tells the user how to replay it.
  Saved keep(const Runnable& method, const Solid& solid, const Evaluation& run);

 private:
  std::filesystem::path folder_;
  std::string program_;
  UnfoldOptions options_;
  Note note_;
  std::map<std::uint64_t, Saved> saved_;
};

/// Adds one line that begins with #, whatever line ends the text has.
void write_comment(detail::OutputFile& file, std::string text);

}  // namespace orthounfold::study
