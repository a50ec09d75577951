#include <algorithm>
#include <array>
#include <string>

#include <fmt/format.h>

#include "generators/shapes.hpp"
#include "orthounfold/generators.hpp"

namespace orthounfold {

std::span<const Family> families() {
  return {all_families().begin(), std::ranges::find(all_families(), "tight-star", &Family::name)};
}

std::span<const Family> all_families() {
  using enum Family::Kind;
  constexpr int million = 1'000'000;
  // clang-format off
  static constexpr auto table = std::to_array<Family>({
    {"exponential", "the paper's worst case for epsilon: 2^size visits to one block", adversarial, false, 6, million, shapes::exponential},
    {"binary-tree", "the paper's example for delta: a perfect tree of back children", doubling, false, 4, 20, shapes::binary_tree},
    {"quadratic", "heavy front children: delta visits one block 4^size times", doubling, false, 3, 18, shapes::quadratic},
    {"quartic", "the same visits from about 2^(size/2) vertices", doubling, false, 3, 20, shapes::quartic},
    {"quadratic-caps", "the same visits for delta-caps too: heavy children with many leaves", doubling, false, 2, 18, shapes::quadratic_caps},
    {"zigzag", "a path of front children, each of which doubles epsilon's visits", adversarial, false, 9, 2 * million, shapes::zigzag},
    {"star", "one band with size children", adversarial, false, 30, 2 * million, shapes::star},
    {"chain", "a path of back children, size bands deep", adversarial, false, 30, 2 * million, shapes::chain},
    {"nested-cups", "cups in cups, joined alternately at the floor and the brim", adversarial, false, 3, 100'000, shapes::nested_cups},
    {"uneven", "a blob whose grid intervals differ by a factor of a million", adversarial, true, 40, million, shapes::uneven},
    {"extrusion", "an extruded simple orthogonal polygon", random, true, 60, million, shapes::extrusion},
    {"blob", "a solid grown and carved on an uneven grid", random, true, 80, million, shapes::blob},
    {"maze-2d", "a thin branching maze in the plane", random, true, 60, million, shapes::maze_2d},
    {"maze-3d", "a thin branching maze in space", random, true, 50, million, shapes::maze_3d},
    {"comb", "a comb with teeth on both sides, some of them combs", random, true, 30, million, shapes::comb},
    {"orthostack", "a stack of extruded simple polygons", random, true, 60, million, shapes::orthostack},
    {"orthotube", "a path of boxes that never touches itself", random, true, 30, million, shapes::orthotube},
    {"towers", "Manhattan towers on a simple base", random, true, 60, million, shapes::towers},
    // From here on they are for the weave, and not among `families()`.
    {"tight-star", "a bar whose children abut in x, alternately low and high", adversarial, false, 30, million, shapes::tight_star},
    {"menger", "the Menger sponge of this level", doubling, false, 1, 5, shapes::menger},
    {"lattice", "struts along the edges of size^3 cells", adversarial, false, 2, 100, shapes::lattice},
    {"percolation", "the largest cluster of random cubes, with handles and contacts", random, true, 60, million, shapes::percolation},
  });
  // clang-format on
  return table;
}

const Family& family_named(std::string_view name) {
  std::string names;
  for (const Family& family : all_families()) {
    if (family.name == name) return family;
    names.append(names.empty() ? "" : ", ").append(family.name);
  }
  throw Error(ErrorKind::usage,
              fmt::format("unknown family '{}'; the families are {}", name, names));
}

std::vector<Box> transformed(std::vector<Box> boxes, int symmetry) {
  if (symmetry < 0 || symmetry >= symmetry_count) {
    throw Error(ErrorKind::usage,
                fmt::format("the symmetry {} is not from 0 to {}", symmetry, symmetry_count - 1));
  }
  std::array axes{0, 1, 2};
  for (int i = 0; i < symmetry / 8; ++i) std::ranges::next_permutation(axes);
  for (Box& box : boxes) {
    const Box old = box;
    for (int axis = 0; axis < 3; ++axis) {
      const bool mirrored = (symmetry >> axis) % 2 == 1;
      box.low[axis] = mirrored ? -old.high[axes[axis]] : old.low[axes[axis]];
      box.high[axis] = mirrored ? -old.low[axes[axis]] : old.high[axes[axis]];
    }
  }
  return boxes;
}

void check_size(const Family& family, std::int64_t size) {
  if (size < 1) throw Error(ErrorKind::usage, fmt::format("the size {} is not 1 or more", size));
  if (size > family.max_size) {
    throw Error(ErrorKind::limit, fmt::format("the size {} is past the limit of {} for {}", size,
                                              family.max_size, family.name));
  }
}

Polyhedron generate(const Family& family, int size, std::uint64_t seed, int symmetry) {
  return Polyhedron(generate_solid(family, size, seed, symmetry));
}

Solid generate_solid(const Family& family, int size, std::uint64_t seed, int symmetry) {
  check_size(family, size);
  return Solid::from_boxes(transformed(family.boxes(size, seed), symmetry));
}

}  // namespace orthounfold
