// Written here and not by CGAL, whose writers go through doubles.

#include <algorithm>
#include <map>

#include <fmt/ranges.h>

#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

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

/// Each edge once, with the angle of its fold. A contact edge is a mountain on both of its cubes.
std::map<std::pair<Index, Index>, int> fold_angles(const Solid& solid, const Mesh& mesh) {
  std::map<std::pair<Index, Index>, int> angles;
  std::map<std::pair<Index, Index>, Direction> waiting;
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    const std::span<const Index> face = mesh.face(i);
    const Direction normal = solid.faces()[i].normal;
    for (std::size_t j = 0; j < face.size(); ++j) {
      const Index from = face[j];
      const Index to = face[(j + 1) % face.size()];
      const auto [other, first] = waiting.try_emplace(std::minmax(from, to), normal);
      if (first) continue;
      int angle = 0;
      if (axis_of(other->second) != axis_of(normal)) {
        const Direction convex = cross(normal, other->second);
        const bool rises = mesh.points[to][axis_of(convex)] > mesh.points[from][axis_of(convex)];
        angle = rises == (sign_of(convex) > 0) ? -90 : 90;
      }
      if (const auto [entry, added] = angles.try_emplace(other->first, angle); !added)
        entry->second = -90;
    }
  }
  return angles;
}

}  // namespace

void write_off(const Solid& solid, OutputFile& file) {
  const Mesh mesh = solid.to_mesh();
  file.print("OFF\n{} {} 0\n", mesh.points.size(), mesh.face_count());
  write_points_and_faces(mesh, file);
}

void write_ply(const Solid& solid, OutputFile& file) {
  const Mesh mesh = solid.to_mesh();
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

void write_obj(const Solid& solid, OutputFile& file) {
  const Mesh mesh = solid.to_mesh();
  for (const Point& point : mesh.points) file.print("v {}\n", point_text(point, mesh.decimals));
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    file.write("f");
    for (const Index point : mesh.face(i)) file.print(" {}", point + 1);
    file.write("\n");
  }
}

/// A face is a rectangle with extra points on its sides, and starts at its least corner. Zipping up
/// its two chains to the opposite corner makes no flat triangle.
void write_stl(const Solid& solid, OutputFile& file) {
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

void write_fold(const Solid& solid, OutputFile& file) {
  const Mesh mesh = solid.to_mesh();
  file.print(R"({{"file_spec": 1.1, "file_creator": "orthounfold", "file_classes": ["singleModel"],
"frame_classes": ["foldedForm"], "frame_attributes": ["3D", "{}", "orientable"],
"vertices_coords": [)",
             solid.has_contacts() ? "nonManifold" : "manifold");
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    file.print("{}\n[{}]", i == 0 ? "" : ",", point_text(mesh.points[i], mesh.decimals, ", "));
  }
  const auto angles = fold_angles(solid, mesh);
  const auto write_edges = [&](std::string_view key, auto item_of) {
    file.print("],\n\"{}\": [", key);
    std::string_view separator;
    for (const auto& [edge, angle] : angles)
      file.print("{}\n{}", std::exchange(separator, ","), item_of(edge, angle));
  };
  write_edges("edges_vertices",
              [](auto edge, int) { return fmt::format("[{}, {}]", edge.first, edge.second); });
  write_edges("edges_assignment",
              [](auto, int angle) { return fmt::format("\"{}\"", "MFV"[angle / 90 + 1]); });
  write_edges("edges_foldAngle", [](auto, int angle) { return angle; });
  file.write("],\n\"faces_vertices\": [");
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    file.print("{}\n[{}]", i == 0 ? "" : ",", fmt::join(mesh.face(i), ", "));
  }
  file.write("]}\n");
}

void write_boxes(const Solid& solid, std::string_view separator, OutputFile& file) {
  const int decimals = solid.grid().decimals;
  for (const Box& box : solid.to_boxes()) {
    file.print("{}{}{}\n", point_text(box.low, decimals, separator), separator,
               point_text(box.high, decimals, separator));
  }
}

void write_list(const Solid& solid, OutputFile& file) {
  const std::string& extension = file.extension();
  std::string_view separator = " ";
  if (extension == ".csv") separator = ",";
  if (extension == ".tsv") separator = "\t";
  file.print("x0{0}y0{0}z0{0}x1{0}y1{0}z1\n", separator);
  write_boxes(solid, separator, file);
}

}  // namespace orthounfold::detail
