#include "generators/table.hpp"

#include <array>

#include "generators/shapes.hpp"

namespace orthounfold {

std::span<const FamilyEntry> family_table() {
  using enum Family::Kind;
  using enum FamilyEntry::Suits;
  constexpr int million = 1'000'000;
  // clang-format off
  static constexpr auto table = std::to_array<FamilyEntry>({
    {{"exponential", "the paper's example for epsilon: 2^size visits to one block", adversarial, false, 6, million, shapes::exponential}, every_algorithm},
    {{"binary-tree", "the paper's example for delta: a perfect tree of back children", doubling, false, 4, 20, shapes::binary_tree}, every_algorithm},
    {{"quadratic", "heavy front children: delta visits one block 4^size times", doubling, false, 3, 18, shapes::quadratic}, every_algorithm},
    {{"quartic", "the same visits from about 2^(size/2) vertices", doubling, false, 3, 20, shapes::quartic}, every_algorithm},
    {{"quadratic-caps", "the same visits for delta-caps too: heavy children with many leaves", doubling, false, 2, 18, shapes::quadratic_caps}, every_algorithm},
    {{"zigzag", "a path of front children, each of which doubles epsilon's visits", adversarial, false, 9, 2 * million, shapes::zigzag}, every_algorithm},
    {{"star", "one band with size children", adversarial, false, 30, 2 * million, shapes::star}, every_algorithm},
    {{"chain", "a path of back children, size bands deep", adversarial, false, 30, 2 * million, shapes::chain}, every_algorithm},
    {{"nested-cups", "cups in cups, joined alternately at the floor and the brim", adversarial, false, 3, 100'000, shapes::nested_cups}, every_algorithm},
    {{"uneven", "a blob whose grid intervals differ by a factor of a million", adversarial, true, 40, million, shapes::uneven}, every_algorithm},
    {{"extrusion", "an extruded simple orthogonal polygon", random, true, 60, million, shapes::extrusion}, every_algorithm},
    {{"blob", "a solid grown and carved on an uneven grid", random, true, 80, million, shapes::blob}, every_algorithm},
    {{"maze-2d", "a thin branching maze in the plane", random, true, 60, million, shapes::maze_2d}, every_algorithm},
    {{"maze-3d", "a thin branching maze in space", random, true, 50, million, shapes::maze_3d}, every_algorithm},
    {{"comb", "a comb with teeth on both sides, some of them combs", random, true, 30, million, shapes::comb}, every_algorithm},
    {{"orthostack", "a stack of extruded simple polygons", random, true, 60, million, shapes::orthostack}, every_algorithm},
    {{"orthotube", "a path of boxes that never touches itself", random, true, 30, million, shapes::orthotube}, every_algorithm},
    {{"towers", "Manhattan towers on a simple base", random, true, 60, million, shapes::towers}, every_algorithm},
    {{"tight-star", "a bar whose children abut in x, alternately low and high", adversarial, false, 30, million, shapes::tight_star}, any_solid},
    {{"menger", "the Menger sponge of this level", doubling, false, 1, 5, shapes::menger}, any_solid},
    {{"lattice", "struts along the edges of size^3 cubes", adversarial, false, 2, 100, shapes::lattice}, any_solid},
    {{"percolation", "the largest cluster of random cubes, with handles and contacts", random, true, 60, million, shapes::percolation}, any_solid},
    {{"bars", "crossing bars and plates in general position, with handles", random, true, 20, 30'000, shapes::bars}, any_solid},
    {{"flower", "size teeth that all meet their spine on one line", adversarial, false, 30, million, shapes::flower}, spheres},
    {{"double-flower", "a flower with teeth on both sides of its spine", adversarial, false, 30, 500'000, shapes::double_flower}, spheres},
    {{"tangle", "a plate with size pegs and dents, whose rims touch and cross", random, true, 40, million, shapes::tangle}, spheres},
    {{"dense-tree", "a tightly packed tree of cubes, many of them with 4 to 6 neighbours", random, true, 60, million, shapes::dense_tree}, any_solid},
    {{"box-tree", "a tree of unequal boxes, which the vertex grid slices", random, true, 40, million, shapes::box_tree}, any_solid},
  });
  // clang-format on
  return table;
}

}  // namespace orthounfold
