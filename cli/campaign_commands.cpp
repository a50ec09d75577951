#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "orthounfold/io/output_file.hpp"
#include "proptest/campaign/campaign.hpp"

namespace orthounfold::cli {
namespace {

void print_summary(const campaign::Result& result) {
  const campaign::Tally& tally = result.tally;
  Results results;
  results.add_text("campaign", result.campaign);
  results.add_text("shard", fmt::format("{}/{}", result.shard.index, result.shard.count));
  results.add("shapes", tally.shapes);
  results.add("spheres", tally.spheres);
  results.add("nets", tally.nets);
  results.add("counted_only", tally.counted_only);
  results.add("failures", tally.failures);
  for (const auto& [algorithm, worst] : tally.worst) {
    results.add_text("worst " + algorithm,
                     fmt::format("refinement {} on {}", worst.refinement, worst.shape));
  }
  results.print(false);
}

/// Tries the output first, so that a bad name does not cost a long run.
template <class Run>
ExitCode conclude(const Arguments& arguments, Run run) {
  if (!arguments.output.empty()) detail::OutputFile(arguments.output).close();
  const campaign::Result result = run();
  if (!arguments.output.empty()) detail::write_file(arguments.output, to_json(result));
  if (arguments.json) {
    print(to_json(result));
  } else {
    print_summary(result);
  }
  for (const campaign::Failed& failed : result.tally.failed) {
    tell(fmt::format("failed on {}: {}", failed.shape, failed.reason));
    if (!failed.file.empty())
      tell(fmt::format("replay: orthounfold unfold '{}' --algorithm {}", failed.file,
                       failed.algorithm));
  }
  return result.tally.failures == 0 ? done : invalid;
}

/// The result refers to `algorithms`.
campaign::Options options_of(const Arguments& arguments, const std::vector<Algorithm>& algorithms) {
  const std::size_t slash = arguments.shard.find('/');
  if (slash == std::string::npos)
    throw Error(ErrorKind::usage, "--shard: write it as I/M, such as 3/16");
  campaign::Options options;
  options.shard = {number(arguments.shard.substr(0, slash), "--shard"),
                   number(arguments.shard.substr(slash + 1), "--shard")};
  options.algorithms = algorithms;
  options.threads = static_cast<int>(number(arguments.threads, "--threads", 4096));
  options.max_pieces = max_pieces_of(arguments, options.max_pieces);
  options.failure_folder = arguments.failures;
  options.progress = Progress();
  return options;
}

}  // namespace

ExitCode run_polycube_campaign(const Arguments& arguments) {
  const int size = size_of(number(arguments.size.value_or(""), "--size"));
  return conclude(arguments, [&] {
    return campaign::run_polycubes(size, options_of(arguments, algorithms_of(arguments)));
  });
}

ExitCode run_random_campaign(const Arguments& arguments) {
  if (arguments.seeds.size() > 1)
    throw Error(ErrorKind::usage, "--seeds: a campaign takes one range, such as 1..1000");
  const Range seeds =
      range(arguments.seeds.empty() ? "1..100" : arguments.seeds.front(), "--seeds");
  campaign::RandomSolids solids{families_of(arguments), seeds.first, seeds.last, {}};
  if (arguments.size) solids.size = size_of(number(*arguments.size, "--size"));
  return conclude(arguments, [&] {
    return campaign::run_random(solids, options_of(arguments, algorithms_of(arguments)));
  });
}

ExitCode run_merge(const Arguments& arguments) {
  std::vector<campaign::Result> shards;
  for (const std::string& file : arguments.shards) {
    refuse_to_replace(file, arguments.output);
    shards.push_back(campaign::read_result(file));
  }
  return conclude(arguments, [&] { return campaign::merge(shards); });
}

}  // namespace orthounfold::cli
