#pragma once

// Unfolds and verifies many solids with every algorithm, on all cores.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "orthounfold/generators.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold::campaign {

/// A solid's place in its campaign. It breaks all ties, so no result depends on threads or shards.
struct Position {
  std::uint64_t task = 0;
  std::uint64_t item = 0;
  friend auto operator<=>(const Position&, const Position&) = default;
};

struct Worst {
  std::string refinement;  ///< In decimal, since it may have any length.
  Position position;
  std::string shape;
};

struct Failed {
  Position position;
  std::string algorithm;
  std::string shape;
  std::string reason;
  std::string file;  ///< Where the solid is saved.
};

/// Only the first failures are listed and saved; all are counted.
inline constexpr std::size_t listed_failures = 20;

struct Tally {
  std::uint64_t shapes = 0;
  std::uint64_t spheres = 0;
  std::uint64_t nets = 0;
  std::uint64_t counted_only = 0;  ///< Past the limit on pieces, so only the bounds were checked.
  std::uint64_t failures = 0;
  std::map<std::string, Worst> worst;  ///< For each algorithm.
  std::vector<Failed> failed;

  void add(const Tally& other);
};

struct Shard {
  std::uint64_t index = 1;  ///< From 1 to `count`.
  std::uint64_t count = 1;
};

struct Result {
  std::string campaign;  ///< All that decides the outcome. Shards merge only if it is the same.
  Shard shard;
  Tally tally;
};

struct Options {
  Shard shard;
  std::span<const Algorithm> algorithms = orthounfold::algorithms();
  int threads = 0;  ///< 0 for all cores.
  std::uint64_t max_pieces = 5'000'000;
  std::filesystem::path failure_folder = "failures";
  std::function<void(std::uint64_t done, std::uint64_t total)>
      progress;  ///< Never called twice at once.
};

Result run_polycubes(int size, const Options& options);

struct RandomSolids {
  std::vector<Family> families;
  std::uint64_t first_seed = 1;
  std::uint64_t last_seed = 1;
  std::optional<int> size;  ///< Otherwise the seed picks one up to the family's test size.
};

/// The seed also picks one of the cube's symmetries.
Result run_random(const RandomSolids& solids, const Options& options);

std::string to_json(const Result& result);
Result read_result(const std::filesystem::path& path);

/// Throws a usage error unless these are all the shards of one campaign, each once.
Result merge(const std::vector<Result>& shards);

}  // namespace orthounfold::campaign
