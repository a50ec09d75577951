#include "orthounfold/io/mesh/formats.hpp"

#include <algorithm>

namespace orthounfold {

std::span<const detail::MeshFormat> detail::mesh_formats() {
  static constexpr auto table = std::to_array<MeshFormat>({
      {".off", parse_off, write_off},
      {".obj", parse_obj, write_obj},
      {".stl", parse_stl, write_stl},
      {".ply", parse_ply, write_ply},
      {".fold", parse_fold, write_fold},
      {".vox", parse_vox, nullptr},
      {".binvox", parse_binvox, nullptr},
      {".csv", parse_list, write_list},
      {".tsv", parse_list, write_list},
      {".txt", parse_list, write_list},
      {".xyz", parse_list, write_list},
      {".cubes", parse_list, write_list},
      {".boxes", parse_list, write_list},
  });
  return table;
}

const detail::MeshFormat& detail::mesh_format_of(const std::filesystem::path& path) {
  const auto found = std::ranges::find(mesh_formats(), extension_of(path), &MeshFormat::extension);
  if (found != mesh_formats().end()) return *found;
  throw Error(
      ErrorKind::usage,
      path.string() +
          ": the extension names no mesh format; use .off, .obj, .stl, .ply or .fold, "
          "or .csv, .tsv or .txt for a list of cubes or boxes; .vox and .binvox can be read too");
}

const detail::MeshFormat& detail::writable_format_of(const std::filesystem::path& path) {
  const MeshFormat& format = mesh_format_of(path);
  if (format.write != nullptr) return format;
  throw Error(
      ErrorKind::usage,
      path.string() + ": voxel formats are only read; use .off, .obj, .stl, .ply, .fold or .csv");
}

void write_solid(const Solid& solid, const std::filesystem::path& path) {
  const detail::MeshFormat& format = detail::writable_format_of(path);
  detail::OutputFile file(path);
  format.write(solid, file);
  file.commit();
}

void write_solid(const Polyhedron& solid, const std::filesystem::path& path) {
  write_solid(solid.solid(), path);
}

}  // namespace orthounfold
