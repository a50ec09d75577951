#include "study/plot/report.hpp"

#include <algorithm>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::cli {
namespace {

struct Report final : Command {
  std::string table_file;
  std::string output;
  Text reference;

  [[nodiscard]] About about() const override {
    return {"report", "Make the standard figures, table and fits from a sweep",
            "sweep.csv -o figures"};
  }

  void declare(Syntax& syntax) override {
    syntax.option("TABLE", table_file, "FILE", "Written by sweep").required();
    syntax.option("-o,--output", output, "FOLDER", "Where the files go").required();
    syntax.option("--check", reference, "FILE",
                  "Fail unless the exact counts are those of this table");
  }

  [[nodiscard]] ExitCode run() const override {
    const sweep::Document document = sweep::read_table(table_file);
    const sweep::Table& table = document.rows;
    tell(document.notes, table_file);
    tell(plot::notes_on_variants(document), table_file);
    if (table.empty()) throw Error(ErrorKind::usage, table_file + " has no rows");
    const std::vector<std::string> differences =
        reference ? plot::differences(table, sweep::read_table(*reference).rows) : Texts();
    const std::filesystem::path folder = output;
    refuse_to_replace(table_file, folder / "fits.csv");
    std::filesystem::create_directories(folder);
    const plot::MainTable main = plot::main_table(table);
    const plot::Cells fits = plot::fitted_growth(table);
    tell(plot::write_figures(table, folder));
    detail::write_file(folder / "table.tex", plot::as_latex(main));
    detail::write_file(folder / "fits.csv", plot::as_csv(fits));

    if (!json) {
      print(fmt::format("{}\n\n{}\n{}", boost::replace_all_copy(main.caption, ". ", ".\n"),
                        plot::as_text(main.cells),
                        fits.size() > 1 ? plot::as_text(fits) + "\n" : ""));
    }
    const auto failed =
        static_cast<std::uint64_t>(std::ranges::count_if(table, &sweep::Row::failed));
    Results results;
    using study::Status;
    const auto rows_with = [&](Status status) {
      return static_cast<std::uint64_t>(std::ranges::count(table, status, &sweep::Row::status));
    };
    results.add("verified", rows_with(Status::verified)).add("counted", rows_with(Status::counted));
    results.add("invalid", failed);
    for (const auto& [key, status] : {std::pair("declined", Status::declined),
                                      {"gave_up", Status::gave_up},
                                      {"refused", Status::refused}}) {
      if (rows_with(status) > 0) results.add(key, rows_with(status));
    }
    if (reference) results.add("differences", differences.size());
    print(results, json);
    tell(differences);
    return differences.empty() && failed == 0 ? done : invalid;
  }
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<Report>(); }

}  // namespace orthounfold::cli
