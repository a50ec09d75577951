#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "study/plot/figure.hpp"
#include "study/plot/runs.hpp"

namespace orthounfold::cli {
namespace {

plot::Scale scale_named(const std::string& name) {
  if (name == "auto") return plot::Scale::automatic;
  return name == "log" ? plot::Scale::log : plot::Scale::linear;
}

/// Throws unless each name is among those that the table has.
void check_names(const Texts& names, const Texts& known, std::string_view option) {
  for (const std::string& name : names) {
    if (std::ranges::count(known, name) == 0)
      throw Error(ErrorKind::usage, fmt::format("{}: the table has no '{}', only {}", option, name,
                                                fmt::join(known, ", ")));
  }
}

struct Plot final : Command {
  std::string table_file;
  std::string output;
  std::string x_column = "bands";
  std::string y_column = "refinement";
  Texts families;
  Texts algorithms;
  std::string x_scale = "auto";
  std::string y_scale = "auto";
  Text x_label;
  Text y_label;
  Text title;
  Text size;
  std::string font = "sans";

  [[nodiscard]] About about() const override {
    return {"plot", "Plot a sweep with gnuplot", "sweep.csv -o sweep.pdf"};
  }

  void declare(Syntax& syntax) override {
    syntax.option("TABLE", table_file, "FILE", "Written by sweep").required();
    syntax
        .option("-o,--output", output, "FILE",
                ".pdf, .png or .svg; its data and script go beside it")
        .required();
    syntax.option("-x,--x", x_column, "COLUMN", "Any column of numbers (default bands)");
    syntax.option("-y,--y", y_column, "COLUMN", "Default refinement");
    syntax.list("--families,--family", families, Syntax::Many::with_commas, "A,B",
                "Default all in the table; all files are 'meshes'");
    syntax.list("--algorithms,--algorithm", algorithms, Syntax::Many::with_commas, "A,B",
                "Default all in the table");
    syntax.option("--x-scale", x_scale, "", "auto is log unless a value is zero or less")
        .among({"auto", "log", "linear"});
    syntax.option("--y-scale", y_scale, "", "Likewise").among({"auto", "log", "linear"});
    syntax.option("--x-label", x_label, "TEXT", "Default from the column");
    syntax.option("--y-label", y_label, "TEXT", "Likewise");
    syntax.option("--title", title, "TEXT", "Default the family");
    syntax.option("--size", size, "WxH", "In inches (default 3.4 wide, and as high as needed)");
    syntax.option("--font", font, "", "serif is Latin Modern, as in LaTeX (default sans)")
        .among({"sans", "serif"});
  }

  [[nodiscard]] plot::Look look() const {
    plot::Look chosen{.x_scale = scale_named(x_scale),
                      .y_scale = scale_named(y_scale),
                      .x_label = x_label,
                      .y_label = y_label,
                      .title = title,
                      .serif = font == "serif"};
    if (!size) return chosen;
    const auto [width, height] = dimensions(*size, "--size");
    if (width < 1.5 || std::max(width, height) > 50)
      throw Error(ErrorKind::usage, "--size: it is in inches, from 1.5 wide to 50 on either side");
    chosen.width = width;
    chosen.height = height;
    return chosen;
  }

  [[nodiscard]] ExitCode run() const override {
    sweep::Document document = sweep::read_table(table_file);
    tell(document.notes, table_file);
    tell(plot::notes_on_variants(document), table_file);
    for (const char* extension : {".gp", ".data.csv"})
      refuse_to_replace(table_file, std::filesystem::path(output).replace_extension(extension));
    const std::string x = detail::lower_case(x_column);
    const std::string y = detail::lower_case(y_column);
    check_names({x}, document.dialect.header, "--x");
    check_names({y}, document.dialect.header, "--y");
    sweep::Table& table = document.rows;
    check_names(algorithms, distinct(table, "algorithm"), "--algorithms");
    if (!algorithms.empty())
      std::erase_if(table, [&](const sweep::Row& row) {
        return std::ranges::count(algorithms, row.at("algorithm")) == 0;
      });

    plot::Figure figure{.look = look()};
    for (const std::string& family : plot::panel_names(table)) {
      if (families.empty() || std::ranges::count(families, family) > 0)
        figure.panels.push_back(plot::family_panel(table, family, x, y));
    }
    if (figure.panels.empty())
      throw Error(ErrorKind::usage, table_file + " has no rows of those families");
    tell(plot::save(figure, {output}));
    print(Results().add_text("file", output), json);
    return done;
  }
};

}  // namespace

std::unique_ptr<Command> plot_command() { return std::make_unique<Plot>(); }

}  // namespace orthounfold::cli
