#pragma once

// From the bytes of a file to an exact Mesh:
//
//     screen_* -> CGAL's reader -> RawMesh -> snap -> Mesh
//
// CGAL's readers name no line, allocate whatever a header claims, and accept some damaged files.
// So each format is screened first: checked line by line, and rewritten in the plainest form.

#include <array>
#include <string>
#include <vector>

#include "orthounfold/io/decimal.hpp"
#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/spool.hpp"

namespace orthounfold::detail {

struct RawMesh {
  Numerals numerals;
  std::vector<std::array<double, 3>> points;  ///< Carriers; see Numerals.
  Mesh faces;                                 ///< Without points. Its indices are in range.
  bool boxes = false;                         ///< Each "face" is then a box's low and high corner.
};

enum class CgalFormat : std::uint8_t { off, obj, stl, ply };

struct Screened {
  CgalFormat format = CgalFormat::off;
  Spool stream;
  Numerals numerals;
};

Screened screen_off(std::string bytes);
Screened screen_obj(std::string bytes);
Screened screen_stl(std::string bytes);
Screened screen_ply(std::string bytes);

RawMesh read_with_cgal(Screened screened);
RawMesh parse_fold(std::string bytes);
RawMesh parse_box_list(std::string bytes);

/// Moves noisy coordinates to the short decimals that were meant, and says so in `notes`.
Mesh snap(RawMesh raw, const ReadOptions& options, std::vector<std::string>& notes);

/// `read_solid` without the file.
LoadedSolid parse_solid(std::string bytes, MeshFormat format, const ReadOptions& options);

}  // namespace orthounfold::detail
