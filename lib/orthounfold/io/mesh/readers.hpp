#pragma once

// From the bytes of a file to what it holds:   bytes -> RawMesh -> snap -> Mesh -> Region
// Voxels have whole coordinates, and go straight to a Region.
//
// Each reader keeps one rule: every row, face and byte of its input is used, or is known to be
// irrelevant, or is named in a note or an error.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "orthounfold/io/mesh/raw_mesh.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::detail {

/// All that a file holds.
struct LoadedRegion {
  Region region;
  std::vector<std::string> notes;
  bool is_list = false;  ///< Of cubes, boxes or points, so that a size of cubes applies.
};

LoadedRegion read_off(std::string bytes, const ReadSettings& settings);
LoadedRegion read_obj(std::string bytes, const ReadSettings& settings);
LoadedRegion read_stl(std::string bytes, const ReadSettings& settings);
LoadedRegion read_ply(std::string bytes, const ReadSettings& settings);
LoadedRegion read_fold(std::string bytes, const ReadSettings& settings);
LoadedRegion read_list(std::string bytes, const ReadSettings& settings);
LoadedRegion read_vox(std::string bytes, const ReadSettings& settings);
LoadedRegion read_binvox(std::string bytes, const ReadSettings& settings);
LoadedRegion read_npy(std::string bytes, const ReadSettings& settings);

/// The axes that a binvox file's three sides belong to. Throws a usage error.
std::array<std::size_t, 3> binvox_axes(const FileOptions& options);

/// Snaps the numbers, and joins the boxes or the faces.
LoadedRegion region_of(RawMesh raw, const ReadSettings& options);

/// The options with which a region gives a Solid, each after a space. It becomes that solid.
std::string options_to_take(Region& region, std::optional<std::size_t> part);

/// For a file that can be read in several ways, which are tried best first.
class Attempts {
 public:
  /// Nothing if this reading encloses no volume. A limit is thrown at once, since the reading may
  /// be the right one.
  std::optional<LoadedRegion> try_region(RawMesh raw, const ReadSettings& options);

  /// Needs a failed attempt.
  [[nodiscard]] const Error& first_error() const { return first_error_.value(); }

 private:
  std::optional<Error> first_error_;
};

}  // namespace orthounfold::detail
