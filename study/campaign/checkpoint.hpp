#pragma once

#include <cstdint>
#include <filesystem>
#include <set>

#include "study/campaign/campaign.hpp"

namespace orthounfold::campaign {

/// The tasks of a shard that are done, and what they came to.
struct Checkpoint {
  Result result;
  std::uint64_t done_below = 0;
  std::set<std::uint64_t> done_above;

  [[nodiscard]] std::uint64_t done() const { return done_below + done_above.size(); }

  void add(std::uint64_t task, const Findings& found) {
    result.found.add(found);
    for (done_above.insert(task); done_above.erase(done_below) > 0;) ++done_below;
  }
};

void write_checkpoint(const Checkpoint& checkpoint, const std::filesystem::path& path);
Checkpoint read_checkpoint(const std::filesystem::path& path);

}  // namespace orthounfold::campaign
