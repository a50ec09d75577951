#pragma once

// The one loop behind compare, sweep, campaign and the harness: run an unfolder, verify its net,
// and hold it to its promises.

#include <optional>
#include <string>
#include <string_view>

#include "orthounfold/unfolder.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::study {

struct Evaluation {
  enum class Status : std::uint8_t {
    verified,
    counted,  ///< Too large to build; the bounds hold.
    declined,
    invalid,  ///< From here on it has failed.
    not_monotone,
    broken_bound,
    gave_up,
    crashed,
    timed_out,
    no_net,
    unreadable,
  };

  Status status = Status::declined;
  std::string cause;  ///< Empty if it was verified or counted.
  Outcome outcome;
  std::optional<Inspection> inspection;  ///< If there is a net.
  std::optional<BigInt> refinement;      ///< As the algorithm counts it, or else as measured.

  std::optional<double> count_seconds;
  double unfold_seconds = 0;
  double verify_seconds = 0;

  [[nodiscard]] bool failed() const { return status >= Status::invalid; }

  /// Whether both fail, in the same way.
  [[nodiscard]] bool fails_like(const Evaluation& other) const;
};

/// Whatever is thrown here, such as a lack of memory, is no failure of the algorithm. `figures` may
/// be skipped only if the algorithm counts its own refinement, and is otherwise overruled.
Evaluation evaluate(const Unfolder& unfolder, const Solid& solid, UnfoldOptions options,
                    Figures figures);

/// The word in a table's column `status`. All faults of the net or its bounds are "invalid".
std::string_view name_of(Evaluation::Status status);

/// What is known of a solid without any algorithm: its vertices, and its bands along an axis.
Counts plain_counts(const Solid& solid, Axis axis = Axis::y);

}  // namespace orthounfold::study
