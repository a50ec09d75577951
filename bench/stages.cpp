// bench-stages: every algorithm on every family that it takes, over a range of sizes.
//
// Names are STAGE/FAMILY/ALGORITHM/SIZE. All algorithms have the stages `unfold` and `verify`, and
// a router also has the steps of the first. The complexity fits are in vertices for `solid`, in
// bands for `tree` and `route`, and otherwise in pieces.

#include <fstream>
#include <functional>
#include <memory>
#include <optional>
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
constexpr std::size_t max_searched_vertices = 2'000;
constexpr std::size_t max_exhausted_vertices = 48;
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

/// What a router's steps hand on, so that each can be timed from the one before it.
struct Routed {
  std::vector<Box> boxes;
  Polyhedron solid;
  Algorithm router;
  Plan plan;

  Routed(const Family& family, int size, const Algorithm& chosen)
      : boxes(family.boxes(size, 1)),
        solid(Polyhedron::from_boxes(boxes)),
        router(chosen),
        plan(unfold(solid, router).plan) {}
};

struct Run {
  Solid solid;
  const Method* method;
  Outcome outcome;
  Review found;
  std::optional<Routed> routed;

  Run(const Family& family, int size, const Method& chosen)
      : solid(generate_solid(family, size)),
        method(&chosen),
        outcome(unfold(solid, chosen, UnfoldSettings())) {
    if (outcome.status != Outcome::Status::net) return;
    found = review(solid, outcome.net);
    if (chosen.traits.router != nullptr) routed.emplace(family, size, *chosen.traits.router);
  }
};

struct Stage {
  const char* name;
  const char* fitted_in;
  bool only_routers;
  void (*work)(const Run& run);
};

constexpr auto stages = std::to_array<Stage>({
    {"solid", "vertices", true,
     [](const Run& run) { benchmark::DoNotOptimize(Polyhedron::from_boxes(run.routed->boxes)); }},
    {"tree", "bands", true,
     [](const Run& run) {
       benchmark::DoNotOptimize(unfolding_tree(slice(run.routed->solid), run.routed->router.root));
     }},
    {"route", "bands", true,
     [](const Run& run) {
       const BandTree& tree = run.routed->plan.tree;
       benchmark::DoNotOptimize(count(tree, run.routed->router.route(tree)));
     }},
    {"layout", "pieces", true,
     [](const Run& run) {
       const auto& [tree, route, counts] = run.routed->plan;
       benchmark::DoNotOptimize(lay_out(tree, trace_spiral(tree, route),
                                        counts.predicted_pieces.convert_to<std::size_t>()));
     }},
    {"unfold", "pieces", false,
     [](const Run& run) {
       benchmark::DoNotOptimize(unfold(run.solid, *run.method, UnfoldSettings()));
     }},
    {"verify", "pieces", false,
     [](const Run& run) { benchmark::DoNotOptimize(review(run.solid, run.outcome.net)); }},
});

/// Google Benchmark calls a case many times, so the latest run is kept.
const Run& run_of(const Family& family, int size, const Method& method) {
  static std::string latest_name;
  static std::unique_ptr<Run> latest;
  if (std::string name = fmt::format("{}/{}/{}", family.name, method.name, size);
      name != latest_name) {
    latest.reset();
    latest = std::make_unique<Run>(family, size, method);
    latest_name = std::move(name);
  }
  return *latest;
}

void measure(benchmark::State& state, const Stage& stage, const Family& family,
             const Method& method) {
  const Run& run = run_of(family, static_cast<int>(state.range(0)), method);
  if (run.outcome.status != Outcome::Status::net)
    return state.SkipWithError(run.outcome.reason.c_str());
  if (!run.found.verdict.valid()) return state.SkipWithError("the net is invalid");
  for ([[maybe_unused]] auto iteration : state) stage.work(run);

  state.counters = {{"vertices", static_cast<double>(run.solid.vertex_count())},
                    {"refinement", run.found.refinement.convert_to<double>()},
                    {"pieces", static_cast<double>(piece_count(run.outcome.net))},
                    {"cuts", static_cast<double>(run.found.verdict.figures.cuts)},
                    {"peak_bytes", peak_bytes_of([&] { stage.work(run); })}};
  // Every case has every counter, since a CSV file must.
  const Counts counts = run.outcome.counts.value_or(Counts());
  if (method.traits.has_bands)
    state.counters["refinement"] = counts.refinement.convert_to<double>();
  state.counters.insert({{"bands", static_cast<double>(counts.bands)},
                         {"visits", counts.max_visits.convert_to<double>()},
                         {"treads", counts.treads.convert_to<double>()}});
  state.SetComplexityN(static_cast<std::int64_t>(state.counters[stage.fitted_in].value));
}

/// A measure of the work on a solid: zero if it is not one for this algorithm, and nothing if it is
/// too large. No search is run to find that out.
std::optional<BigInt> weight_of(const Solid& solid, const Method& method) {
  const auto& traits = method.traits;
  const std::size_t most_vertices = traits.keeps_faces_whole ? max_exhausted_vertices
                                    : traits.searches        ? max_searched_vertices
                                                             : max_bands;
  if (solid.vertex_count() > most_vertices) return std::nullopt;
  if (!method.takes(solid)) return 0;
  if (traits.searches) return solid.vertex_count();
  UnfoldSettings counting;
  counting.counts_only = true;
  counting.max_pieces = max_pieces;
  const Outcome outcome = unfold(solid, method, counting);
  if (outcome.status == Outcome::Status::net) return piece_count(outcome.net);
  if (outcome.status != Outcome::Status::too_large) return 0;
  if (outcome.counts->predicted_pieces > max_pieces || outcome.counts->bands > max_bands)
    return std::nullopt;
  return outcome.counts->predicted_pieces;
}

/// For each algorithm, the largest sizes that stay within the limits, each with at least twice the
/// work of the one before.
std::vector<std::vector<int>> sizes_for(const Family& family) {
  std::vector<std::vector<int>> sizes(methods().size());
  std::vector<std::optional<BigInt>> last(methods().size(), BigInt(0));
  for (int size = 1; size <= family.max_size &&
                     std::ranges::any_of(last, [](const auto& own) { return own.has_value(); });
       size += std::max(1, size < 16 ? 0 : size / 2)) {
    const Solid solid = generate_solid(family, size);
    for (std::size_t i = 0; i < last.size(); ++i) {
      if (!last[i]) continue;
      const std::optional<BigInt> weight = weight_of(solid, methods()[i]);
      if (weight && (*weight == 0 || *weight < 2 * *last[i])) continue;
      last[i] = weight;
      if (!weight) continue;
      if (sizes[i].size() == sizes_per_family) sizes[i].erase(sizes[i].begin());
      sizes[i].push_back(size);
    }
  }
  return sizes;
}

void register_all() {
  for (const Family& family : all_families()) {
    const std::vector<std::vector<int>> sizes = sizes_for(family);
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      const Method& method = methods()[i];
      for (const Stage& stage : stages) {
        if (sizes[i].empty() || (stage.only_routers && method.traits.router == nullptr)) continue;
        const std::string name = fmt::format("{}/{}/{}", stage.name, family.name, method.name);
        auto* added = benchmark::RegisterBenchmark(
            name.c_str(), [&](benchmark::State& state) { measure(state, stage, family, method); });
        for (const int size : sizes[i]) added->Arg(size);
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
