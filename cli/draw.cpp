#include <algorithm>
#include <ranges>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/mesh_options.hpp"
#include "cli/one_algorithm.hpp"
#include "cli/output.hpp"
#include "cli/watcher.hpp"
#include "orthounfold/draw/subject.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/route/routing.hpp"
#include "orthounfold/unfolder.hpp"
#include "orthounfold/weave/methods.hpp"

namespace orthounfold::cli {
namespace {

/// Names another algorithm only if its net is known to be small enough. Later ones in the table
/// tend to have fewer pieces. A search costs time, so those are tried last.
std::string advice_for(const Runner& runner, const Solid& solid, std::uint64_t limit) {
  UnfoldOptions counting = runner.options;
  counting.max_pieces = 0;
  for (const bool searches : {false, true}) {
    for (const detail::Method& other : detail::methods() | std::views::reverse) {
      const detail::Traits& traits = other.traits;
      if (solid.vertex_count() > limit || other.name == runner.method.name || !traits.has_bands ||
          traits.exponential || traits.searches != searches)
        continue;
      const std::optional<Counts> counts = unfold(solid, other, counting).counts;
      if (counts && counts->predicted_pieces <= limit) return "; try --algorithm " + other.name;
    }
  }
  return "; this solid is too large for that view";
}

struct Draw final : Command {
  std::string mesh;
  MeshOptions reading;
  OneAlgorithm algorithm;
  Text net_file;
  std::string output;
  std::string view = "net";
  Text rows;
  bool true_scale = false;
  Text unit;
  std::string page = "a4";
  bool no_spiral = false;
  std::string turn = "0";
  bool below = false;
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
    syntax.option("-o,--output", output, "FILE", ".svg, .pdf or .png").required();
    syntax.option("--view", view, "", "Default net").among({"net", "solid", "tree", "band"});
    syntax.option("--rows", rows, "A..B", "net: only these rows");
    syntax.flag("--true-scale", true_scale, "net: never widen thin intervals");
    syntax.option("--unit", unit, "MM",
                  "net: true scale, with this many millimetres to the solid's unit");
    syntax.option("--page", page, "a4|a3|letter|WxH",
                  "net: the paper, in millimetres (default a4)");
    syntax.flag("--no-spiral", no_spiral, "net: leave out the spiral");
    syntax.option("--turn", turn, "0..3", "solid: quarter turns round z");
    syntax.flag("--below", below, "solid: look from below");
    syntax.option("--band", band, "N",
                  "band: which one; tree: the top of the subtree (default 0, the root)");
    syntax.option("--levels", levels, "N", "tree: only this many levels");
    algorithm.run.declare_max_pieces(syntax,
                                     "Refuse a net predicted to be larger (default 50000000)");
  }

  [[nodiscard]] Sheet sheet() const {
    Sheet paper{.spiral = !no_spiral};
    const std::string name = detail::lower_case(page);
    std::array size{paper.width, paper.height};
    if (name == "a3") {
      size = {297, 420};
    } else if (name == "letter") {
      size = {215.9, 279.4};
    } else if (name != "a4") {
      size = dimensions(page, "--page");
    }
    paper.width = size[0];
    paper.height = size[1];
    if (unit) paper.unit = positive(*unit, "--unit");
    return paper;
  }

  void draw_subject(const detail::Subject& subject) const {
    if (const std::optional<Failure>& failure = subject.failure)
      tell("the net is invalid: " + std::string(name_of(failure->condition)) + ": " +
           failure->message);
    if (view == "solid")
      return save(solid_pages(subject, {static_cast<int>(number(turn, "--turn", 3)), below}),
                  output);
    NetView part{true_scale, 1, {}};
    if (rows) part = {true_scale, range(*rows, "--rows").first, range(*rows, "--rows").last};
    save(net_pages(subject, part, sheet(), detail::extension_of(output) == ".pdf"), output);
  }

  void draw_workings(const Runner& runner, const Solid& solid) const {
    const auto which = static_cast<Index>(number(band, "--band", no_index));
    const Outcome outcome = runner.count(solid, true);
    if (const auto* const woven = detail::workings_of<detail::WeaveWorkings>(outcome))
      return draw_band(woven->weave, output, which);
    const Plan& plan = dynamic_cast<const detail::RouteWorkings&>(*outcome.workings).plan;
    if (view == "band") return draw_band(plan, output, which);
    TreeView subtree{which, {}};
    if (levels) subtree.levels = static_cast<Index>(number(*levels, "--levels", no_index));
    draw_tree(plan, output, subtree);
  }

  void draw_own_net(const Runner& runner, const Solid& solid) const {
    // The prediction is an upper bound, and at most about twice too high.
    const std::uint64_t limit =
        view == "solid" ? detail::max_solid_pieces : detail::max_pattern_pieces;
    const Outcome outcome = runner.build(solid, true, view == "solid" ? 2 * limit : limit);
    if (outcome.status != Outcome::Status::net || piece_count(outcome.net) > limit) {
      throw Error(ErrorKind::limit,
                  "the net has too many pieces to draw (the limit for this view is " +
                      std::to_string(limit) + ")" + advice_for(runner, solid, limit));
    }
    draw_subject(detail::subject_of(solid, outcome));
  }

  void draw() const {
    const bool of_net = view == "net" || view == "solid";
    if (net_file && !of_net)
      throw Error(ErrorKind::usage,
                  "--net: a net file has no " + view + "; use --view net or --view solid");
    if (net_file && !algorithm.programs.definitions.empty())
      throw Error(ErrorKind::usage, "give either --net or --unfolder");
    const Runner runner = algorithm.runner();
    const detail::Traits& traits = runner.method.traits;
    if ((view == "tree" && traits.router == nullptr) || (view == "band" && !traits.has_bands))
      throw Error(ErrorKind::usage, runner.method.name + " has no " + view +
                                        " to draw; the views net and solid work for it");
    detail::check_picture_file(output);
    const LongWork work;
    const Solid solid = reading.read(mesh, !net_file && runner.needs_sphere());
    if (!net_file) return of_net ? draw_own_net(runner, solid) : draw_workings(runner, solid);
    const Net net = read_net(*net_file);
    draw_subject(detail::subject_of(solid, net));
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
