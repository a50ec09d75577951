#include "study/hunt/hunt.hpp"

#include <utility>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/one_algorithm.hpp"
#include "orthounfold/core/names.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/solid/region.hpp"
#include "study/record/words.hpp"

namespace orthounfold::cli {
namespace {

using study::Status;

/// The file of the best solid. It is replaced, whole, each time that a better one is found, so an
/// interrupted hunt leaves its best so far. If the output exists, a new name beside it serves.
class Trophy {
 public:
  using Comments = std::function<Texts(const hunt::Find& best, const std::string& file)>;

  /// Throws now if the file cannot be written.
  Trophy(const std::filesystem::path& output, Comments comments)
      : path_(output),
        comments_(std::move(comments)),
        format_(detail::writable_format_with(detail::extension_of(output), output)) {
    if (stream_.emplace(output).is_file()) stream_.reset();
    for (int i = 1; !stream_ && std::filesystem::exists(path_); ++i)
      path_ = std::filesystem::path(output).replace_extension(
          fmt::format(".{}{}", i, output.extension().string()));
  }

  [[nodiscard]] const std::string& path() const { return path_; }

  void update(const hunt::Find& best) const {
    if (stream_) return;  // A pipe or a device can be written only once.
    detail::OutputFile file(path_);
    write(best, file);
  }

  void move_to(const std::string& output, const hunt::Find& best) {
    const std::string interim = std::exchange(path_, output);
    if (stream_) write(best, *stream_);
    update(best);
    if (interim != output) std::filesystem::remove(interim);
  }

 private:
  void write(const hunt::Find& best, detail::OutputFile& file) const {
    format_.write(best.solid, file);
    if (format_.extension == ".off" || format_.extension == ".obj") {
      for (const std::string& comment : comments_(best, path_)) study::write_comment(file, comment);
    }
    file.commit();
  }

  std::string path_;
  Comments comments_;
  const detail::MeshFormat& format_;
  std::optional<detail::OutputFile> stream_;
};

/// The figure of the solid in a file, measured anew, if that has the size which is hunted.
BigInt figure_in(const std::string& file, const Runnable& method, const hunt::Request& request) {
  std::optional<Solid> solid;
  try {
    solid = read_any_solid(file).solid;
  } catch (const Error&) {
    return 0;
  }
  if (detail::Region::from_boxes(solid->to_boxes()).volume_text() != std::to_string(request.cubes))
    return 0;
  const study::Evaluation run = study::evaluate_or_refuse(method, *solid, request.unfolding);
  return has_figures(run.status) ? request.figure.of(run).value_or(0) : 0;
}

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
    algorithm.declare_failures(syntax);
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

  [[nodiscard]] study::Record record_of(const Runnable& method,
                                        const hunt::Request& request) const {
    study::Record record = study::record_of(method, request.unfolding, study::this_build());
    if (!algorithm.max_pieces)
      record.max_pieces.clear();  // To name the default would change the hunt.
    return record;
  }

  [[nodiscard]] ExitCode run() const override {
    const Runnable method = algorithm.runner().method;
    hunt::Request request = this->request();
    hunt::check(method, request);
    const auto replay = [&](const std::string& file) {
      return fmt::format("{} {} {} {}", shell_word(program),
                         request.figure.needs_net_of(method) ? "unfold" : "count", file_word(file),
                         record_of(method, request).words());
    };
    Trophy trophy(output, [&](const hunt::Find& best, const std::string& file) -> Texts {
      const study::Record record = record_of(method, request);
      return {fmt::format("{} {}, at step {} of:", figure, to_text(best.value), best.step),
              fmt::format("{} hunt {} --cubes {} --maximize {} --steps {} --seed {} -o {}",
                          shell_word(program), record.words(), request.cubes, figure, request.steps,
                          request.seed, file_word(output)),
              "replay: " + replay(file), "record: " + record.json()};
    });
    study::Archive archive = algorithm.archive(program, request.unfolding);

    std::string remark;
    request.on_better = [&](const hunt::Find& best) {
      trophy.update(best);
      if (remark.empty() && errors_go_to_terminal())
        tell(fmt::format("{} holds the best solid so far, should you interrupt", trophy.path()));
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
      const BigInt earlier = trophy.path() == output ? 0 : figure_in(output, method, request);
      if (earlier > result.best->value) {
        tell(fmt::format("{} is kept, since its solid has {} {}; this hunt's best is {}", output,
                         figure, to_text(earlier), trophy.path()));
      } else {
        trophy.move_to(output, *result.best);
      }
      results.add("found_at", result.best->step);
      results.add_flag("verified", result.best->status == study::Status::verified);
      results.add_text("file", trophy.path()).add_text("replay", replay(trophy.path()));
    }
    add_tally(result, results);
    if (json) results.add("record", record_of(method, request).json());
    if (result.upset) add_upset(*result.upset, method, archive, results);
    print(results, json);
    return result.upset && result.upset->run.failed() ? invalid : done;
  }

  [[nodiscard]] Error nothing_scored(const Runnable& method, const hunt::Result& result) const {
    const std::uint64_t past_limit = result.tally[Status::refused];
    const std::string cause = fmt::format(
        "{} gave a figure for no solid of {} cubes; of the {} solids tried, it took {}",
        method.name, cubes, result.steps, result.steps - result.tally[Status::declined]);
    if (past_limit == 0) return {ErrorKind::usage, cause};
    return {ErrorKind::limit, fmt::format("{}, and {} were past a limit; try a higher --max-pieces",
                                          cause, past_limit)};
  }

  static void add_upset(const hunt::Upset& upset, const Runnable& method, study::Archive& archive,
                        Results& results) {
    tell(fmt::format("the hunt ends early: {}: {}", method.name, upset.run.cause));
    const study::Saved saved = archive.keep(method, upset.solid, upset.run);
    results.add_text("ended", name_of(upset.run.status)).add_text("cause", upset.run.cause);
    if (!saved.file.empty())
      results.add_text("saved", saved.file)
          .add_text("saved_cause", saved.cause)
          .add_text("saved_replay", saved.replay);
  }
};

}  // namespace

std::unique_ptr<Command> hunt_command() { return std::make_unique<Hunt>(); }

}  // namespace orthounfold::cli
