#include "cli/picture_options.hpp"

#include <algorithm>
#include <array>

#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/plot/gnuplot.hpp"

namespace orthounfold::cli {
namespace {

struct Paper {
  std::string_view name;
  std::array<double, 2> millimetres;
};

constexpr auto papers = std::to_array<Paper>({{"a3", {297, 420}},
                                              {"a4", {210, 297}},
                                              {"a5", {148, 210}},
                                              {"letter", {215.9, 279.4}},
                                              {"legal", {215.9, 355.6}}});

/// In a column, a net is scaled and divided as if for a page of this shape.
constexpr double column_aspect = 1.5;

void set_page(const std::string& page, detail::Medium& medium) {
  const std::string name = detail::lower_case(page);
  std::array<double, 2> size{};
  medium.size = detail::Medium::Size::page;
  if (const auto* const paper = std::ranges::find(papers, name, &Paper::name);
      paper != papers.end()) {
    size = paper->millimetres;
  } else if (name.find_first_not_of("0123456789.") == std::string::npos) {
    medium.size = detail::Medium::Size::column;
    size[0] = positive(page, "--page");
    size[1] = std::min(column_aspect * size[0], detail::most_side_mm);
  } else {
    try {
      size = dimensions(page, "--page");
    } catch (const Error& error) {
      throw error.followed_by("; or give a width alone, or a3, a4, a5, letter or legal");
    }
  }
  medium.sheet.width = size[0];
  medium.sheet.height = size[1];
}

}  // namespace

void PictureOptions::declare(Syntax& syntax) {
  syntax.option("--page", page, "NAME|WxH|W",
                "a3, a4, a5, letter, legal, or millimetres. With a width alone, the picture is as "
                "tall as it needs. A net's default is a4");
  syntax.option("--font", font, "", "Default sans; serif is LaTeX's Latin Modern")
      .among({"sans", "serif"});
  syntax.flag("--no-legend", no_legend, "Leave out the legend and the caption");
  syntax.option("--unit", unit, "MM",
                "net: true scale, with this many millimetres to the solid's unit");
  syntax.flag("--tabs", tabs, "net: for a paper model, add glue tabs and number the cuts");
  syntax.flag("--no-spiral", no_spiral, "net: leave out the spiral");
}

detail::Medium PictureOptions::medium_for(const std::filesystem::path& output) const {
  detail::Medium medium = detail::Medium::of(output, {.spiral = !no_spiral});
  if (page) set_page(*page, medium);
  if (unit) medium.sheet.unit = positive(*unit, "--unit");
  medium.legend = !no_legend;
  medium.tabs = tabs;
  if (font == "serif") {
    medium.font = detail::Font::serif;
    tell(plot::notes_on_font(detail::typeface_of(medium.font).family));
  }
  return medium;
}

void write_picture(const detail::Pages& pages, detail::OutputFile& file) {
  render(pages, file);
  tell(notes_on_rendering(pages, file));
}

}  // namespace orthounfold::cli
