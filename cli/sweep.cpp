#include "study/sweep/sweep.hpp"

#include <set>

#include <fmt/format.h>

#include "cli/allocator.hpp"
#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/many_algorithms.hpp"
#include "cli/mesh_options.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "study/record/words.hpp"

namespace orthounfold::cli {
namespace {

struct Sweep final : Command {
  Texts families;
  Texts sizes;
  Texts seeds;
  Texts meshes;
  MeshOptions reading;
  ManyAlgorithms algorithms{"routers"};
  Text repeats;
  std::string output;

  [[nodiscard]] About about() const override {
    return {"sweep", "Write one CSV row for each run; run it again to resume",
            "--families exponential,quadratic --sizes 1..8 -o sweep.csv",
            "the rows so far are kept; run it again with a lower --max-pieces", true};
  }

  void declare(Syntax& syntax) override {
    using enum Syntax::Many;
    syntax.list("--families,--family", families, with_commas, "A,B",
                "Names from generate --list, or random, adversarial or all");
    syntax.list("--sizes,--size", sizes, with_commas, "A..B,C", "Sizes and ranges of sizes");
    syntax.list("--seeds,--seed", seeds, with_commas, "A..B,C", "Default 1");
    syntax.list("--meshes", meshes, as_words, "FILE",
                "Solids of your own; one that is refused gets a row with the cause");
    reading.declare(syntax);
    algorithms.declare(syntax);
    algorithms.declare_axis(syntax);
    algorithms.declare_search(syntax, false);
    algorithms.declare_max_pieces(syntax,
                                  "Only count a net predicted to be larger (default 2000000)");
    syntax.option(
        "--repeats", repeats, "N",
        "Time each run N times, after one to warm up (default 5 for a short run, else none)");
    syntax.option("-o,--output", output, "FILE", "The table; rows that it has are kept").required();
  }

  [[nodiscard]] sweep::Request request() const {
    if (families.empty() != sizes.empty() || (families.empty() && meshes.empty()))
      throw Error(ErrorKind::usage,
                  "sweep needs --families and --sizes, or --meshes, or all three; see --help");
    static_cast<void>(reading.settings());  // A wrong option is no fault of a file.
    sweep::Request request{.seeds = numbers(seeds, "--seeds"), .unfolders = algorithms.chosen()};
    for (const std::string& mesh : meshes) {
      refuse_to_replace(mesh, output);
      request.meshes.push_back(input_path(mesh));
    }
    if (!families.empty()) request.families = families_named(families, request.unfolders);
    for (const std::uint64_t size : numbers(sizes, "--sizes"))
      request.sizes.push_back(size_of(size));
    if (request.seeds.empty()) request.seeds = {1};
    request.settings.unfolding = algorithms.values(request.settings.unfolding.max_pieces);
    if (repeats) request.settings.repeats = number(*repeats, "--repeats", 1'000'000);
    request.read = [this](const std::string& mesh) { return reading.read(mesh, false); };
    request.mesh_options = reading.words();
    request.build = study::this_build();
    request.note = tell_note;
    request.progress = Progress();
    return request;
  }

  [[nodiscard]] ExitCode run() const override {
    const std::string table = output_path(output);
    sweep::Request runs = request();
    // One solid is shrunk for each way in which an algorithm fails.
    std::set<std::pair<std::string, study::Status>> seen;
    study::Archive archive = algorithms.archive(program, runs.settings.unfolding);
    runs.keep = [&](const Runnable& unfolder, const Solid& solid, const study::Evaluation& run) {
      if (!run.failed() || seen.emplace(unfolder.name, run.status).second)
        archive.keep(unfolder, solid, run);
    };
    keep_memory_warm();
    sweep::Summary summary = sweep::run(runs, table);
    Results results;
    results.add_text("file", output).add("added", summary.added).add("kept", summary.kept);
    if (!meshes.empty()) summary.tally.statuses.try_emplace(study::Status::refused);
    summary.tally.put_mishaps(results);
    print(results, json);
    for (const sweep::Row& row : summary.failed) {
      tell(fmt::format("{}: {}{}{}",
                       row.status() == study::Status::invalid ? "invalid net" : row.at("status"),
                       row.label(), row.at("cause").empty() ? "" : ": ", row.at("cause")));
      if (row.has("run_options"))
        tell(fmt::format("repeat: {} sweep {} -o -", shell_word(program), row.words()));
    }
    if (!summary.failed.empty() && summary.kept > 0)
      tell("a row that has failed is kept too, until another --repeats measures it again");
    return summary.failed.empty() ? done : invalid;
  }
};

}  // namespace

std::unique_ptr<Command> sweep_command() { return std::make_unique<Sweep>(); }

}  // namespace orthounfold::cli
