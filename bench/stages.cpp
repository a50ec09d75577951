// bench-stages: every router on every family of spheres, stage by stage, over a range of sizes.
//
// Names are STAGE/FAMILY/ALGORITHM/SIZE. The complexity fits are in vertices for `solid`, in bands
// for `tree` and `route`, and in pieces for `layout` and `verify`.

#include <fstream>
#include <functional>
#include <memory>
#include <string>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "cli/allocator.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/orthounfold.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace orthounfold {
namespace {

constexpr std::uint64_t max_pieces = 1'000'000;
constexpr std::size_t max_bands = 20'000;
constexpr std::size_t sizes_per_family = 4;

double status_bytes(std::string_view key) {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == key) status >> kibibytes;
  }
  return 1024 * kibibytes;
}

/// How far one run raises the resident memory. Zero where there is no /proc.
double peak_bytes_of(const std::function<void()>& work) {
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
  std::ofstream("/proc/self/clear_refs") << "5";
  const double before = status_bytes("VmRSS:");
  work();
  return status_bytes("VmHWM:") - before;
}

/// All stages of one run, made once, so that each can be timed from the one before it.
struct Run {
  std::vector<Box> boxes;
  Polyhedron solid;
  Algorithm algorithm;
  Unfolding unfolding;
  CutFigures figures;

  Run(const Family& family, int size, const Algorithm& chosen)
      : boxes(family.boxes(size, 1)),
        solid(Polyhedron::from_boxes(boxes)),
        algorithm(chosen),
        unfolding(unfold(solid, algorithm)),
        figures(verify(solid, unfolding.net).figures) {}
};

struct Stage {
  const char* name;
  const char* fitted_in;
  void (*work)(const Run& run);
};

constexpr std::array<Stage, 5> stages{{
    {"solid", "vertices",
     [](const Run& run) { benchmark::DoNotOptimize(Polyhedron::from_boxes(run.boxes)); }},
    {"tree", "bands",
     [](const Run& run) {
       benchmark::DoNotOptimize(unfolding_tree(slice(run.solid), run.algorithm.root));
     }},
    {"route", "bands",
     [](const Run& run) {
       const BandTree& tree = run.unfolding.plan.tree;
       benchmark::DoNotOptimize(count(tree, run.algorithm.route(tree)));
     }},
    {"layout", "pieces",
     [](const Run& run) {
       const auto& [tree, route, counts] = run.unfolding.plan;
       benchmark::DoNotOptimize(lay_out(tree, trace_spiral(tree, route),
                                        counts.predicted_pieces.convert_to<std::size_t>()));
     }},
    {"verify", "pieces",
     [](const Run& run) { benchmark::DoNotOptimize(verify(run.solid, run.unfolding.net)); }},
}};

/// Google Benchmark calls a case many times, so the latest run is kept.
const Run& run_of(const Family& family, int size, const Algorithm& algorithm) {
  static std::string latest_name;
  static std::unique_ptr<Run> latest;
  if (std::string name = fmt::format("{}/{}/{}", family.name, algorithm.name, size);
      name != latest_name) {
    latest.reset();
    latest = std::make_unique<Run>(family, size, algorithm);
    latest_name = std::move(name);
  }
  return *latest;
}

void measure(benchmark::State& state, const Stage& stage, const Family& family,
             const Algorithm& algorithm) {
  const Run& run = run_of(family, static_cast<int>(state.range(0)), algorithm);
  for ([[maybe_unused]] auto iteration : state) stage.work(run);

  const Counts& counts = run.unfolding.plan.counts;
  state.counters = {{"vertices", static_cast<double>(counts.vertices)},
                    {"bands", static_cast<double>(counts.bands)},
                    {"visits", counts.max_visits.convert_to<double>()},
                    {"refinement", counts.refinement.convert_to<double>()},
                    {"treads", counts.treads.convert_to<double>()},
                    {"pieces", static_cast<double>(piece_count(run.unfolding.net))},
                    {"cuts", static_cast<double>(run.figures.cuts)},
                    {"peak_bytes", peak_bytes_of([&] { stage.work(run); })}};
  state.SetComplexityN(static_cast<std::int64_t>(state.counters[stage.fitted_in].value));
}

/// The largest sizes that stay within the limits, each with at least twice the pieces of the one
/// before.
std::vector<int> sizes_for(const Family& family, const Algorithm& algorithm) {
  std::vector<int> sizes;
  BigInt last_pieces = 0;
  for (int size = 1; size <= family.max_size; size += std::max(1, size < 16 ? 0 : size / 2)) {
    const Counts counts = count(generate(family, size), algorithm);
    if (counts.predicted_pieces > max_pieces || counts.bands > max_bands ||
        counts.vertices > max_bands)
      break;
    if (counts.predicted_pieces < 2 * last_pieces) continue;
    last_pieces = counts.predicted_pieces;
    if (sizes.size() == sizes_per_family) sizes.erase(sizes.begin());
    sizes.push_back(size);
  }
  return sizes;
}

void register_all() {
  for (const Family& family : families()) {
    for (const Algorithm& algorithm : algorithms()) {
      const std::vector<int> sizes = sizes_for(family, algorithm);
      for (const Stage& stage : stages) {
        const std::string name = fmt::format("{}/{}/{}", stage.name, family.name, algorithm.name);
        auto* added = benchmark::RegisterBenchmark(name.c_str(), [&](benchmark::State& state) {
          measure(state, stage, family, algorithm);
        });
        for (const int size : sizes) added->Arg(size);
        added->Unit(benchmark::kMicrosecond)->Complexity();
      }
    }
  }
}

}  // namespace
}  // namespace orthounfold

int main(int count, char** words) {
  // Defaults come first, so that the user's own flags override them. The minimum time is a bare
  // number because version 1.7 knows no units; later versions accept it with a note.
  std::array<std::string, 2> defaults{"--benchmark_repetitions=3", "--benchmark_min_time=0.02"};
  std::vector<char*> arguments{words[0], defaults[0].data(), defaults[1].data()};
  arguments.insert(arguments.end(), words + 1, words + count);
  count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
  orthounfold::cli::keep_memory_warm();
  orthounfold::register_all();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  return 0;
}
