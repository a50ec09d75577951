#include "bench/goals/goal.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/generators.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/csv.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::goals {

std::vector<std::string>& missed() {
  static std::vector<std::string> names;
  return names;
}

void add_goal(const std::string& name, int iterations, const Readings& upper_limits,
              const std::function<std::function<Readings()>()>& prepare) {
  const auto body = [=](benchmark::State& state) {
    const std::function<Readings()> measure = prepare();
    std::map<std::string, std::vector<double>> samples;
    for ([[maybe_unused]] auto iteration : state) {
      for (const auto& [figure, value] : measure()) samples[figure].push_back(value);
    }
    for (auto& [figure, values] : samples) {
      std::ranges::sort(values);
      state.counters[figure] = values[values.size() / 2];
    }
    std::string label;
    for (const auto& [figure, limit] : upper_limits) {
      const bool met = samples.contains(figure) && state.counters[figure] <= limit;
      label += fmt::format("[{} <= {:.4g}: {}]", figure, limit, met ? "met" : "MISSED");
      if (!met) missed().push_back(fmt::format("{}: {}", name, figure));
    }
    state.SetLabel(label);
  };
  benchmark::RegisterBenchmark(name.c_str(), body)
      ->Iterations(iterations)
      ->Unit(benchmark::kSecond);
}

std::vector<std::vector<std::string>> expected_rows(const std::string& name) {
  const std::string table = detail::read_file(std::filesystem::path(ORTHOUNFOLD_EXPECTED) / name);
  detail::CsvReader reader(table, ',');
  reader.skip_line();
  std::vector<std::vector<std::string>> rows;
  for (detail::Record row; reader.next(row);) rows.push_back(row.cells);
  return rows;
}

double Usage::figure(const std::string& key) const {
  const std::string start = fmt::format("\"{}\": ", key);
  return std::stod(output.substr(output.find(start) + start.size()));
}

std::string Workshop::mesh(const std::string& family, int size) const {
  std::string name = fmt::format("{}-{}.off", family, size);
  if (!std::filesystem::exists(folder_ / name))
    write_solid(generate_solid(family_named(family), size), folder_ / name);
  return name;
}

// Under GNU time, because a direct child's peak memory would include this process's own.
Usage Workshop::run(std::vector<std::string> words, int status) const {
  words.insert(words.begin(), {"time", "--format=%M", ORTHOUNFOLD_PROGRAM});
  words.emplace_back("--json");
  Finished finished;
  const double seconds =
      seconds_of([&] { return (finished = run_program(words, folder_.path())).status; });
  if (finished.status != status) throw Error(ErrorKind::io, finished.errors);
  const std::size_t last_line = finished.errors.rfind('\n', finished.errors.size() - 2) + 1;
  return {seconds, 1024 * std::stod(finished.errors.substr(last_line)), finished.output};
}

}  // namespace orthounfold::goals
