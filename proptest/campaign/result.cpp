// Adding up, saving and merging the results of campaigns.

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/format.h>

#include "orthounfold/io/json.hpp"
#include "orthounfold/io/text.hpp"
#include "proptest/campaign/campaign.hpp"

namespace orthounfold::campaign {
namespace {

using detail::json_string;

constexpr std::string_view format_name = "orthounfold-campaign";
constexpr int format_version = 1;

bool is_worse(const Worst& a, const Worst& b) {
  return std::tuple(a.refinement.size(), a.refinement, b.position) >
         std::tuple(b.refinement.size(), b.refinement, a.position);
}

Position position_of(const nlohmann::json& entry) {
  return {entry.at("position").at(0), entry.at("position").at(1)};
}

/// Puts quotes round each refinement, which the JSON library would round past 64 bits. Inside a
/// string the key's own quotes would be escaped, so only real keys match.
std::string quote_refinements(std::string text) {
  const std::string_view key = "\"refinement\":";
  for (std::size_t at = text.find(key); at != std::string::npos; at = text.find(key, at + 1)) {
    const std::size_t begin = text.find_first_not_of(" \n", at + key.size());
    const std::size_t end = text.find_first_not_of("0123456789", begin);
    if (end != std::string::npos) text.insert(end, 1, '"').insert(begin, 1, '"');
  }
  return text;
}

}  // namespace

void Tally::add(const Tally& other) {
  shapes += other.shapes;
  spheres += other.spheres;
  nets += other.nets;
  counted_only += other.counted_only;
  failures += other.failures;
  for (const auto& [algorithm, candidate] : other.worst) {
    if (Worst& own = worst[algorithm]; is_worse(candidate, own)) own = candidate;
  }
  failed.insert(failed.end(), other.failed.begin(), other.failed.end());
  std::ranges::stable_sort(failed, {}, &Failed::position);
  failed.resize(std::min(failed.size(), listed_failures));
}

std::string to_json(const Result& result) {
  const Tally& tally = result.tally;
  std::string text = fmt::format(
      R"({{"format": "{}", "version": {}, "campaign": {}, "shard": {}, "shards": {},
 "shapes": {}, "spheres": {}, "nets": {}, "counted_only": {}, "failures": {},
 "worst": {{)",
      format_name, format_version, json_string(result.campaign), result.shard.index,
      result.shard.count, tally.shapes, tally.spheres, tally.nets, tally.counted_only,
      tally.failures);
  const auto separator = [&] { return text.back() == '}' ? ",\n  " : "\n  "; };
  for (const auto& [algorithm, worst] : tally.worst) {
    text += fmt::format(R"({}{}: {{"refinement": {}, "shape": {}, "position": [{}, {}]}})",
                        separator(), json_string(algorithm), worst.refinement,
                        json_string(worst.shape), worst.position.task, worst.position.item);
  }
  text += "},\n \"failed\": [";
  for (const Failed& failed : tally.failed) {
    text += fmt::format(
        R"({}{{"algorithm": {}, "shape": {}, "reason": {}, "file": {}, "position": [{}, {}]}})",
        separator(), json_string(failed.algorithm), json_string(failed.shape),
        json_string(failed.reason), json_string(failed.file), failed.position.task,
        failed.position.item);
  }
  return text + "]}\n";
}

Result read_result(const std::filesystem::path& path) {
  const std::string text = quote_refinements(detail::decode_text(detail::read_file(path)));
  try {
    const nlohmann::json file = nlohmann::json::parse(text);
    if (file.at("format") != format_name || file.at("version") != format_version) {
      throw Error(ErrorKind::syntax, fmt::format("{} is not a campaign result of version {}",
                                                 path.string(), format_version));
    }
    Result result{file.at("campaign"),
                  {file.at("shard"), file.at("shards")},
                  {file.at("shapes"), file.at("spheres"), file.at("nets"), file.at("counted_only"),
                   file.at("failures")}};
    for (const auto& entry : file.at("worst").items()) {
      const nlohmann::json& worst = entry.value();
      result.tally.worst[entry.key()] = {worst.at("refinement"), position_of(worst),
                                         worst.at("shape")};
    }
    for (const nlohmann::json& failed : file.at("failed")) {
      result.tally.failed.push_back({position_of(failed), failed.at("algorithm"),
                                     failed.at("shape"), failed.at("reason"), failed.at("file")});
    }
    return result;
  } catch (const nlohmann::json::exception& failure) {
    throw detail::json_error(failure).within(path.string());
  }
}

Result merge(const std::vector<Result>& shards) {
  if (shards.empty()) throw Error(ErrorKind::usage, "there are no shards to merge");
  const std::uint64_t count = shards.front().shard.count;
  Result merged{shards.front().campaign, {}, {}};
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
    merged.tally.add(part.tally);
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
