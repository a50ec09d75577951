// The net for other tools. They read doubles, so coordinates here may be rounded; the net file is
// the exact record.

#include <algorithm>

#include <fmt/ranges.h>

#include "orthounfold/io/crease_pattern.hpp"
#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/output_file.hpp"

namespace orthounfold::detail {
namespace {

template <std::size_t N>
std::string coordinates(const std::array<Int128, N>& point, Int128 scale,
                        std::string_view separator) {
  std::string text = decimal_text(point[0], scale);
  for (std::size_t axis = 1; axis < N; ++axis)
    text.append(separator).append(decimal_text(point[axis], scale));
  return text;
}

template <class Text>
void write_array(OutputFile& file, std::string_view key, std::size_t size, Text text_of) {
  file.print(",\n\"{}\": [", key);
  for (std::size_t i = 0; i < size; ++i) file.print("{}\n{}", i == 0 ? "" : ",", text_of(i));
  file.write("]");
}

}  // namespace

void write_net_fold(const Net& net, OutputFile& file) {
  const CreasePattern pattern = crease_pattern(net);
  const auto write_vertices = [&](auto member) {
    write_array(file, "vertices_coords", pattern.vertices.size(), [&](std::size_t i) {
      return "[" + coordinates(pattern.vertices[i].*member, pattern.scale, ", ") + "]";
    });
  };
  const auto write_creases = [&](std::string_view key,
                                 const std::array<std::string_view, 4>& words) {
    write_array(file, key, pattern.edges.size(), [&](std::size_t i) {
      return words[static_cast<std::size_t>(pattern.edges[i].crease)];
    });
  };

  file.write(R"({"file_spec": 1.1, "file_creator": "orthounfold", "file_classes": ["singleModel"],
"frame_title": "net", "frame_classes": ["creasePattern"], "frame_attributes": ["2D"])");
  write_vertices(&CreasePattern::Vertex::flat);
  write_array(file, "edges_vertices", pattern.edges.size(), [&](std::size_t i) {
    return fmt::format("[{}, {}]", pattern.edges[i].from, pattern.edges[i].to);
  });
  write_creases("edges_assignment", {"\"B\"", "\"F\"", "\"M\"", "\"V\""});
  write_creases("edges_foldAngle", {"0", "0", "-90", "90"});
  write_array(file, "faces_vertices", pattern.faces.face_count(), [&](std::size_t i) {
    return fmt::format("[{}]", fmt::join(pattern.faces.face(i), ", "));
  });
  file.write(R"(,
"file_frames": [{"frame_title": "solid", "frame_parent": 0, "frame_inherit": true,
"frame_classes": ["foldedForm"], "frame_attributes": ["3D"])");
  write_vertices(&CreasePattern::Vertex::folded);
  file.write("}]}\n");
}

void write_net_obj(const Net& net, OutputFile& file) {
  const CreasePattern pattern = crease_pattern(net);
  if (pattern.vertices.empty()) return;
  std::array<Int128, 2> least = pattern.vertices.front().flat;
  Int128 extent = 0;
  for (int axis = 0; axis < 2; ++axis) {
    const auto [low, high] = std::ranges::minmax(
        pattern.vertices, {}, [&](const auto& vertex) { return vertex.flat[axis]; });
    least[axis] = low.flat[axis];
    extent = std::max(extent, high.flat[axis] - low.flat[axis]);
  }
  file.print("# The texture coordinates are the net, divided by {} to fit the unit square.\n",
             decimal_text(extent, pattern.scale));
  for (const auto& vertex : pattern.vertices)
    file.print("v {}\n", coordinates(vertex.folded, pattern.scale, " "));
  for (const auto& vertex : pattern.vertices) {
    const auto fraction = [&](int axis) {
      return static_cast<double>(vertex.flat[axis] - least[axis]) / static_cast<double>(extent);
    };
    file.print("vt {} {}\n", fraction(0), fraction(1));
  }
  for (std::size_t i = 0; i < pattern.faces.face_count(); ++i) {
    file.write("f");
    for (const Index vertex : pattern.faces.face(i)) file.print(" {0}/{0}", vertex + 1);
    file.write("\n");
  }
}

}  // namespace orthounfold::detail
