#pragma once

// Mesh and net files. A file's extension picks its format, in either case. Errors name the file.
// A writer replaces its file only once the new one is complete.

#include <cstdint>
#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

inline constexpr std::uint64_t max_mesh_file_bytes = std::uint64_t{1} << 31;

struct ReadOptions {
  /// How far a coordinate may move, as a decimal in the file's units. "0" turns snapping off.
  /// The default is 1/100000 of the solid's longest side. See docs/user/input.md.
  std::optional<std::string> tolerance;
};

struct LoadedSolid {
  Polyhedron solid;
  std::vector<std::string> notes;  ///< What was assumed or snapped. Show these to the user.
};

/// Reads .off, .obj, .stl, .ply, .fold, .vox, .binvox and .npy, or a list of cubes or boxes (.csv,
/// .tsv, .txt). Refuses what is not sphere-like.
LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options = {});

struct SolidOptions {
  std::optional<std::string> tolerance;  ///< As in ReadOptions.
  std::optional<std::string> cube_size;  ///< The side of the cubes in a list, as a decimal; else 1.
  std::optional<std::size_t> part;       ///< Keeps only this part: 1 for the one of most volume.
  bool fill_cavities = false;            ///< After the part is chosen.
};

struct LoadedAnySolid {
  Solid solid;
  std::vector<std::string> notes;  ///< What was assumed or left out. Show these to the user.
};

/// Like `read_solid`, for a solid of any genus and with contacts.
LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options = {});

/// What a file does not say of itself.
struct FileOptions {
  std::optional<std::string> format;  ///< Such as "off". It overrides the file's extension.

  /// The axes of the three numbers after `dim` in a binvox file, such as "xyz"; else "xzy".
  std::optional<std::string> binvox_order;
};

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options,
                              const FileOptions& file);

/// All options for reading. Later releases add members, so set them by name.
struct ReadSettings : SolidOptions, FileOptions {
  /// The three or six columns of a list that hold a cube or a box, by name or by number from 1.
  std::vector<std::string> columns;

  /// "COLUMN=VALUE" for the rows of a list that are no cubes, or the value of an array that stands
  /// for empty space in place of 0.
  std::optional<std::string> empty;

  /// If set, a solid that is not sphere-like is refused, and the error advises these options.
  std::optional<std::string> instead_of_sphere;

  /// Sets `part` from "largest" or a number.
  void choose_part(std::string_view word);

  /// Throws a usage error for a setting that is wrong for every file.
  void check() const;
};

/// The general form of `read_any_solid`. A refusal ends with the options that would work.
LoadedAnySolid load_solid(const std::filesystem::path& path, const ReadSettings& settings = {});

/// A stream needs a `format`. Errors give its name.
LoadedAnySolid load_solid(std::istream& in, const std::string& name, const ReadSettings& settings);

/// Writes any of the formats above but those of voxels, as text with exact decimals.
void write_solid(const Solid& solid, const std::filesystem::path& path);
void write_solid(const Polyhedron& solid, const std::filesystem::path& path);

/// Reads a net file as a stream. See docs/user/net-format.md.
Net read_net(const std::filesystem::path& path);
Net read_net(std::istream& in, const std::string& name);

/// Writes a net file (.json), or exports a valid net as .fold or as .obj with texture coordinates.
void write_net(const Net& net, const std::filesystem::path& path);

}  // namespace orthounfold
