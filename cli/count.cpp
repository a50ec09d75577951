#include <memory>

#include "cli/commands.hpp"
#include "cli/mesh_options.hpp"
#include "cli/one_algorithm.hpp"
#include "cli/output.hpp"
#include "cli/verdict.hpp"
#include "cli/watcher.hpp"

namespace orthounfold::cli {
namespace {

struct Count final : Command {
  std::string mesh;
  MeshOptions reading;
  OneAlgorithm algorithm;

  [[nodiscard]] About about() const override {
    return {"count", "Give the figures without building the net", "solid.off --algorithm epsilon"};
  }

  void declare(Syntax& syntax) override {
    reading.declare(syntax, mesh);
    algorithm.declare(syntax);
    algorithm.declare_max_pieces(
        syntax, "For an algorithm without bands, whose net must be built (default 50000000)");
  }

  /// An algorithm without bands has no counts, so its net is built and measured.
  ExitCode find_figures(Results& results) const {
    const Runner runner = algorithm.runner();
    const LongWork work;
    const Solid solid = reading.read(mesh, runner.needs_sphere());
    const Outcome outcome = runner.count(solid, false);
    results = runner.results_of(solid, outcome);
    if (outcome.status != Outcome::Status::net) return done;
    results.add("pieces", piece_count(outcome.net));
    return add_verdict(runner.method, solid, outcome, results);
  }

  [[nodiscard]] ExitCode run() const override {
    Results results;
    const ExitCode code = find_figures(results);
    print(results, json);
    return code;
  }
};

}  // namespace

std::unique_ptr<Command> count_command() { return std::make_unique<Count>(); }

}  // namespace orthounfold::cli
