#include <algorithm>
#include <mutex>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include "generators/polycubes.hpp"
#include "orthounfold/orthounfold.hpp"
#include "proptest/campaign/campaign.hpp"

namespace orthounfold::campaign {
namespace {

struct Specimen {
  std::vector<Box> boxes;
  std::function<std::string()> describe;
};

using Visit = std::function<void(const Specimen&)>;

struct Campaign {
  std::string name;
  std::uint64_t tasks = 0;
  bool all_spheres = false;  ///< Whether any other solid is a failure of its generator.
  std::function<void(std::uint64_t task, const Visit&)> enumerate;
};

/// Why the algorithm fails on the solid, if it does.
std::optional<std::string> try_algorithm(const Polyhedron& solid, const Algorithm& algorithm,
                                         std::uint64_t max_pieces, std::string& refinement,
                                         Tally& tally) {
  try {
    Plan planned = plan(solid, algorithm);
    refinement = to_text(planned.counts.refinement);
    if (algorithm.broken_bound != nullptr) {
      if (auto bound = algorithm.broken_bound(planned.tree, planned.route)) return bound;
    }
    if (planned.counts.predicted_pieces > max_pieces) {
      ++tally.counted_only;
      return std::nullopt;
    }
    ++tally.nets;
    const Unfolding unfolding = unfold(std::move(planned), max_pieces);
    const Verdict verdict = verify(solid, unfolding.net, Figures::skip);
    if (verdict.failure) return verdict.failure->message;
    if (!verdict.monotone) return "the net is not monotone";
    return std::nullopt;
  } catch (const std::exception& error) {
    return error.what();
  }
}

void examine(const Campaign& campaign, const Specimen& specimen, Position position,
             const Options& options, Tally& tally) {
  Tally own{.shapes = 1};
  const auto fail = [&](std::string_view algorithm, const std::string& reason) {
    ++own.failures;
    own.failed.push_back({position, std::string(algorithm), specimen.describe(), reason, {}});
  };
  std::optional<Polyhedron> solid;
  try {
    solid = Polyhedron::from_boxes(specimen.boxes);
    own.spheres = 1;
  } catch (const Error& error) {
    if (campaign.all_spheres) fail("", error.what());
  }
  for (const Algorithm& algorithm : solid ? options.algorithms : std::span<const Algorithm>()) {
    std::string refinement;
    if (const auto reason = try_algorithm(*solid, algorithm, options.max_pieces, refinement, own))
      fail(algorithm.name, *reason);
    if (!refinement.empty()) own.worst[std::string(algorithm.name)] = {refinement, position, {}};
  }
  tally.add(own);
  for (auto& [algorithm, worst] : tally.worst) {
    if (worst.shape.empty()) worst.shape = specimen.describe();
  }
}

/// Enumerates the listed failures again, so that no solid has to be kept.
void save_failures(const Campaign& campaign, const Options& options, Tally& tally) {
  for (Failed& failed : tally.failed) {
    if (failed.algorithm.empty()) continue;  // Not a polyhedron; its description generates it.
    std::filesystem::create_directories(options.failure_folder);
    std::uint64_t item = 0;
    campaign.enumerate(failed.position.task, [&](const Specimen& specimen) {
      if (item++ != failed.position.item) return;
      std::uint64_t hash = 0;
      for (const char c : failed.shape) hash = detail::mix(hash + static_cast<unsigned char>(c));
      failed.file = options.failure_folder / fmt::format("{:016x}.off", hash);
      write_solid(Polyhedron::from_boxes(specimen.boxes), failed.file);
    });
  }
}

Result run(const Campaign& campaign, const Options& options) {
  const auto [index, count] = options.shard;
  if (index < 1 || index > count) {
    throw Error(ErrorKind::usage,
                fmt::format("there is no shard {}/{}; shards count from 1", index, count));
  }
  std::vector<std::string_view> names;
  for (const Algorithm& algorithm : options.algorithms) names.push_back(algorithm.name);
  Result result{fmt::format("{} --algorithms {} --max-pieces {}", campaign.name,
                            fmt::join(names, ","), options.max_pieces),
                options.shard,
                {}};

  const std::uint64_t total = campaign.tasks < index ? 0 : (campaign.tasks - index) / count + 1;
  std::uint64_t done = 0;
  std::mutex mutex;
  const auto run_task = [&, first = index - 1, stride = count](std::uint64_t i) {
    Position position{first + i * stride, 0};
    Tally tally;
    campaign.enumerate(position.task, [&](const Specimen& specimen) {
      examine(campaign, specimen, position, options, tally);
      ++position.item;
    });
    const std::scoped_lock lock(mutex);
    result.tally.add(tally);
    if (options.progress) options.progress(++done, total);
  };
  tbb::task_arena(options.threads > 0 ? options.threads : tbb::task_arena::automatic).execute([&] {
    // Tasks shrink along the search, so a stride that scatters them keeps the time left honest.
    constexpr std::uint64_t prime = 1'000'003;
    const Int128 scatter = total % prime == 0 ? 1 : prime;
    tbb::parallel_for(
        std::uint64_t{0}, total,
        [&](std::uint64_t i) { run_task(static_cast<std::uint64_t>(i * scatter % total)); },
        tbb::simple_partitioner());
  });
  save_failures(campaign, options, result.tally);
  return result;
}

}  // namespace

Result run_polycubes(int size, const Options& options) {
  const Polycubes polycubes(size);
  const auto enumerate = [&](std::uint64_t task, const Visit& visit) {
    polycubes.visit_branch(task, [&](std::span<const Cell> cells) {
      visit({unit_boxes(cells), [&] {
               std::vector<std::string> cubes;
               for (const Cell& cell : cells)
                 cubes.push_back(fmt::format("{}", fmt::join(cell, " ")));
               return fmt::format("{}", fmt::join(cubes, "; "));
             }});
    });
  };
  return run({fmt::format("polycubes --size {}", size), polycubes.branches(), false, enumerate},
             options);
}

Result run_random(const RandomSolids& solids, const Options& options) {
  constexpr std::uint64_t max_seeds = 1'000'000'000'000;
  if (solids.families.empty() || solids.last_seed < solids.first_seed)
    throw Error(ErrorKind::usage, "there is no solid to try");
  if (solids.last_seed - solids.first_seed >= max_seeds)
    throw Error(ErrorKind::limit, "the seeds are past the limit of 10^12");
  std::vector<std::string_view> names;
  for (const Family& family : solids.families) {
    check_size(family, solids.size.value_or(1));
    names.push_back(family.name);
  }
  const std::uint64_t seeds = solids.last_seed - solids.first_seed + 1;
  const auto enumerate = [&](std::uint64_t task, const Visit& visit) {
    const Family& family = solids.families[task / seeds];
    const std::uint64_t seed = solids.first_seed + task % seeds;
    const int size = solids.size.value_or(Random(~seed).between(1, family.test_size));
    const auto symmetry = static_cast<int>(seed % symmetry_count);
    visit({transformed(family.boxes(size, seed), symmetry), [&] {
             return fmt::format("{} --size {} --seed {} --symmetry {}", family.name, size, seed,
                                symmetry);
           }});
  };
  const std::string name =
      fmt::format("random --families {} --seeds {}..{}{}", fmt::join(names, ","), solids.first_seed,
                  solids.last_seed, solids.size ? fmt::format(" --size {}", *solids.size) : "");
  return run({name, seeds * solids.families.size(), true, enumerate}, options);
}

}  // namespace orthounfold::campaign
