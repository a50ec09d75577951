// Adding up and merging the results of campaigns.

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "study/campaign/campaign.hpp"

namespace orthounfold::campaign {
namespace {

bool is_worse(const Worst& a, const Worst& b) {
  return a.refinement == b.refinement ? a.position < b.position
                                      : ByValue()(b.refinement, a.refinement);
}

void keep_first(std::vector<Failed>& runs, const std::vector<Failed>& more) {
  runs.insert(runs.end(), more.begin(), more.end());
  std::ranges::stable_sort(runs, {}, &Failed::position);
  runs.resize(std::min(runs.size(), listed_failures));
}

/// An earlier release recorded the files of all programs as one, or as "mixed", or not at all.
bool may_mix_programs(std::span<const study::Record> records) {
  std::map<std::string, std::set<std::string>> versions;
  for (const study::Record& record : records) versions[record.algorithm].insert(record.files);
  for (const study::Record& record : records) {
    if (versions[record.algorithm].size() > 1 || record.files == "mixed") return true;
    for (const std::string& all : versions[""]) {
      if (all.find(record.files) == std::string::npos) return true;
    }
  }
  return false;
}

}  // namespace

void Findings::add(const Findings& other) {
  shapes += other.shapes;
  fixed_shapes += other.fixed_shapes;
  cavities += other.cavities;
  repeated += other.repeated;
  spheres += other.spheres;
  tally.add(other.tally);
  for (const auto& [algorithm, histogram] : other.refinements) {
    for (const auto& [refinement, solids] : histogram) refinements[algorithm][refinement] += solids;
  }
  for (const auto& [algorithm, candidate] : other.worst) {
    if (Worst& own = worst[algorithm]; is_worse(candidate, own)) own = candidate;
  }
  keep_first(failed, other.failed);
  keep_first(unsolved, other.unsolved);
}

void Findings::put_counts(detail::JsonObject& results) const {
  results.add("shapes", shapes);
  if (fixed_shapes > 0) results.add("fixed_shapes", fixed_shapes).add("cavities", cavities);
  if (repeated > 0) results.add("repeated", repeated);
  results.add("spheres", spheres).add("nets", tally.nets);
  tally.put_mishaps(results.add("counted_only", tally[study::Status::counted]));
}

void Result::add_records(std::span<const study::Record> more) {
  for (const study::Record& record : more) {
    if (std::ranges::count(records, record) == 0) records.push_back(record);
  }
}

std::vector<std::string> caveats_of(const Result& result) {
  std::vector<std::string> caveats = result.found.tally.caveats();
  std::ranges::copy(study::caveats_of(result.records), std::back_inserter(caveats));
  if (result.campaign.starts_with("random") &&
      std::ranges::count(result.records, "", &study::Record::algorithm) > 0)
    caveats.emplace_back(
        "an earlier release counted the few solids of a family without seeds once for each seed");
  if (!result.measured)
    caveats.emplace_back(
        "part of this result comes from an earlier release, which did not measure the K of our own "
        "algorithms; run it afresh before you quote a K");
  if (may_mix_programs(result.records))
    caveats.emplace_back(
        "the files that --unfolder names were not the same for all of this result, or were not "
        "recorded, so it may mix different programs");
  return caveats;
}

Result merge(const std::vector<Result>& shards) {
  if (shards.empty()) throw Error(ErrorKind::usage, "there are no shards to merge");
  const std::uint64_t count = shards.front().shard.count;
  Result merged{shards.front().campaign, {}, {}, true};
  std::set<std::uint64_t> seen;
  for (const Result& part : shards) {
    if (part.campaign != merged.campaign || part.shard.count != count || part.shard.index < 1 ||
        part.shard.index > count) {
      throw Error(
          ErrorKind::usage,
          fmt::format("shard {}/{} of '{}' does not belong with the {} shards of '{}'",
                      part.shard.index, part.shard.count, part.campaign, count, merged.campaign));
    }
    if (!seen.insert(part.shard.index).second) {
      throw Error(ErrorKind::usage,
                  fmt::format("shard {}/{} is repeated", part.shard.index, count));
    }
    merged.found.add(part.found);
    merged.measured = merged.measured && part.measured;
    merged.add_records(part.records);
  }
  if (seen.size() < count) {
    std::uint64_t missing = 1;
    while (seen.contains(missing)) ++missing;
    throw Error(ErrorKind::usage, fmt::format("shard {}/{} is missing ({} missing in all)", missing,
                                              count, count - seen.size()));
  }
  return merged;
}

}  // namespace orthounfold::campaign
