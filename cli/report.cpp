#include "study/plot/report.hpp"

#include <algorithm>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "cli/table_options.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "study/sweep/comparison.hpp"
#include "study/tally.hpp"

namespace orthounfold::cli {
namespace {

struct Report final : Command {
  TableOptions source;
  Texts figures;
  std::string font = "sans";
  std::string output;
  Text only;
  Text reference;

  [[nodiscard]] About about() const override {
    return {"report", "Make the standard plots, table and fits from a sweep",
            "sweep.csv -o article"};
  }

  void declare(Syntax& syntax) override {
    source.declare(syntax);
    syntax.option("-o,--output", output, "FOLDER", "Where the files go").no_stream().required();
    syntax.list("--figures,--figure", figures, Syntax::Many::with_commas, "A,B",
                "The columns of numbers that table.tex shows, such as cuts,unfold_seconds (default "
                "refinement)");
    syntax
        .option("--font", font, "",
                "Of the plots; serif is Latin Modern, as in LaTeX (default sans)")
        .among({"sans", "serif"});
    syntax.option("--only", only, "", "Make just this part").among({"plots", "table", "fits"});
    syntax.option("--check", reference, "FILE",
                  "Fail unless the exact counts are those of this table");
  }

  [[nodiscard]] Texts columns_of(const sweep::Document& document) const {
    Texts columns;
    for (const std::string& figure : figures) {
      columns.push_back(column_named(figure, document, "--figures"));
      if (std::ranges::none_of(document.rows, [&](const sweep::Row& row) {
            return row.value(columns.back()).exists();
          }))
        throw Error(ErrorKind::usage, "--figures: no row has a number for " + figure);
    }
    return columns.empty() ? Texts{"refinement"} : columns;
  }

  /// Each of these two returns its text.
  [[nodiscard]] std::string write_table(const sweep::Table& table, const Texts& columns) const {
    const plot::MainTable main = plot::main_table(table, columns);
    detail::write_file(output + "/table.tex", plot::as_latex(main));
    if (const plot::TableFit fit = plot::fit_of(main); fit.room != plot::TableFit::Room::column)
      tell("table.tex: " + fit.advice());
    return fmt::format("{}\n\n{}\n", boost::replace_all_copy(main.caption, ". ", ".\n"),
                       plot::as_text(main));
  }

  [[nodiscard]] std::string write_fits(const sweep::Table& table) const {
    const std::string none = "no growth was fitted: that needs five sizes of one family";
    const plot::Cells fits = plot::fitted_growth(table);
    detail::write_file(output + "/fits.csv",
                       plot::as_csv(fits) + (fits.size() > 1 ? "" : "# " + none + "\n"));
    if (fits.size() == 1) tell("fits.csv: " + none);
    return fits.size() > 1 ? plot::as_text(fits) + "\n" : "";
  }

  void publish(const sweep::Table& table, const Texts& columns) const {
    refuse_to_replace(source.file, output + "/fits.csv");
    std::filesystem::create_directories(output);
    if (!only || only == "plots") tell(plot::write_figures(table, output, font == "serif"));
    std::string text = !only || only == "table" ? write_table(table, columns) : "";
    if (!only || only == "fits") text += write_fits(table);
    if (!json) print(text);
  }

  [[nodiscard]] ExitCode run() const override {
    const sweep::Document document = source.read();
    const sweep::Table table = source.chosen_from(document.rows);
    const sweep::Table expected =
        reference ? sweep::read_table(input_path(*reference)).rows : sweep::Table();
    if (reference && expected.empty())
      throw Error(ErrorKind::usage,
                  "--check: " + *reference + " has no rows, so it would check nothing");
    const Texts differences = sweep::differences(document.rows, expected);
    publish(table, columns_of(document));

    using study::Status;
    study::Tally tally{.statuses = {{Status::invalid, 0}}};
    for (const sweep::Row& row : table) tally.count(*row.status());
    Results results;
    results.add("verified", tally[Status::verified]).add("counted", tally[Status::counted]);
    tally.put_mishaps(results);
    if (reference) results.add("checked", expected.size()).add("differences", differences.size());
    print(results, json);
    tell(differences);
    return differences.empty() && tally.failures == 0 ? done : invalid;
  }
};

}  // namespace

std::unique_ptr<Command> report_command() { return std::make_unique<Report>(); }

}  // namespace orthounfold::cli
