// What the Python package adds to the library's own time. It is measured only in a build that has
// it.

#include "bench/goals/goal.hpp"

#ifdef ORTHOUNFOLD_PYTHON

#include "generators/cells.hpp"
#include "orthounfold/orthounfold.hpp"

namespace orthounfold::goals {
namespace {

constexpr int python_calls = 20'000;

Usage run_python(const std::vector<std::string>& arguments) {
  std::vector<std::string> words{"env", "PYTHONPATH=" ORTHOUNFOLD_PYTHON_PATH, ORTHOUNFOLD_PYTHON,
                                 "-B", ORTHOUNFOLD_PYTHON_SCRIPT};
  words.insert(words.end(), arguments.begin(), arguments.end());
  const Finished finished = run_program(words, ".");
  if (finished.status != 0) throw Error(ErrorKind::io, finished.errors);
  return {.output = finished.output};
}

/// The calls of python_calls.py, on its polycube.
double microseconds_in_cpp(const std::string& call) {
  const std::vector<Box> cubes = unit_boxes(
      std::vector<Cell>{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {0, 1, 0}, {2, 1, 0}, {2, 1, 1}});
  const Solid solid = Solid::from_boxes(cubes);
  const Net net = unfold(solid, "delta").net;
  const std::map<std::string, std::function<void()>> calls{
      {"from_cubes", [&] { benchmark::DoNotOptimize(Solid::from_boxes(cubes)); }},
      {"unfold", [&] { benchmark::DoNotOptimize(unfold(solid, "delta")); }},
      {"count", [&] { benchmark::DoNotOptimize(unfold(solid, "delta", {.max_pieces = 0})); }},
      {"verify", [&] { benchmark::DoNotOptimize(review(solid, net)); }}};
  const std::function<void()>& work = calls.at(call);
  return 1e6 / python_calls * seconds_of([&] {
           for (int i = 0; i < python_calls; ++i) work();
           return 0;
         });
}

}  // namespace

void add_python_goals() {
  for (const std::string call : {"from_cubes", "unfold", "count", "verify"}) {
    add_goal("python-call/" + call, 5, {{"python/allowed", 1}}, [=] {
      return [=] {
        const double own = microseconds_in_cpp(call);
        const double python =
            run_python({call, std::to_string(python_calls)}).figure("microseconds");
        return Readings{
            {"cpp_us", own}, {"python_us", python}, {"python/allowed", python / (2 * own + 20)}};
      };
    });
  }
  for (const std::string type : {"bool", "float64"}) {
    add_goal("python-voxels/256/" + type, 3, {{"seconds", 1}, {"MB", 500}}, [=] {
      return [=] {
        const Usage usage = run_python({"from_voxels", type});
        return Readings{{"seconds", usage.figure("seconds")}, {"MB", usage.figure("bytes") / 1e6}};
      };
    });
  }
}

}  // namespace orthounfold::goals

#else

void orthounfold::goals::add_python_goals() {}

#endif
