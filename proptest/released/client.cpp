// A program written against the 14 headers of the first release. It is never edited: if it stops
// building or fails, mend the library. Each struct is taken apart, since a new field breaks that.

#include <iostream>
#include <string>
#include <type_traits>

#include <orthounfold/bands/bands.hpp>
#include <orthounfold/core/error.hpp>
#include <orthounfold/core/types.hpp>
#include <orthounfold/draw/draw.hpp>
#include <orthounfold/generators.hpp>
#include <orthounfold/io/io.hpp>
#include <orthounfold/net/net.hpp>
#include <orthounfold/net/spiral.hpp>
#include <orthounfold/orthounfold.hpp>
#include <orthounfold/route/count.hpp>
#include <orthounfold/route/route.hpp>
#include <orthounfold/solid/polyhedron.hpp>
#include <orthounfold/unfold.hpp>
#include <orthounfold/verify/verify.hpp>

using namespace orthounfold;
using Path = std::filesystem::path;

namespace {

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::cerr << "client.cpp:" << line << " fails\n";
  failures += holds ? 0 : 1;
}

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

bool is_about_the_solid(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::empty:
    case ErrorKind::not_orthogonal:
    case ErrorKind::open_surface:
    case ErrorKind::ambiguous_inside:
    case ErrorKind::non_manifold_edge:
    case ErrorKind::non_manifold_vertex:
    case ErrorKind::disconnected:
    case ErrorKind::cavity:
    case ErrorKind::genus:
      return true;
    case ErrorKind::usage:
    case ErrorKind::io:
    case ErrorKind::syntax:
    case ErrorKind::limit:
    case ErrorKind::bad_route:
      break;
  }
  return false;
}

void use_core_and_solid(const Polyhedron& solid) {
  static_assert(cross(Direction::plus_x, Direction::plus_y) == direction_of(2, 1));
  static_assert(axis_of(Direction::minus_y) == 1 && sign_of(Direction::minus_y) == -1 &&
                component(Direction::minus_z, 2) == -1);
  static_assert(power_of_ten(max_decimals) == max_coordinate && no_index > 0 &&
                name_of(Axis::z) == 'z');
  EXPECT(name_of(Direction::minus_x) == "-x" && decimal_text(254, 10) == "25.4");

  const auto& [decimals, planes] = solid.grid();
  const auto& [at, weight] = solid.corners().front();
  const auto& [low, high, normal] = solid.faces().front();
  EXPECT(decimals == 0 && planes[1].size() == 3 && weight == 1 &&
         solid.grid().describe(at) == "(0, 0, 0)");
  EXPECT(solid.grid().point(low) == Point{} && high[0] == 0 && normal == Direction::minus_x &&
         solid.vertex_count() == 24);
  const Mesh mesh = solid.to_mesh();
  const auto& [mesh_decimals, points, indices, face_ends] = mesh;
  EXPECT(mesh_decimals == 0 && !points.empty() && face_ends.back() == indices.size() &&
         mesh.face(mesh.face_count() - 1).size() >= 4);
  EXPECT(Polyhedron::from_mesh(mesh) == solid &&
         Polyhedron::from_boxes(solid.to_boxes(), 0) == solid);
  const auto [box_low, box_high] = solid.to_boxes().front();
  EXPECT(box_low < box_high);

  try {
    Polyhedron::from_boxes(std::vector<Box>{{{0, 0, 0}, {1, 1, 1}}, {{1, 1, 0}, {2, 2, 1}}});
    EXPECT(false);
  } catch (const Error& error) {
    EXPECT(error.kind() == ErrorKind::non_manifold_edge &&
           is_about_the_solid(error.within("a").followed_by("b").kind()) && !error.place().empty());
  }
}

void use_stages(const Polyhedron& solid) {
  Slicing (*const slicer)(const Polyhedron&, Axis) = slice;
  const BandTree tree = unfolding_tree(slicer(solid, Axis::y), Root::least_y);
  const auto& [slicing, nodes] = tree;
  const auto& [axis, grid, vertices, bands, corners, strips] = slicing;
  const auto& [columns, first_corner, corner_count, slab, inner] = tree.band(0);
  const auto& [x, z, column] = slicing.corners_of(bands[0])[0];
  const auto& [x_low, x_high, lower, upper] = strips[0];
  const auto& [port_column, port_band, port_z, rim, top] = tree.port_to_parent(1);
  const auto& [band, parent, beam, cap, first_child, front_children, back_children, weight, caps,
               front] = nodes[0];
  EXPECT(axis == Axis::y && vertices == 24 && corner_count == 4 && column == bands[0].seam() &&
         x_low < x_high && lower.heading() == -1);
  EXPECT(rim == opposite(tree.port_to_child(1).rim) && back_children == nodes[0].children() &&
         caps == 2 && !tree.is_front_child(1));
  EXPECT(slicing.world_axis(1) == 1 && bands[0].ahead(0, 1, 1) == 1 &&
         corners.size() < max_rim_corners);

  const auto& [name, summary, root, router, broken_bound] = algorithm_named("delta");
  const Route route = router(tree);
  const auto& [band_routes, cables, measure] = route;
  const auto& [visits, first_cable, cable_count] = band_routes[0];
  const auto& [factor, doublings] = route.refinement();
  const auto& [strands, direction, start, end] = route.cables_of(1)[0];
  const auto& [kind, index] = start;
  const auto [strip, near, far] = *crossing_at(tree, 1, start);
  EXPECT(name == "delta" && !broken_bound(tree, route) && visits == Scaled{1, 0} &&
         route.lanes(0) <= route.refinement());
  EXPECT(kind == Stop::Kind::parent && near.column == column_of(tree, 1, start) &&
         measure == &Node::weight);

  const auto [counted_vertices, counted_bands, counted_caps, max_visits, refinement, treads,
              predicted] = count(tree, route);
  EXPECT(to_text(refinement) == "12" && log2_of(max_visits) == 1 &&
         refinement == BigInt(factor << doublings));

  const Spiral spiral = trace_spiral(tree, route);
  const auto& [steps_a_column, all_treads, first_tread, walk] = spiral;
  const auto& [entry, exit, from, to, node, heading] = all_treads[0];
  const auto& [slot_low, slot_high] = entry;
  const auto [x_entry, x_exit, entry_width, exit_width, y_low, y_high] =
      staircase(tree, spiral).front();
  const auto [net, first_piece] = lay_out(tree, spiral);
  EXPECT(walk.size() == treads && spiral.lanes(0) > 0 && slot_low <= slot_high &&
         x_entry < x_exit && walked_visits(spiral)[0] == 1);
  EXPECT(visit_string(spiral).starts_with("(s0") && first_piece.back() == piece_count(net) &&
         piece_count(net) <= predicted);
}

void use_front_door(const Polyhedron& solid) {
  const Algorithm own{"own", "delta again", Root::least_y, Algorithm::delta.route, nullptr};
  const Unfolding unfolding = unfold(plan(solid, own), default_max_pieces);
  const auto& [planned, spiral, net, first_piece] = unfolding;
  const auto& [tree, route, counts] = planned;
  EXPECT(unfold(solid, Algorithm::delta, Axis::y).net == net &&
         count(solid).refinement == counts.refinement);
  EXPECT(algorithms().size() == 4 && best_plan(solid, Algorithm::linear).counts.refinement <=
                                         count(solid, Algorithm::delta_caps).refinement);

  const auto [scale, pieces] = widen(net);
  const auto [origin, x, y, width, height, a, b] = piece_of(net, 0);
  EXPECT(scale == scale_of(net) && pieces[0].point(0, 0) == origin &&
         pieces[0].as<std::int64_t>() == std::get<NarrowNet>(net).pieces[0]);
  static_assert(std::is_same_v<Net, std::variant<NarrowNet, WideNet>> && max_narrow < max_wide &&
                max_net_pieces > 0);

  Verdict (*const verifier)(const Polyhedron&, const Net&, Figures) = verify;
  const auto [failure, monotone, figures] = verifier(solid, net, Figures::measure);
  const auto [cuts, length, planes] = figures;
  const auto [first, second] = find_hinges(net).front();
  const auto [condition, message, culprits] = *verify(solid, NarrowNet{}).failure;
  EXPECT(!failure && monotone && cuts > 0 && length > 0 && planes == 11 && first != second &&
         name_of(condition) == "cover");

  void (*const writer)(const Polyhedron&, const Path&) = write_solid;
  writer(solid, "solid.off");
  write_net(net, "net.json");
  const auto [tolerance] = ReadOptions{"0"};
  const auto [loaded, notes] = read_solid("solid.off", {tolerance});
  static_assert(std::is_same_v<decltype(LoadedSolid::solid), Polyhedron> &&
                max_mesh_file_bytes > 0);
  EXPECT(loaded == solid && notes.empty() && read_net("net.json") == net);

  const auto [true_scale, first_row, last_row] = NetView{};
  const auto [quarter_turns, from_below] = SolidView{};
  const auto [top, levels] = TreeView{};
  void (*const painter)(const Unfolding&, const Path&, const NetView&) = draw_net;
  painter(unfolding, "net.svg", {true_scale, first_row, last_row});
  draw_solid(unfolding, "solid.png", {quarter_turns, from_below});
  draw_tree(planned, "tree.pdf", {top, levels});
  draw_band(planned, "band.svg", 1);
  for (const char* picture : {"net.svg", "solid.png", "tree.pdf", "band.svg"})
    EXPECT(std::filesystem::file_size(picture) > 500);
}

}  // namespace

int main() try {
  for (const Family& family : families()) {
    const auto& [name, summary, kind, seeded, test_size, max_size, boxes] = family;
    check_size(family, test_size);
    EXPECT(generate(family, 2, 1, symmetry_count - 1) ==
           Polyhedron::from_boxes(transformed(boxes(2, 1), symmetry_count - 1)));
  }
  const Polyhedron solid = generate(family_named("star"), 2);
  const Polyhedron blocks = Polyhedron::from_boxes(
      std::vector<Box>{{{0, 0, 0}, {5, 1, 3}}, {{1, 1, 1}, {2, 2, 2}}, {{3, 1, 1}, {4, 2, 2}}});
  EXPECT(solid != blocks);
  use_core_and_solid(blocks);
  use_stages(blocks);
  use_front_door(blocks);
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
