#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/mesh_options.hpp"
#include "cli/one_algorithm.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "cli/watcher.hpp"
#include "orthounfold/core/pictures.hpp"
#include "study/evaluate.hpp"
#include "study/plot/gnuplot.hpp"

namespace orthounfold::cli {
namespace {

struct Draw final : Command {
  std::string mesh;
  MeshOptions reading;
  OneAlgorithm algorithm;
  Text net_file;
  std::string output;
  OutputFormat output_format{{"svg", "pdf", "png", "html"}};
  std::string view = "net";
  Text rows;
  DrawSettings given;
  Text page;
  Text unit;
  std::string font = "sans";
  bool no_legend = false;
  bool no_spiral = false;
  Text turn;
  std::string band = "0";
  Text levels;

  [[nodiscard]] About about() const override {
    return {"draw", "Draw the net, the solid, the tree or a band",
            "solid.off --view tree -o tree.pdf", "the views tree and band need no net"};
  }

  void declare(Syntax& syntax) override {
    reading.declare(syntax, mesh);
    algorithm.declare(syntax);
    syntax.option("--net", net_file, "FILE",
                  "net, solid: draw this net file, valid or not, in place of an algorithm's");
    syntax
        .option("-o,--output", output, "FILE",
                ".svg, .pdf or .png; or .html, for a page on which the net folds")
        .required();
    output_format.declare(syntax);
    syntax.option("--view", view, "", "Default net").among({"net", "solid", "tree", "band"});
    syntax.option(
        "--page", page, "NAME|WxH|W",
        "a3, a4, a5, letter, legal, or millimetres. With a width alone, the picture is as "
        "tall as it needs. A net's default is a4");
    syntax.option("--font", font, "", "Default sans; serif is LaTeX's Latin Modern")
        .among({"sans", "serif"});
    syntax.flag("--no-legend", no_legend, "Leave out the legend and the caption");
    syntax.option("--unit", unit, "MM",
                  "net: true scale, with this many millimetres to the solid's unit");
    syntax.flag("--tabs", given.tabs,
                "net: for a paper model, add glue tabs and number the joins. A model's own colours "
                "are not printed");
    syntax.flag("--no-spiral", no_spiral, "Leave out the spiral, or the curve of ramps");
    syntax.option("--rows", rows, "A..B", "net: only these rows or parts");
    syntax.flag("--true-scale", given.true_scale, "net: never widen thin intervals");
    syntax.option("--turn", turn, "0..3",
                  "solid: quarter turns round z. Without this and --below, an invalid net is "
                  "turned to its failing pieces");
    syntax.flag("--below", given.from_below, "solid: look from below");
    syntax.option("--band", band, "N",
                  "band: which one; tree: the top of the subtree (default 0, the root)");
    syntax.option("--levels", levels, "N", "tree: only this many levels");
    algorithm.declare_max_pieces(syntax, "Refuse a net predicted to be larger (default 50000000)");
  }

  [[nodiscard]] DrawSettings settings() const {
    DrawSettings all = given;
    all.choose_view(view);
    all.choose_font(font);
    if (font == "serif") tell(plot::notes_on_font(detail::serif_font));
    if (page) all.choose_page(*page);
    if (unit) all.unit = positive(*unit, "--unit");
    all.legend = !no_legend;
    all.spiral = !no_spiral;
    if (rows) all.first_row = range(*rows, "--rows").first;
    if (rows) all.last_row = range(*rows, "--rows").last;
    if (turn) all.quarter_turns = static_cast<int>(number(*turn, "--turn", 3));
    all.turn_to_failure = !turn && !given.from_below;
    all.top = static_cast<Index>(number(band, "--band", no_index));
    if (levels) all.levels = static_cast<Index>(number(*levels, "--levels", no_index));
    return all;
  }

  void check_options(const Method& method, const NetWriter& writer) const {
    const auto refuse_if = [](bool wrong, const std::string& cause) {
      if (wrong) throw Error(ErrorKind::usage, cause);
    };
    refuse_if(net_file && writer.max_pieces() == 0,
              "--net: a net file has no " + view + "; use --view net or --view solid");
    refuse_if(net_file && !algorithm.programs.empty(), "give either --net or --unfolder");
    refuse_if((view == "tree" && method.traits.router == nullptr) ||
                  (view == "band" && !method.has_staircase()),
              method.name + " has no " + view + " to draw; the views net and solid work for it");
    refuse_if(!writer.draws(),
              output + ": the extension names no picture format; `unfold` writes such files");
  }

  [[nodiscard]] Outcome outcome_for(const Solid& solid, const Runner& runner,
                                    std::uint64_t limit) const {
    if (net_file) return Outcome::of(read_net_from(*net_file));
    if (limit == 0) return runner.count(solid, true);
    Outcome outcome = runner.build_to_draw(solid, limit);
    if (!runner.method.traits.apart) return outcome;
    // An invalid net is drawn with its faults. One that only touches itself would look right.
    const Review found = review(solid, outcome.net);
    const auto breach = study::breach_of(runner.method, solid, outcome.counts, found);
    if (breach && found.verdict.valid())
      throw Error(ErrorKind::bad_route, runner.method.name + ": " + breach->cause);
    return outcome;
  }

  void draw() const {
    const Runner runner = algorithm.runner();
    const Destination destination = output_format.destinations_of({output}).front();
    refuse_two_standard_inputs(mesh, net_file.value_or(""));
    for (const std::string& input : {mesh, net_file.value_or("")})
      refuse_to_replace(input, destination.path);
    NetWriter writer(destination.path,
                     destination.settings(settings(), mesh, net_file.value_or(runner.method.name)));
    check_options(runner.method, writer);
    const LongWork work;
    const Solid solid = reading.read(mesh, !net_file && runner.needs_sphere());
    tell(writer.write(&solid, outcome_for(solid, runner, writer.max_pieces())));
    writer.commit();
  }

  [[nodiscard]] ExitCode run() const override {
    draw();
    print(Results().add_text("file", output), json);
    return done;
  }
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<Draw>(); }

}  // namespace orthounfold::cli
