#pragma once

// From a solid that fails to a small one that still does.

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "study/evaluate.hpp"

namespace orthounfold::study {

using Boxes = std::vector<Box>;

/// Offers simpler sets of boxes, boldest first, until `take` returns true. Not all are a Solid.
bool offer_simpler(const Boxes& boxes, const std::function<bool(const Boxes&)>& take);

/// Nothing unless the boxes make one part without cavities.
std::optional<Solid> solid_from(const Boxes& boxes, int decimals = 0);

struct Shrunk {
  Solid solid;
  std::string cause;
};

/// A solid on which the unfolder fails as it did on this one. The number of runs is bounded, the
/// more so for a time-out.
Shrunk shrink(const Unfolder& unfolder, const Solid& solid, const Evaluation& failure,
              const UnfoldOptions& options);

/// Where failing solids go.
struct Archive {
  std::filesystem::path folder = "failures";

  /// The command that runs an unfolder on a file as it was run here.
  std::function<std::string(const std::string& unfolder, const std::filesystem::path&)> replay;
};

struct Saved {
  std::string file;
  std::string replay;
};

/// As an OFF file, named after its content, with the cause and the command in comments.
Saved save(const Archive& archive, const std::string& unfolder, const Shrunk& shrunk);

/// The same for any solid with the same coordinates.
std::uint64_t fingerprint(const Solid& solid);

}  // namespace orthounfold::study
