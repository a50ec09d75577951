#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/mesh_options.hpp"
#include "cli/one_algorithm.hpp"
#include "cli/output.hpp"
#include "cli/picture_options.hpp"
#include "cli/streams.hpp"
#include "cli/watcher.hpp"
#include "orthounfold/draw/subject.hpp"
#include "orthounfold/draw/web/page.hpp"
#include "orthounfold/route/routing.hpp"
#include "orthounfold/unfolder.hpp"
#include "orthounfold/weave/methods.hpp"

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
  bool true_scale = false;
  PictureOptions picture;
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
    syntax
        .option("-o,--output", output, "FILE",
                ".svg, .pdf or .png; or .html, for a page on which the net folds")
        .required();
    output_format.declare(syntax);
    syntax.option("--view", view, "", "Default net").among({"net", "solid", "tree", "band"});
    picture.declare(syntax);
    syntax.option("--rows", rows, "A..B", "net: only these rows or parts");
    syntax.flag("--true-scale", true_scale, "net: never widen thin intervals");
    syntax.option("--turn", turn, "0..3", "solid: quarter turns round z");
    syntax.flag("--below", below, "solid: look from below");
    syntax.option("--band", band, "N",
                  "band: which one; tree: the top of the subtree (default 0, the root)");
    syntax.option("--levels", levels, "N", "tree: only this many levels");
    algorithm.declare_max_pieces(syntax, "Refuse a net predicted to be larger (default 50000000)");
  }

  [[nodiscard]] bool shows_pieces() const { return view == "net" || view == "solid"; }

  void draw_subject(const detail::Subject& subject, const std::string& maker,
                    const detail::Medium& medium, detail::OutputFile& file) const {
    if (const std::optional<Failure>& failure = subject.failure)
      tell("the net is invalid: " + std::string(name_of(failure->condition)) + ": " +
           failure->message);
    if (detail::is_web_page(typed_path(file)))
      return write_web_page(subject, {std::filesystem::path(shown_name(mesh)).filename(), maker},
                            file);
    if (view == "solid") {
      const SolidView eye{static_cast<int>(number(turn, "--turn", 3)), below};
      return write_picture(solid_pages(subject, eye, medium), file);
    }
    NetView part{true_scale, 1, {}};
    if (rows) part = {true_scale, range(*rows, "--rows").first, range(*rows, "--rows").last};
    const detail::NetPages drawn = net_pages(subject, part, medium);
    write_picture(drawn.pages, file);
    tell(drawn.notes);
  }

  [[nodiscard]] detail::Pages pages_of_workings(const Outcome& outcome,
                                                const detail::Medium& medium) const {
    const auto which = static_cast<Index>(number(band, "--band", no_index));
    if (const auto* const woven = detail::workings_of<detail::WeaveWorkings>(outcome))
      return band_pages(woven->weave, which, medium);
    const Plan& plan = dynamic_cast<const detail::RouteWorkings&>(*outcome.workings).plan;
    if (view == "band") return band_pages(plan, which, medium);
    TreeView subtree{which, {}};
    if (levels) subtree.levels = static_cast<Index>(number(*levels, "--levels", no_index));
    return tree_pages(plan, subtree, medium);
  }

  [[nodiscard]] std::uint64_t most_pieces(bool for_web) const {
    if (for_web) return detail::max_web_pieces;
    return view == "solid" ? detail::max_solid_pieces : detail::max_pattern_pieces;
  }

  void check_options(const Method& method, const std::filesystem::path& typed) const {
    const auto refuse_if = [](bool wrong, const std::string& cause) {
      if (wrong) throw Error(ErrorKind::usage, cause);
    };
    refuse_if(net_file && !shows_pieces(),
              "--net: a net file has no " + view + "; use --view net or --view solid");
    refuse_if(net_file && !algorithm.programs.empty(), "give either --net or --unfolder");
    refuse_if((view == "tree" && method.traits.router == nullptr) ||
                  (view == "band" && !method.traits.has_bands),
              method.name + " has no " + view + " to draw; the views net and solid work for it");
    refuse_if(picture.tabs && view != "net", "--tabs: only the view net has tabs");
    refuse_if(detail::is_web_page(typed) && (!shows_pieces() || picture.are_given() || rows),
              "a web page shows the solid and its whole net, and takes no options for paper; use "
              ".svg, .pdf or .png for those");
    detail::is_web_page(typed) ? detail::check_web_pages_work() : detail::check_picture_file(typed);
  }

  void draw() const {
    const Runner runner = algorithm.runner();
    const Destination destination = output_format.destinations_of({output}).front();
    const std::filesystem::path typed = destination.typed();
    check_options(runner.method, typed);
    refuse_two_standard_inputs(mesh, net_file.value_or(""));
    for (const std::string& input : {mesh, net_file.value_or("")})
      refuse_to_replace(input, destination.path);
    const detail::Medium medium = picture.medium_for(typed);
    detail::OutputFile file(destination.path, destination.extension);
    const LongWork work;
    const Solid solid = reading.read(mesh, !net_file && runner.needs_sphere());
    if (net_file) {
      const Net net = read_net_from(*net_file);
      draw_subject(detail::subject_of(solid, net),
                   std::filesystem::path(shown_name(*net_file)).filename(), medium, file);
    } else if (shows_pieces()) {
      const Outcome outcome = runner.build_to_draw(solid, most_pieces(detail::is_web_page(typed)));
      draw_subject(detail::subject_of(solid, outcome), runner.method.name, medium, file);
    } else {
      write_picture(pages_of_workings(runner.count(solid, true), medium), file);
    }
    file.commit();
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
