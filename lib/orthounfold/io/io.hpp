#pragma once

// Mesh and net files. A file's extension picks its format, in either case. Errors name the file.
// A writer replaces its file only once the new one is complete.

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/polyhedron.hpp"

namespace orthounfold {

inline constexpr std::uint64_t max_mesh_file_bytes = std::uint64_t{1} << 31;

struct ReadOptions {
  /// How far a coordinate may move, as a decimal in the file's units. "0" turns snapping off.
  /// The default is 1/100000 of the solid's longest side. See docs/input.md.
  std::optional<std::string> tolerance;
};

struct LoadedSolid {
  Polyhedron solid;
  std::vector<std::string> notes;  ///< What snapping changed. Show these to the user.
};

/// Reads .off, .obj, .stl, .ply and .fold, or a list of cubes or boxes (.csv, .tsv, .txt).
LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options = {});

/// Writes any of the formats above, as text with exact decimals.
void write_solid(const Polyhedron& solid, const std::filesystem::path& path);

/// Reads a net file as a stream. See docs/net-format.md.
Net read_net(const std::filesystem::path& path);

/// Writes a net file (.json), or exports a valid net as .fold or as .obj with texture coordinates.
void write_net(const Net& net, const std::filesystem::path& path);

}  // namespace orthounfold
