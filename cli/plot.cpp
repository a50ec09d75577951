#include <algorithm>

#include "cli/arguments.hpp"
#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "cli/table_options.hpp"
#include "study/plot/figure.hpp"

namespace orthounfold::cli {
namespace {

plot::Scale scale_named(const std::string& name) {
  if (name == "auto") return plot::Scale::automatic;
  return name == "log" ? plot::Scale::log : plot::Scale::linear;
}

struct Plot final : Command {
  TableOptions table;
  std::string output;
  std::string x_column = "bands";
  std::string y_column = "refinement";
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
    table.declare(syntax);
    syntax
        .option("-o,--output", output, "FILE",
                ".pdf, .png or .svg; its data and script go beside it")
        .no_stream()
        .required();
    syntax.option("-x,--x", x_column, "COLUMN", "Any column of numbers (default bands)");
    syntax.option("-y,--y", y_column, "COLUMN", "Default refinement");
    syntax.option("--x-scale", x_scale, "", "auto is log unless a value is zero or less")
        .among({"auto", "log", "linear"});
    syntax.option("--y-scale", y_scale, "", "Likewise").among({"auto", "log", "linear"});
    syntax.option("--x-label", x_label, "TEXT", "Default from the column");
    syntax.option("--y-label", y_label, "TEXT", "Likewise");
    syntax.option("--title", title, "TEXT", "Default the family");
    syntax.option("--size", size, "WxH", "In inches (default 3.05 wide, and as high as needed)");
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
    const sweep::Document document = table.read();
    for (const char* extension : {".gp", ".curves.gp", ".data.csv"})
      refuse_to_replace(table.file, std::filesystem::path(output).replace_extension(extension));
    const std::string x = column_named(x_column, document, "--x");
    const std::string y = column_named(y_column, document, "--y");
    const sweep::Table rows = table.chosen_from(document.rows);
    plot::Figure figure{.look = look()};
    for (const std::string& family : plot::panel_names(rows))
      figure.panels.push_back(plot::family_panel(rows, family, x, y));
    tell(plot::save(figure, {output}));
    print(Results().add_text("file", output), json);
    return done;
  }
};

}  // namespace

std::unique_ptr<Command> plot_command() { return std::make_unique<Plot>(); }

}  // namespace orthounfold::cli
