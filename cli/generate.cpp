#include <memory>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "cli/watcher.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/mesh/formats.hpp"

namespace orthounfold::cli {
namespace {

Texts writable_formats() {
  Texts names;
  for (const detail::MeshFormat& format : detail::mesh_formats()) {
    if (format.write != nullptr) names.emplace_back(format.extension.substr(1));
  }
  return names;
}

struct Generate final : Command {
  bool list = false;
  std::string family;
  Text size;
  std::string seed = "1";
  std::string symmetry = "0";
  std::string output;
  OutputFormat format{writable_formats()};

  [[nodiscard]] About about() const override {
    return {"generate", "Write a solid of a family", "exponential --size 8 -o solid.off",
            "choose a smaller --size"};
  }

  void declare(Syntax& syntax) override {
    syntax.option("FAMILY", family, "NAME", "See --list");
    syntax.flag("--list", list, "Name the families");
    syntax.option("--size", size, "N",
                  "Boxes for a random family, levels or blocks for an adversarial one");
    syntax.option("--seed", seed, "S", "Default 1");
    syntax.option("--symmetry", symmetry, "0..47",
                  "Apply a symmetry of the cube (default 0, the identity)");
    syntax.option("-o,--output", output, "FILE",
                  ".off, .obj, .stl, .ply, .fold, or boxes in .csv, .tsv or .txt");
    format.declare(syntax);
  }

  [[nodiscard]] ExitCode run() const override {
    Results results;
    if (list) {
      for (const Family& known : all_families())
        results.add_text(std::string(known.name), known.summary);
    } else if (family.empty() || !size || output.empty()) {
      throw Error(ErrorKind::usage,
                  "generate needs a FAMILY, --size and -o; --list names the families");
    } else {
      const Destination destination = format.destinations_of({output}).front();
      const detail::MeshFormat& writer =
          detail::writable_format_with("." + destination.format, destination.path);
      const LongWork work;
      const Solid solid = generate_solid(
          family_named(family), size_of(number(*size, "--size")), number(seed, "--seed"),
          static_cast<int>(number(symmetry, "--symmetry", symmetry_count - 1)));
      detail::OutputFile file(destination.path, "." + destination.format);
      writer.write(solid, file);
      file.commit();
      results.add_text("file", output).add("vertices", solid.vertex_count());
    }
    print(results, json);
    return done;
  }
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<Generate>(); }

}  // namespace orthounfold::cli
