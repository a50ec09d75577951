#pragma once

// For the commands that run several algorithms, anyone's among them.

#include <string>
#include <vector>

#include "cli/algorithm_options.hpp"
#include "orthounfold/generators.hpp"

namespace orthounfold::cli {

struct ManyAlgorithms : AlgorithmOptions {
  /// `group` is what runs if no algorithm and no program is named.
  explicit ManyAlgorithms(std::string group) : default_group(std::move(group)) {}

  std::string default_group;
  Texts names;

  void declare(Syntax& syntax);
  [[nodiscard]] bool is_default() const { return names.empty() && programs.empty(); }

  /// The groups, then the other names, then the other programs.
  [[nodiscard]] std::vector<Runnable> chosen() const;
};

/// All, if none is named. "all", "random" and "adversarial" name several families; they include
/// those beyond `families()` only if one of the unfolders takes any solid.
std::vector<Family> families_named(const Texts& names, const std::vector<Runnable>& unfolders);

/// Our algorithms that suit a solid which is not sphere-like, with `separator` between them.
std::string advised_for_any_solid(std::string_view separator);

}  // namespace orthounfold::cli
