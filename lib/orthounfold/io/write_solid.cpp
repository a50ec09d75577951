// Written here and not by CGAL, whose writers go through doubles.

#include <algorithm>

#include <fmt/ranges.h>

#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold {
namespace {

using detail::MeshFormat;
using detail::OutputFile;

std::string point_text(const Point& point, int decimals, std::string_view separator = " ") {
  const Int128 unit = power_of_ten(decimals);
  return fmt::format("{1}{0}{2}{0}{3}", separator, decimal_text(point[0], unit),
                     decimal_text(point[1], unit), decimal_text(point[2], unit));
}

/// The body that OFF and PLY share.
void write_points_and_faces(const Mesh& mesh, OutputFile& file) {
  for (const Point& point : mesh.points) file.print("{}\n", point_text(point, mesh.decimals));
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    file.print("{} {}\n", mesh.face(i).size(), fmt::join(mesh.face(i), " "));
  }
}

void write_off(const Mesh& mesh, OutputFile& file) {
  file.print("OFF\n{} {} 0\n", mesh.points.size(), mesh.face_count());
  write_points_and_faces(mesh, file);
}

void write_ply(const Mesh& mesh, OutputFile& file) {
  std::size_t longest = 0;
  for (std::size_t i = 0; i < mesh.face_count(); ++i)
    longest = std::max(longest, mesh.face(i).size());
  file.print(
      "ply\nformat ascii 1.0\nelement vertex {}\n"
      "property double x\nproperty double y\nproperty double z\n"
      "element face {}\nproperty list {} int vertex_indices\nend_header\n",
      mesh.points.size(), mesh.face_count(), longest < 256 ? "uchar" : "int");
  write_points_and_faces(mesh, file);
}

void write_obj(const Mesh& mesh, OutputFile& file) {
  for (const Point& point : mesh.points) file.print("v {}\n", point_text(point, mesh.decimals));
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    file.write("f");
    for (const Index point : mesh.face(i)) file.print(" {}", point + 1);
    file.write("\n");
  }
}

/// A face is a rectangle with extra points on its sides, and starts at its least corner. Zipping up
/// its two chains to the opposite corner makes no flat triangle.
void write_stl(const Polyhedron& solid, OutputFile& file) {
  const Mesh mesh = solid.to_mesh();
  file.write("solid orthounfold\n");
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    const std::span<const Index> face = mesh.face(i);
    Point normal{};
    normal[axis_of(solid.faces()[i].normal)] = sign_of(solid.faces()[i].normal);
    const auto triangle = [&](std::size_t a, std::size_t b, std::size_t c) {
      file.print("facet normal {}\n outer loop\n", point_text(normal, 0));
      for (const std::size_t corner : {a, b, c}) {
        file.print("  vertex {}\n", point_text(mesh.points[face[corner]], mesh.decimals));
      }
      file.write(" endloop\nendfacet\n");
    };
    const auto opposite = static_cast<std::size_t>(
        std::ranges::max_element(face, {}, [&](Index point) { return mesh.points[point]; }) -
        face.begin());
    const std::size_t last = face.size() - 1;
    triangle(0, 1, last);
    for (std::size_t j = 1; j + 1 < opposite; ++j) triangle(j, j + 1, last);
    for (std::size_t j = last; j > opposite; --j) triangle(opposite - 1, j - 1, j);
  }
  file.write("endsolid orthounfold\n");
}

void write_fold(const Mesh& mesh, OutputFile& file) {
  file.write(R"({"file_spec": 1.1, "file_creator": "orthounfold", "file_classes": ["singleModel"],
"frame_classes": ["foldedForm"], "frame_attributes": ["3D", "manifold", "orientable"],
"vertices_coords": [)");
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    file.print("{}\n[{}]", i == 0 ? "" : ",", point_text(mesh.points[i], mesh.decimals, ", "));
  }
  file.write("],\n\"faces_vertices\": [");
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    file.print("{}\n[{}]", i == 0 ? "" : ",", fmt::join(mesh.face(i), ", "));
  }
  file.write("]}\n");
}

void write_box_list(const Polyhedron& solid, OutputFile& file) {
  const std::string extension = detail::extension_of(file.path());
  std::string_view separator = " ";
  if (extension == ".csv") separator = ",";
  if (extension == ".tsv") separator = "\t";
  file.print("x0{0}y0{0}z0{0}x1{0}y1{0}z1\n", separator);
  const int decimals = solid.grid().decimals;
  for (const Box& box : solid.to_boxes()) {
    file.print("{}{}{}\n", point_text(box.low, decimals, separator), separator,
               point_text(box.high, decimals, separator));
  }
}

}  // namespace

void write_solid(const Polyhedron& solid, const std::filesystem::path& path) {
  const MeshFormat format = detail::mesh_format_of(path);
  OutputFile file(path);
  switch (format) {
    case MeshFormat::off:
      write_off(solid.to_mesh(), file);
      break;
    case MeshFormat::obj:
      write_obj(solid.to_mesh(), file);
      break;
    case MeshFormat::ply:
      write_ply(solid.to_mesh(), file);
      break;
    case MeshFormat::fold:
      write_fold(solid.to_mesh(), file);
      break;
    case MeshFormat::stl:
      write_stl(solid, file);
      break;
    case MeshFormat::box_list:
      write_box_list(solid, file);
      break;
  }
  file.commit();
}

}  // namespace orthounfold
