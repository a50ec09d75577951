#include <memory>

#include "cli/commands.hpp"
#include "cli/mesh_options.hpp"
#include "cli/method_options.hpp"
#include "cli/output.hpp"
#include "cli/watcher.hpp"

namespace orthounfold::cli {
namespace {

struct Count final : Command {
  std::string mesh;
  MeshOptions reading;
  OneAlgorithm algorithm;

  [[nodiscard]] About about() const override {
    return {"count", "Give the figures without building the net", "solid.off --algorithm epsilon",
            "the bands along another --axis may have fewer corners"};
  }

  void declare(Syntax& syntax) override {
    reading.declare(syntax, mesh);
    algorithm.declare(syntax);
  }

  [[nodiscard]] Results figures() const {
    const LongWork work;
    const Solid solid = reading.read(mesh, algorithm.needs_sphere());
    return algorithm.results_of(solid, algorithm.count(solid, false));
  }

  [[nodiscard]] ExitCode run() const override {
    print(figures(), json);
    return done;
  }
};

}  // namespace

std::unique_ptr<Command> count_command() { return std::make_unique<Count>(); }

}  // namespace orthounfold::cli
