// bench-goals: the speed and memory goals of docs/contributing/benchmarks.md. Exits with 1 if one
// is missed.

#include <iostream>

#include "bench/goals/goal.hpp"

int main(int count, char** words) try {
  using namespace orthounfold::goals;
  benchmark::Initialize(&count, words);
  if (benchmark::ReportUnrecognizedArguments(count, words)) return 2;
  add_memory_goals();
  add_command_goals();
  add_limit_goals();
  add_weave_goals();
  add_grid_goals();
  add_finger_goals();
  add_theorem_goals();
  add_hunt_goals();
  add_python_goals();
  const std::size_t cases = benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  for (const std::string& name : missed()) std::cerr << "missed: " << name << '\n';
  if (cases == 0) return 2;
  return missed().empty() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
