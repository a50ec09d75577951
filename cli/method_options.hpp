#pragma once

// Which algorithms run, and how.

#include <string>
#include <vector>

#include "cli/output.hpp"
#include "cli/syntax.hpp"
#include "orthounfold/generators.hpp"
#include "study/failures/archive.hpp"

namespace orthounfold::cli {

struct RunOptions {
  std::string axis = "y";
  Text max_pieces;
  Text seed;
  Text effort;

  void declare_axis(Syntax& syntax);
  void declare_max_pieces(Syntax& syntax, const std::string& help);

  /// In commands where --seed is that of a family, the search has only --search-seed.
  void declare_search(Syntax& syntax, bool as_seed);

  [[nodiscard]] UnfoldOptions values(std::uint64_t default_pieces) const;
};

/// For the commands that run one of our algorithms on one solid.
struct OneAlgorithm {
  std::string name = "delta";
  RunOptions run;

  void declare(Syntax& syntax);
  [[nodiscard]] bool needs_sphere() const;

  /// The counts alone.
  [[nodiscard]] Outcome count(const Solid& solid, bool keep_workings) const;

  /// With a net, or else throws. `further_limit` is one that the caller will report.
  [[nodiscard]] Outcome build(const Solid& solid, bool keep_workings,
                              std::uint64_t further_limit = max_net_pieces) const;

  [[nodiscard]] Results results_of(const Solid& solid, const Outcome& outcome) const;
};

/// For the commands that run several, anyone's among them.
struct ManyAlgorithms {
  Texts names;
  Texts outside;
  std::string timeout = "60";
  std::string failures = "failures";
  RunOptions run;

  void declare(Syntax& syntax, const std::string& default_help);
  [[nodiscard]] bool is_default() const { return names.empty() && outside.empty(); }

  /// By default the four routers.
  [[nodiscard]] std::vector<Unfolder> chosen() const;

  /// The options beside the names that decide what this unfolder does, each after a space.
  [[nodiscard]] std::string options_of(const std::string& unfolder) const;

  [[nodiscard]] study::Archive archive(const std::string& program,
                                       const UnfoldOptions& options) const;
};

/// Shrinks a solid that has failed, saves it, and tells the user how to replay it.
void keep_failure(const study::Archive& archive, const Unfolder& unfolder, const Solid& solid,
                  const study::Evaluation& failure, const UnfoldOptions& options);

/// All, if none is named. "all", "random" and "adversarial" name several families; they include the
/// weave's own only if one of the unfolders takes any solid.
std::vector<Family> families_named(const Texts& names, const std::vector<Unfolder>& unfolders);

}  // namespace orthounfold::cli
