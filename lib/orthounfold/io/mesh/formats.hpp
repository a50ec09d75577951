#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/mesh/raw_mesh.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::detail {

struct MeshFormat {
  std::string_view extension;
  Readings (*parse)(std::string bytes, const SolidOptions& options);
  void (*write)(const Solid& solid, OutputFile& file);  ///< Null if it is only read.
};

std::span<const MeshFormat> mesh_formats();

/// These throw a usage error that lists the extensions.
const MeshFormat& mesh_format_of(const std::filesystem::path& path);
const MeshFormat& writable_format_of(const std::filesystem::path& path);

void write_off(const Solid& solid, OutputFile& file);
void write_obj(const Solid& solid, OutputFile& file);
void write_stl(const Solid& solid, OutputFile& file);
void write_ply(const Solid& solid, OutputFile& file);
void write_fold(const Solid& solid, OutputFile& file);
void write_list(const Solid& solid, OutputFile& file);

/// The rows of that list, without its header.
void write_boxes(const Solid& solid, std::string_view separator, OutputFile& file);

/// All that a file holds.
struct LoadedRegion {
  Region region;
  std::vector<std::string> notes;
};

/// Snaps the numbers, and joins the boxes or the faces.
LoadedRegion region_of(RawMesh raw, const SolidOptions& options);

LoadedRegion parse_region(std::string bytes, const MeshFormat& format, const SolidOptions& options);

/// Errors name the file.
LoadedRegion read_region(const std::filesystem::path& path, const SolidOptions& options);

/// Chooses the part and fills the cavities, as far as the options ask, and says so in the notes.
void select_from(LoadedRegion& loaded, const SolidOptions& options);

/// After that choice. Throws unless a Solid is left.
LoadedAnySolid solid_in(LoadedRegion loaded, const SolidOptions& options);

/// The error with the notes that came before it, which may explain it.
Error with_notes(const Error& error, const std::vector<std::string>& notes);

}  // namespace orthounfold::detail
