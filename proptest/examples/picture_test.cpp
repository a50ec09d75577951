#include <cmath>
#include <set>

#include <cairo.h>
#include <fmt/format.h>

#include "orthounfold/draw/views.hpp"
#include "orthounfold/unfolder.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/examples/svg.hpp"

namespace orthounfold::examples {
namespace {

using detail::points_per_mm;

class Pictures : public testing::Test {
 protected:
  template <class... Subject>
  std::string net_svg(const NetView& view, const Sheet& sheet, const Subject&... subject) {
    draw_net(subject..., svg, view, sheet);
    return read_file(svg);
  }

  /// How many pixels have each colour.
  std::map<std::uint32_t, double> shares() {
    cairo_surface_t* const image = cairo_image_surface_create_from_png(png.c_str());
    const auto pixels = static_cast<std::size_t>(cairo_image_surface_get_width(image)) *
                        cairo_image_surface_get_height(image);
    std::map<std::uint32_t, double> found;
    for (const std::uint32_t pixel : std::span(
             reinterpret_cast<const std::uint32_t*>(cairo_image_surface_get_data(image)), pixels))
      found[pixel & 0xFFFFFFU] += 1.0 / static_cast<double>(pixels);
    cairo_surface_destroy(image);
    return found;
  }

  ScratchFolder folder;
  std::filesystem::path svg = folder / "a.svg";
  std::filesystem::path png = folder / "a.png";
  Solid cube = boxes({{{0, 0, 0}, {1, 1, 1}}});
};

TEST_F(Pictures, TheLatinCrossIsDrawnToItsUnitInNamedGroups) {
  const std::string text = net_svg({}, {.unit = 20}, cube, read_net(data("nets/latin-cross.json")));
  EXPECT_NEAR(total_length(group(text, "cuts")), 14 * 20 * points_per_mm, 0.1);
  EXPECT_NEAR(total_length(group(text, "mountains")), 5 * 20 * points_per_mm, 0.1);
  EXPECT_TRUE(contains(group(text, "valleys"), "valleys"));
  EXPECT_EQ(total_length(group(text, "valleys")), 0);
}

TEST_F(Pictures, ADividedNetKeepsItsFoldsBandsAndSpiral) {
  const WovenNet woven = unfold_weave(search_weave(slice(make_solid("menger", 1))));
  const std::string text = net_svg({}, {.unit = 15}, woven);
  ASSERT_TRUE(contains(text, "parts 1 to"));
  EXPECT_GT(total_length(group(text, "valleys")), 0);
  const double whole = total_length(group(net_svg({}, {2000, 2000, 15}, woven), "spiral"));
  EXPECT_NEAR(total_length(group(text, "spiral")), whole, whole / 100);
  for (int band = 0; band < 8; ++band)
    EXPECT_TRUE(contains(group(text, "labels"), fmt::format("#000000\">{}<", band))) << band;
  EXPECT_NE(group(text, "spiral"), "");
  EXPECT_EQ(group(net_svg({}, {.spiral = false}, woven), "spiral"), "");
}

TEST_F(Pictures, TheScaleIsTrueWhereThatIsLegible) {
  EXPECT_TRUE(contains(net_svg({}, {}, unfold(Polyhedron(cube))), "true scale"));
  EXPECT_TRUE(contains(net_svg({}, {}, unfold(make("uneven", 10))), "widened"));
  EXPECT_TRUE(
      contains(net_svg({.true_scale = true}, {}, unfold(make("uneven", 10))), "true scale"));
}

TEST_F(Pictures, ALongNetIsBrokenIntoPages) {
  const Unfolding unfolding = unfold(make("comb", 12));
  const detail::Pages pages =
      detail::net_pages(detail::subject_of(unfolding), {}, {{}, true}).pages;
  EXPECT_GT(pages.size(), 1U);
  for (const detail::Canvas& page : pages) {
    EXPECT_NEAR(page.size.y, 297 * points_per_mm, 0.01);
    for (const detail::Mark& mark : page.marks()) {
      for (const auto& [x, y] : mark.points)
        ASSERT_TRUE(x > 0 && x < page.size.x && y > 0 && y < page.size.y);
    }
  }
  draw_net(unfolding, folder / "a.PDF");
  EXPECT_TRUE(contains(read_file(folder / "a.PDF"), fmt::format("/Count {}", pages.size())));
}

TEST_F(Pictures, ASolidShowsItsBandsAndDenseCutsStayLight) {
  const Unfolding unfolding = unfold(make("exponential", 6), Algorithm::epsilon);
  draw_solid(unfolding, svg);
  for (int band = 0; band < 13; ++band)
    EXPECT_TRUE(contains(group(read_file(svg), "labels"), fmt::format(">{}<", band))) << band;
  draw_solid(unfolding, png);
  double dark = 0;
  for (const auto& [colour, share] : shares()) dark += (colour & 0xC0C0C0U) == 0 ? share : 0;
  EXPECT_LT(dark, 0.05 * (1 - shares().at(0xFFFFFF)));
  EXPECT_LT(shares().at(0xFFFFFF), 0.85);
}

TEST_F(Pictures, NoColourComesBack) {
  std::set<std::array<long, 3>> colours;
  for (Index band = 0; band < 100; ++band) {
    const auto [red, green, blue] = detail::band_color(band);
    colours.insert({std::lround(255 * red), std::lround(255 * green), std::lround(255 * blue)});
  }
  EXPECT_EQ(colours.size(), 100U);
}

TEST_F(Pictures, AnInvalidNetHasItsFailingPiecesMarked) {
  for (const auto& row : read_index("nets/index.csv")) {
    const Solid solid = read_any_solid(data("nets/" + row.at("mesh"))).solid;
    const Net net = read_net(data("nets/" + row.at("net")));
    const std::optional<Failure> failure = verify(solid, net).failure;
    const std::string text = net_svg({}, {}, solid, net);
    EXPECT_EQ(contains(text, "invalid, " + row.at("verdict")), failure.has_value())
        << row.at("net");
    for (const Index piece : failure ? failure->pieces : std::vector<Index>())
      EXPECT_TRUE(contains(group(text, "faults"), fmt::format(">piece {}<", piece)))
          << row.at("net");
    draw_solid(solid, net, svg);
    EXPECT_EQ(contains(read_file(svg), ">failing piece<"), failure.has_value());
  }
}

TEST_F(Pictures, TreesAndBandsShowTheirNumbers) {
  const Plan planned = plan(make("quadratic", 1));
  draw_tree(planned, svg);
  EXPECT_TRUE(contains(read_file(svg), ">11<") && contains(read_file(svg), ">×4<"));
  draw_band(planned, svg, 5);
  EXPECT_TRUE(contains(read_file(svg), ">band 5: visits 1") && contains(read_file(svg), ">heavy<"));
  draw_band(hoops(slice(step())), svg, 1);
  EXPECT_TRUE(contains(read_file(svg), ">band 1: flux 4") && contains(read_file(svg), ">slope 2<"));
}

TEST_F(Pictures, TheAdviceInARefusalWorks) {
  const Unfolding star = unfold(make("star", 600));
  const auto number_after = [](const std::string& words, auto draw) -> std::size_t {
    try {
      draw();
    } catch (const Error& error) {
      const std::string message = error.what();
      return std::stoul(message.substr(message.find(words) + words.size()));
    }
    throw std::logic_error("nothing was refused");
  };
  const std::size_t rows = number_after("--rows 1..", [&] { draw_net(star, svg); });
  const auto levels =
      static_cast<Index>(number_after("--levels ", [&] { draw_tree(star.plan, svg); }));
  const auto band = static_cast<Index>(number_after("--band ", [&] { draw_band(star.plan, svg); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "0 to 600", [&] { draw_band(star.plan, svg, 601); }));
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
  EXPECT_NO_THROW(draw_net(star, svg, {false, 1, rows}));
  EXPECT_NO_THROW(draw_tree(star.plan, svg, {0, levels}));
  EXPECT_NO_THROW(draw_band(star.plan, svg, band));
}

TEST(SaveNet, WritesEveryFormatAndReturnsItsNotes) {
  const ScratchFolder folder;
  const Solid sponge = make_solid("menger", 1);
  const Outcome outcome = unfold(sponge, "weave", {.search = {.effort = 0}, .keep_workings = true});
  for (const std::string& format : NetWriter::formats()) {
    EXPECT_EQ(save_net(sponge, outcome, folder / ("net." + format)), std::vector<std::string>());
    EXPECT_GT(read_file(folder / ("net." + format)).size(), 1000U) << format;
  }
  EXPECT_TRUE(read_net(folder / "net.json") == outcome.net);

  DrawSettings paper;
  paper.tabs = true;
  paper.format = "svg";
  paper.choose_font("serif");
  paper.choose_page("a3");
  EXPECT_FALSE(save_net(sponge, unfold(sponge, "grid"), folder / "model", paper).empty());
  EXPECT_TRUE(contains(read_file(folder / "model"), "Latin Modern"));
  paper.format.reset();
  EXPECT_TRUE(fails(ErrorKind::usage, "no options for paper",
                    [&] { save_net(sponge, outcome, folder / "net.json", paper); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "no net to save",
                    [&] { save_net(sponge, unfold(sponge, "delta"), folder / "net.json"); }));
  EXPECT_TRUE(read_net(folder / "net.json") == outcome.net);
  EXPECT_TRUE(
      contains(save_net(step(), outcome, folder / "wrong.svg").at(0), "the net is invalid"));
}

}  // namespace
}  // namespace orthounfold::examples
