#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "bench/sweep/table.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold::sweep {

struct Settings {
  std::optional<Axis> axis = Axis::y;  ///< Nothing for the best.
  std::uint64_t max_pieces = 2'000'000;
};

/// Counts, and builds and verifies the net if it is small enough. Fills all columns from
/// `algorithm` on. For an invalid net it adds `failure`, which is not a column of the file.
Row measure(const Polyhedron& solid, const Algorithm& algorithm, const Settings& settings);

struct Request {
  std::vector<Family> families;
  std::vector<int> sizes;
  std::vector<std::uint64_t>
      seeds;  ///< A family that takes no seed runs once, with that column empty.
  std::vector<Algorithm> algorithms;
  Settings settings;
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

struct Outcome {
  std::uint64_t kept = 0;  ///< Requested rows that the file already had.
  std::uint64_t added = 0;
  std::vector<std::string> invalid;  ///< The keys of requested rows, kept or added.
};

/// Appends the rows that the file lacks, each as soon as it is measured.
Outcome run(const Request& request, const std::filesystem::path& path);

}  // namespace orthounfold::sweep
