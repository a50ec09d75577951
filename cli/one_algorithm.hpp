#pragma once

// For the commands that run one algorithm on one solid.

#include "cli/algorithm_options.hpp"
#include "cli/output.hpp"
#include "study/status.hpp"

namespace orthounfold::cli {

/// An algorithm ran, and gave no net.
struct NoNet : Error {
  NoNet(const std::string& algorithm, const Outcome& outcome);
  study::Status status;
};

/// An algorithm with its options. Its functions throw NoNet.
struct Runner {
  Runnable method;
  UnfoldSettings options;

  [[nodiscard]] bool needs_sphere() const { return method.accepts == Unfolder::Accepts::spheres; }

  /// With a net only if the algorithm has no bands.
  [[nodiscard]] Outcome count(const Solid& solid, bool keep_workings) const;

  /// With a net, unless that is past `further_limit`, which the caller will report.
  [[nodiscard]] Outcome build(const Solid& solid, bool keep_workings,
                              std::uint64_t further_limit = max_net_pieces) const;

  /// With a net and its workings. Past the view's limit, the error advises another algorithm.
  [[nodiscard]] Outcome build_to_draw(const Solid& solid, std::uint64_t limit) const;

  [[nodiscard]] Results results_of(const Solid& solid, const Outcome& outcome) const;
};

struct OneAlgorithm : AlgorithmOptions {
  Text name;

  /// `as_seed` is that of `declare_search`.
  void declare(Syntax& syntax, bool as_seed = true);
  [[nodiscard]] Runner runner() const;
};

}  // namespace orthounfold::cli
