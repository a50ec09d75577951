// The commands that make and read tables of runs.

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bench/plot/figure.hpp"
#include "bench/plot/report.hpp"
#include "bench/sweep/sweep.hpp"
#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "orthounfold/io/output_file.hpp"

namespace orthounfold::cli {
namespace {

sweep::Settings settings_of(const Arguments& arguments) {
  return {axis_of(arguments), max_pieces_of(arguments, sweep::Settings{}.max_pieces)};
}

std::string json_of(const sweep::Row& row) {
  Results results;
  for (const std::string_view name : std::span(sweep::columns).subspan(3)) {
    const std::string column(name);
    if (column == "algorithm" || column == "axis" || column == "status") {
      results.add_text(column, row.at(column));
    } else {
      results.add(column, row.at(column));
    }
  }
  results.add("valid", row.at("status") == "counted" ? "" : fmt::format("{}", row.verified()));
  return results.json();
}

}  // namespace

ExitCode run_compare(const Arguments& arguments) {
  const Polyhedron solid = solid_of(arguments);
  sweep::Settings settings = settings_of(arguments);
  settings.max_pieces = max_pieces_of(arguments, 10'000'000);
  plot::Cells cells{{"algorithm", "axis", "bands", "caps", "max_visits", "refinement", "treads",
                     "pieces", "cuts", "planes", "status", "unfold_seconds", "verify_seconds"}};
  std::vector<std::string> objects;
  ExitCode code = done;
  for (const Algorithm& algorithm : algorithms_of(arguments)) {
    const sweep::Row row = sweep::measure(solid, algorithm, settings);
    objects.push_back(json_of(row));
    std::vector<std::string> line;
    for (const std::string& column : cells.front())
      line.push_back(row.at(column).empty() ? "-" : row.at(column));
    cells.push_back(line);
    if (row.at("status") != "invalid") continue;
    tell(fmt::format("the net of {} is invalid: {}", algorithm.name, row.at("failure")));
    code = invalid;
  }
  Results results;
  results.add("vertices", solid.vertex_count());
  if (arguments.json) results.add("algorithms", fmt::format("[{}]", fmt::join(objects, ", ")));
  results.print(arguments.json);
  if (!arguments.json) print(plot::as_text(cells));
  return code;
}

ExitCode run_sweep(const Arguments& arguments) {
  sweep::Request request{families_of(arguments),
                         {},
                         numbers(arguments.seeds, "--seeds"),
                         algorithms_of(arguments),
                         settings_of(arguments),
                         Progress()};
  for (const std::uint64_t size : numbers(arguments.sizes, "--sizes"))
    request.sizes.push_back(size_of(size));
  if (request.seeds.empty()) request.seeds = {1};
  const sweep::Outcome outcome = sweep::run(request, arguments.output);
  Results results;
  results.add_text("file", arguments.output);
  results.add("added", outcome.added);
  results.add("kept", outcome.kept);
  results.add("failures", outcome.invalid.size());
  results.print(arguments.json);
  for (const std::string& run : outcome.invalid) tell("invalid net: " + run);
  return outcome.invalid.empty() ? done : invalid;
}

ExitCode run_plot(const Arguments& arguments) {
  const sweep::Table table = sweep::read_table(arguments.table);
  for (const char* extension : {".gp", ".data.csv"}) {
    refuse_to_replace(arguments.table,
                      std::filesystem::path(arguments.output).replace_extension(extension));
  }
  plot::Figure figure;
  for (const std::string& family : distinct(table, "family")) {
    if (!arguments.families.empty() && std::ranges::count(arguments.families, family) == 0)
      continue;
    figure.push_back(plot::family_panel(table, family, arguments.x_column, arguments.y_column));
  }
  if (figure.empty())
    throw Error(ErrorKind::usage, arguments.table + " has no rows of those families");
  plot::save(figure, {arguments.output});
  Results results;
  results.add_text("file", arguments.output);
  results.print(arguments.json);
  return done;
}

ExitCode run_report(const Arguments& arguments) {
  const sweep::Table table = sweep::read_table(arguments.table);
  const std::vector<std::string> differences =
      arguments.reference ? plot::differences(table, sweep::read_table(*arguments.reference))
                          : std::vector<std::string>();
  const std::filesystem::path folder = arguments.output;
  refuse_to_replace(arguments.table, folder / "fits.csv");
  std::filesystem::create_directories(folder);
  const plot::Cells main = plot::main_table(table);
  const plot::Cells fits = plot::fitted_growth(table);
  plot::write_figures(table, folder);
  detail::write_file(folder / "table.tex", plot::as_latex(main));
  detail::write_file(folder / "fits.csv", plot::as_csv(fits));

  if (!arguments.json) {
    print(
        fmt::format("Refinement K with V vertices and N bands (* only counted; other nets built "
                    "and verified)\n\n{}\n{}\n",
                    plot::as_text(main), plot::as_text(fits)));
  }
  Results results;
  for (const char* status : {"verified", "counted", "invalid"})
    results.add(status, rows_where(table, "status", status).size());
  if (arguments.reference) results.add("differences", differences.size());
  results.print(arguments.json);
  for (const std::string& difference : differences) tell(difference);
  return differences.empty() && rows_where(table, "status", "invalid").empty() ? done : invalid;
}

}  // namespace orthounfold::cli
