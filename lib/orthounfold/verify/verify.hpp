#pragma once

// Judges a net from the solid and the net alone. See docs/user/net-format.md for the conditions.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/core/big_int.hpp"
#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

/// In the order in which they are checked.
enum class Condition : std::uint8_t { piece, cover, overlap, connected };

std::string_view name_of(Condition condition);

struct Failure {
  Condition condition = Condition::piece;
  std::string message;        ///< Says where, and names the pieces.
  std::vector<Index> pieces;  ///< Counted from 0. Empty where the surface is just not covered.
};

struct CutFigures {
  std::size_t cuts = 0;    ///< Maximal straight segments in space along which the surface is cut.
  Int128 length = 0;       ///< Their total length in the units of the net, or -1 past 127 bits.
  std::size_t planes = 0;  ///< The most cut planes strictly inside one interval of the vertex grid.
};

struct Verdict {
  std::optional<Failure> failure;  ///< The first condition that fails.
  bool monotone = false;           ///< Valid, and every vertical line meets it in one interval.
  CutFigures figures;              ///< Of a valid net, unless skipped.

  [[nodiscard]] bool valid() const { return !failure; }
};

enum class Figures : std::uint8_t { measure, skip };

/// O(p log p) for p pieces in any order. Throws a limit error for numbers past `max_wide`.
Verdict verify(const Solid& solid, const Net& net, Figures figures = Figures::measure);
Verdict verify(const Polyhedron& solid, const Net& net, Figures figures = Figures::measure);

/// A verdict, with those figures of a valid net that may have any size.
struct Inspection {
  Verdict verdict;
  BigInt cut_length;  ///< In the units of the net.
  BigInt refinement;  ///< The least K for which the K-refined vertex grid holds all cuts.
};

Inspection inspect(const Solid& solid, const Net& net, Figures figures = Figures::measure);

/// Where the cuts lie. Each allows all the cuts of those before it. See docs/algorithms/cuts.md.
enum class CutsOn : std::uint8_t {
  edges,  ///< No face is cut.
  grid,   ///< In planes through vertices, so K is 1.
  cubes,  ///< On the edges of unit cubes, of a solid whose coordinates are whole numbers.
  finer,
};

/// How a net touches itself in the plane.
enum class Touches : std::uint8_t {
  none,
  corners,  ///< Only at points round which two opposite quadrants are covered, and two are free.
  sides,    ///< Two pieces share a side of positive length that is no hinge.
};

std::string_view name_of(CutsOn model);
std::string_view name_of(Touches touches);

/// All that the verifier can say. The further members are those of a valid net. Later releases add
/// more, so use them by name.
struct Review : Inspection {
  CutsOn cuts_on = CutsOn::finer;
  Touches touches = Touches::sides;
};

Review review(const Solid& solid, const Net& net);

/// The hinges of a net that meets the conditions `piece` and `overlap`; throws for any other.
std::vector<Hinge> find_hinges(const Net& net);

/// The same without the valleys along the solid's contact edges. The net must also meet `cover`.
std::vector<Hinge> find_hinges(const Solid& solid, const Net& net);

}  // namespace orthounfold
