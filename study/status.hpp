#pragma once

// How a run ended: the one status behind tables, campaigns, messages and exit codes.

#include <cstdint>
#include <optional>
#include <string_view>

#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold::study {

enum class Status : std::uint8_t {
  verified,
  counted,   ///< Too large to build. The bounds hold.
  declined,  ///< Not a solid for this algorithm.
  gave_up,   ///< A search found no net.
  refused,   ///< The solid cannot be read, or the work is past a limit.
  invalid,   ///< The net is, or a promise is broken.
  crashed,
  timed_out,
  no_net,
  unreadable,
};

/// The word in a table's column `status`.
std::string_view name_of(Status status);
std::optional<Status> status_named(std::string_view word);

/// Whether it counts against the algorithm.
bool is_failure(Status status);

/// The status that an outcome has unless the verifier objects. The released `Outcome::Status` has
/// fewer values and cannot gain any, since programs may switch over all of them.
Status status_of(const Outcome& outcome);

}  // namespace orthounfold::study
