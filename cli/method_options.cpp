#include "cli/method_options.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "study/outside/outside.hpp"
#include "study/outside/words.hpp"

namespace orthounfold::cli {
namespace {

using Status = Outcome::Status;

template <class Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::ranges::count(items, item.name, &Item::name) == 0) items.push_back(item);
}

Outcome run_or_throw(const std::string& name, const Solid& solid, const UnfoldOptions& options) {
  Outcome outcome = unfolder_named(name).run(solid, options);
  if (outcome.status == Status::net || outcome.status == Status::too_large) return outcome;
  throw Error(outcome.status == Status::declined ? ErrorKind::usage : ErrorKind::bad_route,
              fmt::format("{} gave no net: {}", name, outcome.reason));
}

}  // namespace

void RunOptions::declare_axis(Syntax& syntax) {
  syntax.option("--axis", axis, "", "The slicing axis (default y); best has the least refinement")
      .among({"x", "y", "z", "best"});
}

void RunOptions::declare_max_pieces(Syntax& syntax, const std::string& help) {
  syntax.option("--max-pieces", max_pieces, "N", help);
}

void RunOptions::declare_search(Syntax& syntax, bool as_seed) {
  syntax.option(as_seed ? "--seed,--search-seed" : "--search-seed", seed, "S",
                "weave: the seed of its search (default 1)");
  syntax.option("--effort", effort, "E", "weave: its time is in proportion (default 10)");
}

UnfoldOptions RunOptions::values(std::uint64_t default_pieces) const {
  UnfoldOptions options{
      .axis = std::nullopt,
      .max_pieces = max_pieces ? number(*max_pieces, "--max-pieces") : default_pieces};
  if (axis != "best") options.axis = static_cast<Axis>(axis.front() - 'x');
  if (seed) options.search.seed = number(*seed, "--seed");
  if (effort)
    options.search.effort = static_cast<std::uint32_t>(number(*effort, "--effort", 100'000));
  return options;
}

void OneAlgorithm::declare(Syntax& syntax) {
  Texts names;
  for (const Unfolder& unfolder : unfolders()) names.push_back(unfolder.name);
  syntax.option("-a,--algorithm", name, "", "Default delta").among(names);
  run.declare_axis(syntax);
  run.declare_search(syntax, true);
}

bool OneAlgorithm::needs_sphere() const {
  return unfolder_named(name).accepts == Unfolder::Accepts::spheres;
}

Outcome OneAlgorithm::count(const Solid& solid, bool keep_workings) const {
  UnfoldOptions options = run.values(0);
  options.max_pieces = 0;
  options.keep_workings = keep_workings;
  return run_or_throw(name, solid, options);
}

Outcome OneAlgorithm::build(const Solid& solid, bool keep_workings,
                            std::uint64_t further_limit) const {
  UnfoldOptions options = run.values(default_max_pieces);
  const bool own_limit_is_lower = options.max_pieces <= further_limit;
  options.max_pieces = std::min(options.max_pieces, further_limit);
  options.keep_workings = keep_workings;
  Outcome outcome = run_or_throw(name, solid, options);
  if (outcome.status == Status::net || !own_limit_is_lower) return outcome;
  const bool raisable = outcome.counts && outcome.counts->predicted_pieces <= further_limit;
  throw Error(ErrorKind::limit, outcome.reason + "; `count` gives the figures without building it" +
                                    (raisable ? ", and --max-pieces raises the limit" : ""));
}

Results OneAlgorithm::results_of(const Solid& solid, const Outcome& outcome) const {
  Results results;
  results.add_text("algorithm", name);
  if (outcome.axis) results.add_text("axis", std::string{name_of(*outcome.axis)});
  results.add("vertices", solid.vertex_count()).add("genus", solid.genus());
  if (!outcome.counts) return results;
  const Counts& counts = *outcome.counts;
  const bool has_tree = counts.caps > 0;
  results.add("bands", counts.bands);
  results.add("caps", has_tree ? std::to_string(counts.caps) : "");
  results.add("max_visits", has_tree ? to_text(counts.max_visits) : "");
  results.add("refinement", to_text(counts.refinement));
  results.add("log2_refinement", fmt::format("{:#}", log2_of(counts.refinement)));
  results.add("treads", to_text(counts.treads));
  results.add("predicted_pieces", to_text(counts.predicted_pieces));
  return results;
}

void ManyAlgorithms::declare(Syntax& syntax, const std::string& default_help) {
  syntax.list("--algorithms,--algorithm", names, Syntax::Many::with_commas, "A,B",
              "Of epsilon, delta, delta-caps, linear (these four are 'all'), hoops and weave. " +
                  default_help);
  syntax.list("--unfolder", outside, Syntax::Many::repeated, "'NAME=PROGRAM ARG... {mesh} {net}'",
              "A program of your own, which reads an OFF file and writes a net file, or exits with "
              "77 to decline; may be repeated");
  syntax.option("--timeout", timeout, "SECONDS", "For one run of such a program (default 60)");
  syntax.option("--failures", failures, "FOLDER",
                "Where failing solids are saved, shrunk (default failures)");
}

std::vector<Unfolder> ManyAlgorithms::chosen() const {
  std::vector<Unfolder> programs;
  for (const std::string& definition : outside) {
    const Unfolder program = study::outside_method(definition, positive(timeout, "--timeout"));
    if (std::ranges::count(programs, program.name, &Unfolder::name) > 0)
      throw Error(ErrorKind::usage,
                  fmt::format("--unfolder: the name {} is given twice", program.name));
    programs.push_back(program);
  }
  std::vector<Unfolder> all;
  if (is_default() || std::ranges::count(names, "all") > 0) {
    for (const Algorithm& router : algorithms()) all.push_back(unfolder_named(router.name));
  }
  for (const std::string& name : names) {
    const auto program = std::ranges::find(programs, name, &Unfolder::name);
    if (name != "all") add_once(all, program == programs.end() ? unfolder_named(name) : *program);
  }
  for (const Unfolder& program : programs) add_once(all, program);
  return all;
}

std::string ManyAlgorithms::options_of(const std::string& unfolder) const {
  if (unfolder == "weave") {
    const SearchOptions search = run.values(0).search;
    return fmt::format(" --search-seed {} --effort {}", search.seed, search.effort);
  }
  for (const std::string& definition : outside) {
    if (study::outside_method(definition, 1).name == unfolder)
      return fmt::format(" --unfolder {} --timeout {}", shell_word(definition),
                         shell_word(timeout));
  }
  return "";
}

study::Archive ManyAlgorithms::archive(const std::string& program,
                                       const UnfoldOptions& options) const {
  return {
      failures, [this, program, limit = options.max_pieces](const std::string& unfolder,
                                                            const std::filesystem::path& file) {
        const std::string path =
            file.string().starts_with('-') ? "./" + file.string() : file.string();
        return fmt::format(
            "{} compare {} --algorithms {}{} --axis {} --max-pieces {} --tolerance 0 --no-shrink",
            shell_word(program), shell_word(path), shell_word(unfolder), options_of(unfolder),
            run.axis, limit);
      }};
}

void keep_failure(const study::Archive& archive, const Unfolder& unfolder, const Solid& solid,
                  const study::Evaluation& failure, const UnfoldOptions& options) {
  const study::Shrunk shrunk = study::shrink(unfolder, solid, failure, options);
  const study::Saved saved = study::save(archive, unfolder.name, shrunk);
  tell(fmt::format("{} fails on {} too, which has {} vertices", unfolder.name, saved.file,
                   shrunk.solid.vertex_count()));
  tell("replay: " + saved.replay);
}

std::vector<Family> families_named(const Texts& names, const std::vector<Unfolder>& unfolders) {
  const bool any_genus =
      std::ranges::count(unfolders, Unfolder::Accepts::any_solid, &Unfolder::accepts) > 0;
  std::vector<Family> chosen;
  for (const std::string& name : names.empty() ? Texts{"all"} : names) {
    if (name != "all" && name != "random" && name != "adversarial")
      add_once(chosen, family_named(name));
    for (const Family& family : any_genus ? all_families() : families()) {
      if (name == "all" || name == (family.kind == Family::Kind::random ? "random" : "adversarial"))
        add_once(chosen, family);
    }
  }
  return chosen;
}

}  // namespace orthounfold::cli
