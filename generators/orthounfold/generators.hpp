#pragma once

// Families of orthogonal solids. Each is valid by construction or by a local test, takes
// near-linear time, and gives the same solid for the same seed on every platform.

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

struct Family {
  enum class Kind : std::uint8_t {
    random,       ///< The size is about the number of boxes.
    adversarial,  ///< The size counts blocks or levels, and the solid grows in proportion.
    doubling,     ///< Adversarial too, but each step of the size multiplies the bands.
  };

  std::string_view name;
  std::string_view summary;
  Kind kind = Kind::random;
  bool seeded = true;  ///< Whether the seed matters.
  int test_size = 1;   ///< The largest size in the properties and, by default, in campaigns.
  int max_size = 1;
  std::vector<Box> (*boxes)(int size, std::uint64_t seed) = nullptr;
};

/// The families on which the routers are compared. All are sphere-like.
std::span<const Family> families();

/// Those, and then the families for algorithms that take any solid, most of which have handles.
std::span<const Family> all_families();

/// Throws a usage error that lists the names.
const Family& family_named(std::string_view name);

inline constexpr int symmetry_count = 48;

/// Applies a symmetry of the cube: `symmetry / 8` permutes the axes, and the bits of `symmetry % 8`
/// mirror them. Symmetry 0 is the identity.
std::vector<Box> transformed(std::vector<Box> boxes, int symmetry);

/// Throws a usage error for a size below 1, and a limit error for one past the family's `max_size`.
void check_size(const Family& family, std::int64_t size);

Solid generate_solid(const Family& family, int size, std::uint64_t seed = 1, int symmetry = 0);

/// Throws unless the solid is sphere-like.
Polyhedron generate(const Family& family, int size, std::uint64_t seed = 1, int symmetry = 0);

}  // namespace orthounfold
