#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/output_file.hpp"

namespace orthounfold::detail {

struct MeshFormat {
  std::string_view extension;
  LoadedRegion (*read)(std::string bytes, const ReadSettings& settings);
  void (*write)(const Solid& solid, OutputFile& file);  ///< Null if it is only read.
};

std::span<const MeshFormat> mesh_formats();

// These throw a usage error that lists the formats.

/// The name is an extension, with or without its dot.
const MeshFormat& mesh_format_named(std::string_view name);
const MeshFormat& mesh_format_of(const std::filesystem::path& path);
const MeshFormat& writable_format_with(std::string_view extension,
                                       const std::filesystem::path& path);

void write_off(const Solid& solid, OutputFile& file);
void write_obj(const Solid& solid, OutputFile& file);
void write_stl(const Solid& solid, OutputFile& file);
void write_ply(const Solid& solid, OutputFile& file);
void write_fold(const Solid& solid, OutputFile& file);
void write_list(const Solid& solid, OutputFile& file);

/// The rows of that list, without its header.
void write_boxes(const Solid& solid, std::string_view separator, OutputFile& file);

LoadedRegion parse_region(std::string bytes, const MeshFormat& format,
                          const ReadSettings& settings);

/// Chooses the part and fills the cavities, as far as the settings ask. Throws unless a Solid is
/// left.
LoadedAnySolid solid_in(LoadedRegion loaded, const ReadSettings& settings);

/// The error with the notes that came before it, which may explain it.
Error with_notes(const Error& error, const std::vector<std::string>& notes);

}  // namespace orthounfold::detail
