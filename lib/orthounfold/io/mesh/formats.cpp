#include "orthounfold/io/mesh/formats.hpp"

#include <algorithm>

namespace orthounfold {
namespace {

constexpr const char* advice_on_formats =
    "use .off, .obj, .stl, .ply or .fold, or .csv, .tsv or .txt for a list of cubes or boxes; "
    ".vox, .binvox and .npy can be read too";

/// Null if none has it.
const detail::MeshFormat* format_with(std::string_view extension) {
  const std::span<const detail::MeshFormat> formats = detail::mesh_formats();
  const auto found = std::ranges::find(formats, extension, &detail::MeshFormat::extension);
  return found == formats.end() ? nullptr : &*found;
}

}  // namespace

std::span<const detail::MeshFormat> detail::mesh_formats() {
  static constexpr auto table = std::to_array<MeshFormat>({
      {".off", read_off, write_off},
      {".obj", read_obj, write_obj},
      {".stl", read_stl, write_stl},
      {".ply", read_ply, write_ply},
      {".fold", read_fold, write_fold},
      {".vox", read_vox, nullptr},
      {".binvox", read_binvox, nullptr},
      {".npy", read_npy, nullptr},
      {".csv", read_list, write_list},
      {".tsv", read_list, write_list},
      {".txt", read_list, write_list},
      {".xyz", read_list, write_list},
      {".cubes", read_list, write_list},
      {".boxes", read_list, write_list},
  });
  return table;
}

const detail::MeshFormat& detail::mesh_format_named(std::string_view name) {
  const std::string extension = (name.starts_with('.') ? "" : ".") + lower_case(name);
  if (const MeshFormat* const found = format_with(extension)) return *found;
  throw Error(ErrorKind::usage, quote(name) + " is no mesh format; " + advice_on_formats);
}

const detail::MeshFormat& detail::mesh_format_of(const std::filesystem::path& path) {
  if (const MeshFormat* const found = format_with(extension_of(path))) return *found;
  throw Error(ErrorKind::usage, path.string() + ": the extension names no mesh format; " +
                                    advice_on_formats +
                                    " (to read a file under another name, give --input-format)");
}

const detail::MeshFormat& detail::writable_format_with(std::string_view extension,
                                                       const std::filesystem::path& path) {
  const MeshFormat* const found = format_with(extension);
  const bool known = found != nullptr;
  if (known && found->write != nullptr) return *found;
  throw Error(ErrorKind::usage, path.string() +
                                    (known ? ": voxel formats are only read"
                                           : ": the extension names no mesh format") +
                                    "; use .off, .obj, .stl, .ply, .fold or .csv");
}

void write_solid(const Solid& solid, const std::filesystem::path& path) {
  const detail::MeshFormat& format = detail::writable_format_with(detail::extension_of(path), path);
  detail::OutputFile file(path);
  format.write(solid, file);
  file.commit();
}

void write_solid(const Polyhedron& solid, const std::filesystem::path& path) {
  write_solid(solid.solid(), path);
}

}  // namespace orthounfold
