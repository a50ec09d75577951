#pragma once

// Keeping the solids on which an algorithm fails or gives up.

#include <map>
#include <string>

#include "cli/algorithm_options.hpp"
#include "study/failures/archive.hpp"

namespace orthounfold::cli {

struct FailureOptions {
  Text folder;

  void declare(Syntax& syntax);
};

class Keeper {
 public:
  /// Tries the folder first, so that no run is wasted. Throws if one that the user named cannot be
  /// written; for the default one that is only a note, since most runs never need it.
  Keeper(const FailureOptions& given, const std::string& program,
         const std::vector<Method>& methods, const UnfoldOptions& options);

  /// If that fails it says so and returns no file, since the run's result matters more.
  [[nodiscard]] study::Saved save(const std::string& algorithm, const study::Shrunk& solid) const;

  /// Saves a solid that has failed, shrunk, or one that was given up, as it is. Tells the user how
  /// to replay it.
  study::Saved keep(const Unfolder& unfolder, const Solid& solid,
                    const study::Evaluation& run) const;

 private:
  study::Archive archive_;
  UnfoldOptions options_;
};

}  // namespace orthounfold::cli
