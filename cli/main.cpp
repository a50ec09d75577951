// The grammar of the command line. The only file that includes CLI11.

#include <csignal>
#include <filesystem>
#include <new>
#include <sstream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "bench/sweep/table.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold::cli {
namespace {

using Run = ExitCode (*)(const Arguments&);

class Grammar {
 public:
  Grammar() {
    app_.set_version_flag("--version", "orthounfold " ORTHOUNFOLD_VERSION);
    app_.require_subcommand(1);
    add_solid_commands();
    add_draw();
    add_campaigns();
    add_table_commands();
    app_.footer("Examples:\n" + examples_ +
                "\nExit codes: 0 done, 1 invalid net or failed check, 2 wrong usage or bad input, "
                "3 past a limit.");
  }

  ExitCode run(int count, char** words) {
    try {
      app_.parse(count, words);
    } catch (const CLI::ParseError& stop) {
      if (stop.get_exit_code() != 0) {
        const std::vector<std::string> strays = app_.remaining(true);
        const std::string cause =
            strays.empty() ? stop.what() : "unknown command or argument '" + strays.front() + "'";
        throw Error(ErrorKind::usage, cause + "; see --help");
      }
      std::ostringstream help;
      app_.exit(stop, help);
      print(help.str());
      return done;
    }
    return chosen_(arguments_);
  }

 private:
  CLI::App& command(CLI::App& parent, const std::string& name, const std::string& summary,
                    const std::string& example, Run action) {
    CLI::App& added = *parent.add_subcommand(name, summary);
    const std::string line = "  orthounfold " + (&parent == &app_ ? "" : parent.get_name() + " ") +
                             name + " " + example + "\n";
    examples_ += line;
    added.footer("Example:\n" + line);
    added.add_flag("--json", arguments_.json, "Print the results as one JSON object");
    added.callback([this, action] { chosen_ = action; });
    return added;
  }

  template <class Text>
  static CLI::Option* option(CLI::App& to, const std::string& names, Text& text,
                             const std::string& kind, const std::string& help) {
    return to
        .add_option_function<std::string>(
            names, [&text](const std::string& value) { text = value; }, help)
        ->type_name(kind);
  }

  static CLI::Option* list(CLI::App& to, const std::string& names, std::vector<std::string>& items,
                           const std::string& kind, const std::string& help) {
    return to.add_option(names, items, help)->delimiter(',')->type_name(kind);
  }

  void add_mesh(CLI::App& to) {
    option(to, "MESH", arguments_.mesh, "FILE",
           ".off, .obj, .stl, .ply, .fold, or cubes or boxes in .csv, .tsv or .txt")
        ->required();
    option(to, "--tolerance", arguments_.tolerance, "LENGTH",
           "How far snapping may move a coordinate; 0 turns snapping off");
  }

  void add_axis(CLI::App& to) {
    option(to, "--axis", arguments_.axis, "",
           "The slicing axis (default y); best has the least refinement")
        ->check(CLI::IsMember({"x", "y", "z", "best"}));
  }

  void add_plan(CLI::App& to) {
    add_mesh(to);
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
    option(to, "-a,--algorithm", arguments_.algorithm, "", "Default delta")
        ->check(CLI::IsMember(names));
    add_axis(to);
  }

  void add_max_pieces(CLI::App& to, const std::string& help) {
    option(to, "--max-pieces", arguments_.max_pieces, "N", help);
  }
  void add_algorithms(CLI::App& to) {
    list(to, "--algorithms,--algorithm", arguments_.algorithms, "A,B", "Default all");
  }

  CLI::Option* add_families(CLI::App& to) {
    return list(to, "--families,--family", arguments_.families, "A,B",
                "Names from generate --list, or random, adversarial or all");
  }

  void add_solid_commands() {
    Arguments& a = arguments_;
    CLI::App& generate = command(app_, "generate", "Write a solid of a family",
                                 "exponential --size 8 -o solid.off", run_generate);
    option(generate, "FAMILY", a.family, "NAME", "See --list");
    generate.add_flag("--list", a.list, "Name the families");
    option(generate, "--size", a.size, "N",
           "Boxes for a random family, levels or blocks for an adversarial one");
    option(generate, "--seed", a.seed, "S", "Default 1");
    option(generate, "--symmetry", a.symmetry, "0..47",
           "Apply a symmetry of the cube (default 0, the identity)");
    option(generate, "-o,--output", a.output, "FILE",
           ".off, .obj, .stl, .ply, .fold, or boxes in .csv, .tsv or .txt");

    add_plan(command(app_, "count", "Give the figures without building the net",
                     "solid.off --algorithm epsilon", run_count));

    CLI::App& unfold = command(app_, "unfold", "Build and verify the net",
                               "solid.off -o net.json -o net.svg", run_unfold);
    add_plan(unfold);
    unfold
        .add_option("-o,--output", a.outputs,
                    ".json, .fold, .obj, .svg, .pdf or .png; may be repeated")
        ->type_name("FILE")
        ->allow_extra_args(false);
    add_max_pieces(unfold, "Refuse a net predicted to be larger (default 50000000)");
    unfold.add_flag("--no-verify", a.no_verify, "Skip the verifier");
    unfold.add_flag("--visit-string", a.visit_string,
                    "Print the order of visits in the paper's notation");
    unfold.add_flag("--risers", a.risers, "Count the staircase's risers that go up and down");

    CLI::App& verify = command(app_, "verify", "Check anyone's net against its solid",
                               "solid.off net.json", run_verify);
    add_mesh(verify);
    option(verify, "NET", a.net, "FILE", "A net file")->required();

    CLI::App& compare =
        command(app_, "compare", "Run all algorithms on one solid", "solid.off", run_compare);
    add_mesh(compare);
    add_algorithms(compare);
    add_axis(compare);
    add_max_pieces(compare, "Only count a net predicted to be larger (default 10000000)");
  }

  void add_draw() {
    Arguments& a = arguments_;
    CLI::App& draw = command(app_, "draw", "Draw the net, the solid, the tree or a band",
                             "solid.off --view tree -o tree.pdf", run_draw);
    add_plan(draw);
    option(draw, "-o,--output", a.output, "FILE", ".svg, .pdf or .png")->required();
    option(draw, "--view", a.view, "", "Default net")
        ->check(CLI::IsMember({"net", "solid", "tree", "band"}));
    option(draw, "--rows", a.rows, "A..B", "net: only these rows");
    draw.add_flag("--true-scale", a.true_scale, "net: do not widen thin intervals");
    option(draw, "--turn", a.turn, "0..3", "solid: quarter turns round z");
    draw.add_flag("--below", a.below, "solid: look from below");
    option(draw, "--band", a.band, "N",
           "band: which one; tree: the top of the subtree (default 0, the root)");
    option(draw, "--levels", a.levels, "N", "tree: only this many levels");
    add_max_pieces(draw, "Refuse a net predicted to be larger (default 50000000)");
  }

  void add_campaigns() {
    Arguments& a = arguments_;
    CLI::App& campaign =
        *app_.add_subcommand("campaign", "Unfold and verify many solids on all cores")
             ->require_subcommand(1);
    const std::size_t earlier_examples = examples_.size();
    CLI::App& polycubes = command(campaign, "polycubes", "Every fixed polycube of one size",
                                  "--size 7", run_polycube_campaign);
    option(polycubes, "--size", a.size, "N", "The number of cubes")->required();
    CLI::App& random = command(campaign, "random", "Generated solids over a range of seeds",
                               "--families comb,blob --seeds 1..1000", run_random_campaign);
    add_families(random);
    list(random, "--seeds", a.seeds, "A..B", "Default 1..100");
    option(random, "--size", a.size, "N", "By default each seed picks a small size");
    CLI::App& merge =
        command(campaign, "merge", "Add up the shards of one campaign", "shard-*.json", run_merge);
    merge.add_option("SHARDS", a.shards, "Results written with -o or --json")
        ->type_name("FILE")
        ->required();
    for (CLI::App* kind : {&polycubes, &random}) {
      add_algorithms(*kind);
      option(*kind, "--shard", a.shard, "I/M", "Run part I of M, counted from 1");
      option(*kind, "--threads", a.threads, "N", "Default all cores");
      option(*kind, "--failures", a.failures, "FOLDER",
             "Where failing solids are saved (default failures)");
      add_max_pieces(*kind,
                     "Only check the bounds of a net predicted to be larger (default 5000000)");
    }
    for (CLI::App* kind : {&polycubes, &random, &merge})
      option(*kind, "-o,--output", a.output, "FILE", "Also save the result as JSON");
    campaign.footer("Examples:\n" + examples_.substr(earlier_examples));
  }

  void add_table_commands() {
    Arguments& a = arguments_;
    CLI::App& sweep =
        command(app_, "sweep", "Write one CSV row for each run; run it again to resume",
                "--families exponential,quadratic --sizes 1..8 -o sweep.csv", run_sweep);
    add_families(sweep)->required();
    list(sweep, "--sizes,--size", a.sizes, "A..B,C", "Sizes and ranges of sizes")->required();
    list(sweep, "--seeds,--seed", a.seeds, "A..B,C", "Default 1");
    add_algorithms(sweep);
    add_axis(sweep);
    add_max_pieces(sweep, "Only count a net predicted to be larger (default 2000000)");
    option(sweep, "-o,--output", a.output, "FILE", "The table; rows that it has are kept")
        ->required();

    CLI::App& plot =
        command(app_, "plot", "Plot a sweep with gnuplot", "sweep.csv -o sweep.pdf", run_plot);
    CLI::App& report =
        command(app_, "report", "Make the standard figures, table and fits from a sweep",
                "sweep.csv -o figures", run_report);
    for (CLI::App* reader : {&plot, &report})
      option(*reader, "TABLE", a.table, "FILE", "Written by sweep")->required();
    option(plot, "-o,--output", a.output, "FILE",
           ".pdf, .png or .svg; its data and script go beside it")
        ->required();
    const CLI::Validator column =
        CLI::IsMember(std::vector<std::string>(sweep::columns.begin(), sweep::columns.end()))
            .description("");
    option(plot, "-x,--x", a.x_column, "COLUMN", "Default bands")->check(column);
    option(plot, "-y,--y", a.y_column, "COLUMN", "Default refinement")->check(column);
    list(plot, "--families,--family", a.families, "A,B", "Default all in the table");
    option(report, "-o,--output", a.output, "FOLDER", "Where the files go")->required();
    option(report, "--check", a.reference, "FILE",
           "Fail unless the exact counts are those of this table");
  }

  CLI::App app_{"Exact, verified unfoldings of orthogonal polyhedra.", "orthounfold"};
  Arguments arguments_;
  std::string examples_;
  Run chosen_ = nullptr;
};

extern "C" void clean_up_and_die(int signal) {
  detail::OutputFile::remove_temporaries();  // NOLINT(bugprone-signal-handler,cert-*): only calls
                                             // unlink.
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

void handle_signals() {
  // Ignored, these two become errors of the write that caused them.
  for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, clean_up_and_die) == SIG_IGN)
      static_cast<void>(std::signal(signal, SIG_IGN));
  }
}

}  // namespace
}  // namespace orthounfold::cli

int main(int count, char** words) {
  using namespace orthounfold;
  using namespace orthounfold::cli;
  handle_signals();
  try {
    return Grammar().run(count, words);
  } catch (const Error& error) {
    tell(error.what());
    if (error.kind() == ErrorKind::bad_route) return invalid;
    return error.kind() == ErrorKind::limit ? past_limit : bad_input;
  } catch (const std::bad_alloc&) {
    tell("out of memory; `count` needs far less than `unfold`");
    return past_limit;
  } catch (const std::filesystem::filesystem_error& error) {
    tell(error.what());
    return bad_input;
  } catch (const std::exception& error) {
    tell(std::string("internal error: ") + error.what());
    return invalid;
  }
}
