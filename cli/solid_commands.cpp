// The commands that work on one solid.

#include <list>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "orthounfold/draw/canvas.hpp"
#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/orthounfold.hpp"

namespace orthounfold::cli {
namespace {

Plan plan_for(const Polyhedron& solid, const Arguments& arguments) {
  const Algorithm& algorithm = algorithm_named(arguments.algorithm);
  const std::optional<Axis> axis = axis_of(arguments);
  return axis ? plan(solid, algorithm, *axis) : best_plan(solid, algorithm);
}

Unfolding build(Plan planned, const Arguments& arguments) {
  const std::uint64_t max_pieces = max_pieces_of(arguments, default_max_pieces);
  const bool raisable = planned.counts.predicted_pieces > max_pieces &&
                        planned.counts.predicted_pieces <= max_net_pieces;
  try {
    return unfold(std::move(planned), max_pieces);
  } catch (const Error& error) {
    throw error.followed_by(raisable ? ", and --max-pieces raises the limit" : "");
  }
}

Results count_results(const Plan& planned, const Arguments& arguments) {
  const Counts& counts = planned.counts;
  Results results;
  results.add_text("algorithm", arguments.algorithm);
  results.add_text("axis", {name_of(planned.tree.slicing.axis)});
  results.add("vertices", counts.vertices);
  results.add("bands", counts.bands);
  results.add("caps", counts.caps);
  results.add("max_visits", to_text(counts.max_visits));
  results.add("refinement", to_text(counts.refinement));
  results.add("log2_refinement", fmt::format("{:#}", log2_of(counts.refinement)));
  results.add("treads", to_text(counts.treads));
  results.add("predicted_pieces", to_text(counts.predicted_pieces));
  return results;
}

ExitCode add_verdict(const Polyhedron& solid, const Net& net, Results& results) {
  const Verdict verdict = verify(solid, net);
  results.add_flag("valid", verdict.valid());
  results.add_flag("monotone", verdict.monotone);
  if (const std::optional<Failure>& failure = verdict.failure) {
    results.add_text("failed", std::string(name_of(failure->condition)));
    results.add("failed_pieces", fmt::format("[{}]", fmt::join(failure->pieces, ", ")));
    results.add_text("message", failure->message);
    tell(fmt::format("the net is invalid: {}: {}", name_of(failure->condition), failure->message));
    return invalid;
  }
  results.add_text("failed", "");
  results.add("cuts", verdict.figures.cuts);
  results.add("cut_length", decimal_text(verdict.figures.length, scale_of(net)));
  results.add("planes", verdict.figures.planes);
  return done;
}

void add_risers(const Unfolding& unfolding, Results& results) {
  const std::vector<Step> steps = staircase(unfolding.plan.tree, unfolding.spiral);
  std::size_t up = 0;
  for (std::size_t i = 1; i < steps.size(); ++i) up += steps[i].y_low > steps[i - 1].y_low ? 1 : 0;
  results.add("risers_up", up);
  results.add("risers_down", steps.size() - 1 - up);
}

/// Opens the outputs before the work, so that a bad name costs no time.
std::list<detail::OutputFile> open_outputs(const Arguments& arguments) {
  std::list<detail::OutputFile> files;
  for (const std::string& output : arguments.outputs) {
    refuse_to_replace(arguments.mesh, output);
    if (detail::net_writer_for(output) == nullptr && !detail::is_picture_file(output)) {
      throw Error(ErrorKind::usage, output +
                                        ": the extension names no format for a net; use .json, "
                                        ".fold, .obj, .svg, .pdf or .png");
    }
    files.emplace_back(output);
  }
  return files;
}

}  // namespace

ExitCode run_generate(const Arguments& arguments) {
  Results results;
  if (arguments.list) {
    for (const Family& family : families())
      results.add_text(std::string(family.name), std::string(family.summary));
    results.print(arguments.json);
    return done;
  }
  if (arguments.family.empty() || !arguments.size || arguments.output.empty()) {
    throw Error(ErrorKind::usage,
                "generate needs a FAMILY, --size and -o; --list names the families");
  }
  detail::mesh_format_of(arguments.output);
  const Polyhedron solid =
      generate(family_named(arguments.family), size_of(number(*arguments.size, "--size")),
               number(arguments.seed, "--seed"),
               static_cast<int>(number(arguments.symmetry, "--symmetry", symmetry_count - 1)));
  write_solid(solid, arguments.output);
  results.add_text("file", arguments.output);
  results.add("vertices", solid.vertex_count());
  results.print(arguments.json);
  return done;
}

ExitCode run_count(const Arguments& arguments) {
  count_results(plan_for(solid_of(arguments), arguments), arguments).print(arguments.json);
  return done;
}

ExitCode run_unfold(const Arguments& arguments) {
  std::list<detail::OutputFile> files = open_outputs(arguments);
  const Polyhedron solid = solid_of(arguments);
  Unfolding unfolding = build(plan_for(solid, arguments), arguments);
  Results results = count_results(unfolding.plan, arguments);
  results.add("pieces", piece_count(unfolding.net));
  if (arguments.risers) add_risers(unfolding, results);
  const std::string visits = arguments.visit_string ? visit_string(unfolding.spiral) : "";
  for (detail::OutputFile& file : files) {
    if (detail::is_picture_file(file.path()))
      detail::render(detail::net_picture(unfolding, {}), file);
  }

  // The verifier needs the memory more than the plan and the spiral do.
  const Net net = std::exchange(unfolding, {}).net;
  const ExitCode code = arguments.no_verify ? done : add_verdict(solid, net, results);
  if (arguments.visit_string) results.add_text("visit_string", visits);
  if (code == done) {
    for (detail::OutputFile& file : files) {
      if (const detail::NetWriter write = detail::net_writer_for(file.path())) write(net, file);
      file.close();
    }
  } else if (!files.empty()) {
    tell("no file was written; --no-verify writes an invalid net too");
  }
  results.print(arguments.json);
  if (code == done) detail::commit_all(files);
  return code;
}

ExitCode run_verify(const Arguments& arguments) {
  const Polyhedron solid = solid_of(arguments);
  const Net net = read_net(arguments.net);
  Results results;
  results.add("pieces", piece_count(net));
  const ExitCode code = add_verdict(solid, net, results);
  results.print(arguments.json);
  return code;
}

ExitCode run_draw(const Arguments& arguments) {
  const auto band = static_cast<Index>(number(arguments.band, "--band", no_index));
  Plan planned = plan_for(solid_of(arguments), arguments);
  if (arguments.view == "tree") {
    TreeView view{band, {}};
    if (arguments.levels)
      view.levels = static_cast<Index>(number(*arguments.levels, "--levels", no_index));
    draw_tree(planned, arguments.output, view);
  } else if (arguments.view == "band") {
    draw_band(planned, arguments.output, band);
  } else if (arguments.view == "solid") {
    const SolidView view{static_cast<int>(number(arguments.turn, "--turn", 3)), arguments.below};
    draw_solid(build(std::move(planned), arguments), arguments.output, view);
  } else {
    NetView view{arguments.true_scale, 1, {}};
    if (arguments.rows) {
      const Range rows = range(*arguments.rows, "--rows");
      view = {arguments.true_scale, rows.first, rows.last};
    }
    draw_net(build(std::move(planned), arguments), arguments.output, view);
  }
  Results results;
  results.add_text("file", arguments.output);
  results.print(arguments.json);
  return done;
}

}  // namespace orthounfold::cli
