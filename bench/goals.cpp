// bench-goals: the speed and memory goals of docs/benchmarks.md.
//
// Each is a ratio of two things measured in turn in one run, so that it depends little on the
// machine. The counters are medians over the iterations, and the label says whether the goal holds.

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>
#include <map>
#include <string>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include "bench/plot/process.hpp"
#include "generators/random.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/orthounfold.hpp"
#include "orthounfold/verify/checks.hpp"
#include "proptest/oracle.hpp"

namespace orthounfold {
namespace {

struct Case {
  const char* family;
  const char* algorithm;
  int size;
};

/// Nets of one to three million pieces. The first three have many lanes, the others many bands.
constexpr auto nets = std::to_array<Case>({{"exponential", "epsilon", 14},
                                           {"quadratic", "delta", 7},
                                           {"binary-tree", "delta", 10},
                                           {"chain", "delta", 60'000},
                                           {"star", "linear", 40'000},
                                           {"comb", "delta", 6'000}});

/// Families whose solid and net both grow in proportion to the size.
constexpr auto scaled_nets = std::to_array<Case>(
    {{"chain", "delta", 100'000}, {"star", "delta", 40'000}, {"exponential", "delta", 30'000}});
constexpr auto million_bands = std::to_array<Case>({{"chain", "delta", 1'000'000},
                                                    {"star", "delta", 999'999},
                                                    {"exponential", "epsilon", 500'000}});

/// Collects figures over the iterations, and judges their medians.
class Samples {
 public:
  explicit Samples(benchmark::State& state) : state_(state) {}

  void add(const std::string& name, double value) { samples_[name].push_back(value); }

  void judge(const std::map<std::string, double>& upper_limits) {
    std::string label;
    for (auto& [name, values] : samples_) {
      std::ranges::sort(values);
      const double median = values[values.size() / 2];
      state_.counters[name] = median;
      if (const auto limit = upper_limits.find(name); limit != upper_limits.end()) {
        label += fmt::format("[{} <= {:.4g}: {}]", name, limit->second,
                             median <= limit->second ? "met" : "MISSED");
      }
    }
    state_.SetLabel(label);
  }

 private:
  benchmark::State& state_;
  std::map<std::string, std::vector<double>> samples_;
};

template <class Work>
double seconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  benchmark::DoNotOptimize(work());
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The shuffled net shows what the verifier owes to the order in which the unfolder writes pieces.
void in_memory(benchmark::State& state, const Case& chosen) {
  const Polyhedron solid = generate(family_named(chosen.family), chosen.size);
  const Algorithm& algorithm = algorithm_named(chosen.algorithm);
  const Net net = unfold(solid, algorithm).net;
  Net shuffled = net;
  Random(1).shuffle(std::get<NarrowNet>(shuffled).pieces);
  const proptest::OverlapOracle boxes(proptest::rectangles_of(net));
  const auto& narrow = std::get<NarrowNet>(net);

  Samples figures(state);
  for ([[maybe_unused]] auto iteration : state) {
    proptest::OverlapOracle oracle = boxes.copy();
    const double cgal = seconds_of([&] { return oracle.overlapping_pairs(); });
    const double fill =
        seconds_of([&] { return std::vector(narrow.pieces.size(), narrow.pieces.front()); });
    const auto verifying = [&](const Net& which) {
      return seconds_of([&] { return verify(solid, which, Figures::skip); });
    };
    figures.add("pieces", static_cast<double>(narrow.pieces.size()));
    figures.add("cgal_pieces_per_s", static_cast<double>(narrow.pieces.size()) / cgal);
    figures.add("overlap/cgal", seconds_of([&] { return detail::find_contacts(narrow); }) / cgal);
    figures.add("valid/cgal", verifying(net) / cgal);
    figures.add("shuffled_valid/cgal", verifying(shuffled) / cgal);
    figures.add("unfold/fill", seconds_of([&] { return unfold(solid, algorithm); }) / fill);
  }
  figures.judge({{"overlap/cgal", 1.0 / 3}, {"valid/cgal", 2}, {"unfold/fill", 10}});
}

struct Usage {
  double seconds = 0;
  double bytes = 0;
  double pieces = 0;
};

/// Runs the program on meshes of one case.
class Commands {
 public:
  explicit Commands(const Case& chosen) : case_(chosen) {}

  /// Under GNU time, because a direct child's peak memory would include this process's own.
  Usage run(const std::string& command, int size) {
    const std::string mesh = fmt::format("{}.off", size);
    if (!std::filesystem::exists(folder_ / mesh))
      write_solid(generate(family_named(case_.family), size), folder_ / mesh);
    std::vector<std::string> words{"time", "--format=%M", ORTHOUNFOLD_PROGRAM, command,
                                   mesh,   "--algorithm", case_.algorithm,     "--json"};
    if (command == "unfold") words.insert(words.end(), {"-o", "net.json"});
    Finished finished;
    const double seconds =
        seconds_of([&] { return (finished = run_program(words, folder_.path())).status; });
    if (finished.status != 0) throw Error(ErrorKind::io, finished.errors);
    const std::string_view key = "\"pieces\": ";
    const std::size_t pieces = finished.output.find(key);
    return {
        seconds, 1024 * std::stod(finished.errors),
        pieces == std::string::npos ? 0 : std::stod(finished.output.substr(pieces + key.size()))};
  }

 private:
  Case case_;
  ScratchFolder folder_;
};

void whole_command(benchmark::State& state, const Case& chosen, const std::string& command,
                   bool scales) {
  Commands commands(chosen);
  Samples figures(state);
  for ([[maybe_unused]] auto iteration : state) {
    const Usage whole = commands.run(command, chosen.size);
    figures.add("seconds", whole.seconds);
    if (command == "count") {
      figures.add("MiB", whole.bytes / (1 << 20));
    } else {
      figures.add("pieces", whole.pieces);
      figures.add("bytes/piece", whole.bytes / whole.pieces);
    }
    if (!scales) continue;
    const Usage tenth = commands.run(command, chosen.size / 10);
    figures.add("time/tenth", whole.seconds / tenth.seconds);
    figures.add("memory/tenth", whole.bytes / tenth.bytes);
  }
  figures.judge({{"time/tenth", 13}, {"memory/tenth", 11}, {"MiB", 1024}, {"bytes/piece", 200}});
}

void add(std::string_view goal, std::span<const Case> cases, int iterations,
         const std::function<void(benchmark::State&, const Case&)>& body) {
  for (const Case& chosen : cases) {
    const std::string name =
        fmt::format("{}/{}/{}/{}", goal, chosen.family, chosen.algorithm, chosen.size);
    benchmark::RegisterBenchmark(name.c_str(),
                                 [body, &chosen](benchmark::State& state) { body(state, chosen); })
        ->Iterations(iterations)
        ->Unit(benchmark::kSecond);
  }
}

void register_all() {
  const auto command = [](const char* name, bool scales) {
    return [=](benchmark::State& state, const Case& chosen) {
      whole_command(state, chosen, name, scales);
    };
  };
  add("in-memory", nets, 5, in_memory);
  add("unfold-memory", nets, 1, command("unfold", false));
  add("unfold-scaling", scaled_nets, 3, command("unfold", true));
  add("count-scaling", million_bands, 3, command("count", true));
}

}  // namespace
}  // namespace orthounfold

int main(int count, char** words) try {
  benchmark::Initialize(&count, words);
  if (benchmark::ReportUnrecognizedArguments(count, words)) return 2;
  orthounfold::register_all();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
