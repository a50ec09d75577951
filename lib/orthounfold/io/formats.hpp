#pragma once

// The formats, and their writers on files that the caller commits.

#include <cstdint>
#include <filesystem>
#include <istream>

#include "orthounfold/io/io.hpp"

namespace orthounfold::detail {

class OutputFile;

enum class MeshFormat : std::uint8_t { off, obj, stl, ply, fold, box_list };

/// Throws a usage error that lists the extensions.
MeshFormat mesh_format_of(const std::filesystem::path& path);

/// `read_net` without the file.
Net parse_net(std::istream& in);

using NetWriter = void (*)(const Net& net, OutputFile& file);

void write_net_json(const Net& net, OutputFile& file);
void write_net_fold(const Net& net, OutputFile& file);
void write_net_obj(const Net& net, OutputFile& file);

/// Null for an extension that is none of these.
NetWriter net_writer_for(const std::filesystem::path& path);

}  // namespace orthounfold::detail
