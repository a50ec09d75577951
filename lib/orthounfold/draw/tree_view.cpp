#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "orthounfold/draw/render.hpp"
#include "orthounfold/draw/views.hpp"
#include "orthounfold/route/retrace.hpp"

namespace orthounfold {
namespace {

using namespace detail;

constexpr Index max_levels = 32;
constexpr Index max_leaves = 40;
constexpr Xy pitch{32, 26};
constexpr double radius = 7;
constexpr double tree_margin = 18;
constexpr double tree_header = 10;
constexpr Pen heavy_pen{black, 2};
constexpr Pen light_pen{grey, 0.5};

struct Spot {
  Index node;
  std::size_t parent;  ///< Among the places.
  Index level;
  Index leaves = 0;  ///< Drawn below it, or 1.
  Index first_leaf = 0;
  bool cut_off = false;
};

/// Parents first. Each node is centred over its leaves.
std::vector<Spot> lay_out_tree(const BandTree& tree, const TreeView& view) {
  std::vector<Spot> places{{view.top, 0, 0}};
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Node& node = tree.nodes[places[i].node];
    places[i].cut_off =
        node.children() > 0 && places[i].level + 1 >= view.levels.value_or(no_index);
    for (Index child = 0; child < node.children() && !places[i].cut_off; ++child) {
      places.push_back({node.first_child + child, i, places[i].level + 1});
    }
  }
  for (std::size_t i = places.size(); i-- > 0;) {
    places[i].leaves = std::max<Index>(places[i].leaves, 1);
    if (i > 0) places[places[i].parent].leaves += places[i].leaves;
  }
  for (std::size_t i = 1; i < places.size(); ++i) {
    const Spot& before = places[i - 1];
    const bool has_sibling = i > 1 && before.parent == places[i].parent;
    places[i].first_leaf =
        has_sibling ? before.first_leaf + before.leaves : places[places[i].parent].first_leaf;
  }
  return places;
}

bool fits(const std::vector<Spot>& places) {
  return places.back().level < max_levels && places.front().leaves <= max_leaves;
}

void paint_node(Canvas& canvas, Xy at, bool front, Color color) {
  if (front) {
    const double half = 0.92 * radius;
    canvas.fill_rectangle({at.x - half, at.y - half}, {at.x + half, at.y + half}, color);
    canvas.outline_rectangle({at.x - half, at.y - half}, {at.x + half, at.y + half}, {});
  } else {
    canvas.disc(at, radius, color, {});
  }
}

Heading tree_heading() {
  using enum LegendEntry::Sample;
  return {{{heavy_pen, "heavy arc"},
           {light_pen, "light arc"},
           {{spiral_color}, "×n visits", none},
           {{}, "front child", square},
           {{}, "back child or root", disc}}};
}

}  // namespace

Pages detail::tree_pages(const Plan& plan, const TreeView& view, const Medium& medium) {
  check_band(plan.tree.slicing, view.top);
  const std::vector<Spot> places = lay_out_tree(plan.tree, view);
  const Index levels = places.back().level + 1;
  const Index leaves = places.front().leaves;
  if (!fits(places)) {
    TreeView fewer{view.top, std::min(levels, max_levels)};
    while (!fits(lay_out_tree(plan.tree, fewer))) --*fewer.levels;
    throw Error(
        ErrorKind::limit,
        fmt::format("a tree of {} levels and {} leaves is too dense to read (the limits are "
                    "{} and {}); cut it off with --levels {}, or choose a subtree with --band",
                    levels, leaves, max_levels, max_leaves, *fewer.levels));
  }
  const Xy size{leaves * pitch.x + 2 * tree_margin, tree_header + levels * pitch.y};
  const auto at = [&](const Spot& place) {
    return Xy{size.x / 2 - 6 +
                  (place.first_leaf + (place.leaves - static_cast<double>(leaves)) / 2) * pitch.x,
              tree_header + place.level * pitch.y};
  };

  const double small = medium.is_figure() ? least_printed_font : 4.2;
  Canvas canvas(size, medium.font);
  for (const Spot& place : std::span(places).subspan(1)) {
    const Spot& parent = places[place.parent];
    const bool heavy = heavy_child(plan.tree, parent.node, plan.route.measure) == place.node;
    const double elbow = at(parent).y + pitch.y / 2;
    canvas.line(
        std::array<Xy, 4>{at(parent), {at(parent).x, elbow}, {at(place).x, elbow}, at(place)},
        heavy ? heavy_pen : light_pen);
  }
  for (const Spot& place : places) {
    const Xy centre = at(place);
    if (place.cut_off) canvas.line(centre, {centre.x, centre.y + 17}, {grey, 0.8, Dash::dotted});
    paint_node(canvas, centre, plan.tree.is_front_child(place.node), band_color(place.node));
    canvas.text(centre, std::to_string(place.node), Align::centre, black,
                place.node < 100 ? usual_font : small);
    const std::string visits = "×" + short_text(plan.route.bands[place.node].visits);
    canvas.text({centre.x + radius + 1.5, centre.y - 3}, visits, Align::left, spiral_color,
                visits.size() < 6 ? 6.5 : small);
  }
  return framed(canvas, tree_heading(), medium);
}

}  // namespace orthounfold
