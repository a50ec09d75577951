#pragma once

// How many runs ended in each way. Campaigns, sweeps, hunts and reports all count with this.

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "orthounfold/io/text/json.hpp"
#include "study/evaluate.hpp"

namespace orthounfold::study {

struct Tally {
  std::map<Status, std::uint64_t> statuses;

  /// Older stored results have this sum without its parts.
  std::uint64_t failures = 0;

  std::uint64_t nets = 0;       ///< Built and checked, valid or not.
  std::uint64_t fallbacks = 0;  ///< A search got stuck, and gave another algorithm's net.

  [[nodiscard]] std::uint64_t operator[](Status status) const;

  void count(Status status);
  void count(const Evaluation& run);
  void add(const Tally& other);

  /// Adds `failures`, and whatever else occurred but verified and counted nets.
  void put_mishaps(detail::JsonObject& results) const;

  /// What a reader should know before quoting the figures of these runs.
  [[nodiscard]] std::vector<std::string> caveats() const;
};

}  // namespace orthounfold::study
