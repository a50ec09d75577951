#include "orthounfold/io/formats.hpp"

#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold {

detail::MeshFormat detail::mesh_format_of(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  if (extension == ".off") return MeshFormat::off;
  if (extension == ".obj") return MeshFormat::obj;
  if (extension == ".stl") return MeshFormat::stl;
  if (extension == ".ply") return MeshFormat::ply;
  if (extension == ".fold") return MeshFormat::fold;
  for (const char* list : {".csv", ".tsv", ".txt", ".xyz", ".cubes", ".boxes"}) {
    if (extension == list) return MeshFormat::box_list;
  }
  throw Error(ErrorKind::usage,
              path.string() +
                  ": the extension names no mesh format; use .off, .obj, .stl, .ply or .fold, "
                  "or .csv, .tsv or .txt for a list of cubes or boxes");
}

detail::NetWriter detail::net_writer_for(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  if (extension == ".json") return write_net_json;
  if (extension == ".fold") return write_net_fold;
  return extension == ".obj" ? write_net_obj : nullptr;
}

void write_net(const Net& net, const std::filesystem::path& path) {
  const detail::NetWriter writer = detail::net_writer_for(path);
  if (writer == nullptr) {
    throw Error(ErrorKind::usage,
                path.string() + ": the extension names no net format; use .json, .fold or .obj");
  }
  detail::OutputFile file(path);
  writer(net, file);
  file.commit();
}

}  // namespace orthounfold
