#include "study/hunt/hunt.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/keeper.hpp"
#include "cli/one_algorithm.hpp"
#include "orthounfold/core/names.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "study/record/words.hpp"

namespace orthounfold::cli {
namespace {

using study::Status;

/// The file of the best solid. It is replaced, whole, each time that a better one is found, so an
/// interrupted hunt leaves its best so far.
class Trophy {
 public:
  /// Throws now if the file cannot be written.
  Trophy(std::string path, std::string_view figure, Texts comments)
      : path_(std::move(path)),
        figure_(figure),
        comments_(std::move(comments)),
        format_(detail::writable_format_of(path_)) {
    if (file_.emplace(path_).is_file()) file_.reset();
  }

  void update(const hunt::Find& best) const {
    if (file_) return;
    detail::OutputFile file(path_);
    write(best, file);
  }

  /// A pipe or a device can be written only once.
  void finish(const hunt::Find& best) {
    if (file_) write(best, *file_);
  }

 private:
  void write(const hunt::Find& best, detail::OutputFile& file) const {
    format_.write(best.solid, file);
    constexpr auto with_comments = std::to_array<std::string_view>({".off", ".obj"});
    if (std::ranges::count(with_comments, format_.extension) > 0) {
      study::write_comment(
          file, fmt::format("{} {}, at step {} of:", figure_, to_text(best.value), best.step));
      for (const std::string& comment : comments_) study::write_comment(file, comment);
    }
    file.commit();
  }

  std::string path_;
  std::string_view figure_;
  Texts comments_;
  const detail::MeshFormat& format_;
  std::optional<detail::OutputFile> file_;  // Kept open if it is no file of its own.
};

void add_tally(const hunt::Result& result, Results& results) {
  const study::Tally& tally = result.tally;
  results.add("steps", result.steps).add("nets", tally.nets);
  results.add("counted_only", tally[Status::counted]).add("not_taken", tally[Status::declined]);
  results.add("past_limit", tally[Status::refused]);
  if (tally.fallbacks > 0) results.add("fallbacks", tally.fallbacks);
  tell(tally.caveats());
  if (tally[Status::refused] > 0)
    tell(
        fmt::format("{} solids were past a limit and have no figure, so worse ones than the best "
                    "may be among them; try a higher --max-pieces",
                    tally[Status::refused]));
}

struct Hunt final : Command {
  static constexpr std::uint64_t usual_max_pieces = 5'000'000;

  OneAlgorithm algorithm;
  FailureOptions failures;
  std::string cubes;
  std::string figure{hunt::figures().front().name};
  Text steps;
  std::string seed = "1";
  std::string output;

  [[nodiscard]] About about() const override {
    return {"hunt", "Search for a polycube on which an algorithm does worst",
            "--algorithm epsilon --cubes 32 -o worst.off",
            "use fewer --threads or a lower --max-pieces; the best solid so far is saved"};
  }

  void declare(Syntax& syntax) override {
    algorithm.declare(syntax, false);
    syntax.option("--cubes", cubes, "N", "The size of the polycubes").required();
    const hunt::Request usual{.figure = hunt::figures().front()};
    Texts names;
    for (const hunt::Figure& known : hunt::figures()) names.emplace_back(known.name);
    syntax.option("--maximize,--maximise", figure, "", "The figure (default " + figure + ")")
        .among(names);
    syntax.option("--steps", steps, "N",
                  fmt::format("How many polycubes to try (default {})", usual.steps));
    syntax.option("--seed", seed, "S", "The seed of the hunt (default 1)");
    algorithm.declare_max_pieces(
        syntax,
        fmt::format(
            "Build no net predicted to be larger (default {}; before the end only {}, if the "
            "figure needs no net)",
            usual_max_pieces, usual.max_pieces_on_the_way));
    failures.declare(syntax);
    syntax.option("-o,--output", output, "FILE", "The best solid, in a format of generate")
        .no_stream()
        .required();
  }

  [[nodiscard]] hunt::Request request() const {
    hunt::Request request{.figure = detail::named(hunt::figures(), figure, "figure", "figures"),
                          .cubes = size_of(number(cubes, "--cubes")),
                          .seed = number(seed, "--seed"),
                          .unfolding = algorithm.values(usual_max_pieces),
                          .threads = thread_count(threads)};
    if (steps) request.steps = number(*steps, "--steps");
    if (algorithm.max_pieces) request.max_pieces_on_the_way = request.unfolding.max_pieces;
    return request;
  }

  [[nodiscard]] study::Record record_of(const Method& method, const hunt::Request& request) const {
    study::Record record = study::record_of(method, request.unfolding, study::this_build());
    if (!algorithm.max_pieces)
      record.max_pieces.clear();  // To name the default would change the hunt.
    return record;
  }

  [[nodiscard]] ExitCode run() const override {
    const Method method = algorithm.runner().method;
    hunt::Request request = this->request();
    hunt::check(method, request);
    const std::string words = record_of(method, request).words();
    const std::string replay = fmt::format("{} {} {} {}", shell_word(program),
                                           request.figure.needs_net_of(method) ? "unfold" : "count",
                                           file_word(output), words);
    const std::string again =
        fmt::format("{} hunt {} --cubes {} --maximize {} --steps {} --seed {}", shell_word(program),
                    words, request.cubes, figure, request.steps, request.seed);
    Trophy trophy(output, figure, {again, "replay: " + replay});
    const Keeper keeper(failures, program, {method}, request.unfolding);

    std::string remark;
    request.on_better = [&](const hunt::Find& best) {
      trophy.update(best);
      if (remark.empty() && errors_go_to_terminal())
        tell(fmt::format("{} holds the best solid so far, should you interrupt", output));
      remark = fmt::format("; best {} {}", figure, to_text(best.value));
    };
    request.progress = [&, show = Progress()](std::uint64_t done, std::uint64_t total) mutable {
      show(done, total, remark);
    };
    const hunt::Result result = hunt::run(method, request);
    if (!result.best && !result.upset) throw nothing_scored(method, result);

    Results results;
    results.add_text("algorithm", method.name).add("cubes", std::to_string(request.cubes));
    results.add_text("figure", figure).add("best", result.best ? to_text(result.best->value) : "");
    if (result.best) {
      trophy.finish(*result.best);
      results.add("found_at", result.best->step);
      results.add_flag("verified", result.best->status == study::Status::verified);
      results.add_text("file", output).add_text("replay", replay);
    }
    add_tally(result, results);
    if (json) results.add("record", record_of(method, request).json());
    if (result.upset) add_upset(*result.upset, method, keeper, results);
    print(results, json);
    return result.upset && result.upset->run.failed() ? invalid : done;
  }

  [[nodiscard]] Error nothing_scored(const Method& method, const hunt::Result& result) const {
    const std::uint64_t past_limit = result.tally[Status::refused];
    const std::string cause = fmt::format(
        "{} gave a figure for no solid of {} cubes; of the {} solids tried, it took {}",
        method.name, cubes, result.steps, result.steps - result.tally[Status::declined]);
    if (past_limit == 0) return {ErrorKind::usage, cause};
    return {ErrorKind::limit, fmt::format("{}, and {} were past a limit; try a higher --max-pieces",
                                          cause, past_limit)};
  }

  static void add_upset(const hunt::Upset& upset, const Method& method, const Keeper& keeper,
                        Results& results) {
    tell(fmt::format("the hunt ends early: {}: {}", method.name, upset.run.cause));
    const study::Saved saved = keeper.keep(method, upset.solid, upset.run);
    results.add_text("ended", name_of(upset.run.status)).add_text("cause", upset.run.cause);
    if (!saved.file.empty())
      results.add_text("saved", saved.file).add_text("saved_replay", saved.replay);
  }
};

}  // namespace

std::unique_ptr<Command> hunt_command() { return std::make_unique<Hunt>(); }

}  // namespace orthounfold::cli
