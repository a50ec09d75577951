// The net for other tools. They read doubles, so coordinates here may be rounded; the net file is
// the exact record.

#include <algorithm>
#include <utility>

#include <fmt/ranges.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "orthounfold/net/crease_pattern.hpp"
#include "orthounfold/verify/verify.hpp"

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

/// `fill` is called with a function that writes one item.
template <class Fill>
void write_array(OutputFile& file, std::string_view key, Fill fill) {
  file.print(",\n\"{}\": [", key);
  std::string_view separator = "\n";
  fill([&](std::string_view item) {
    file.write(std::exchange(separator, ",\n"));
    file.write(item);
  });
  file.write("]");
}

CreasePattern pattern_of(const Net& net) {
  check_pattern_size(piece_count(net));
  begin_stage("exporting the net");
  return {net, find_hinges(net)};
}

}  // namespace

void write_net_fold(const Net& net, OutputFile& file) {
  using Edge = CreasePattern::Edge;
  const CreasePattern pattern = pattern_of(net);
  const auto write_vertices = [&](auto member) {
    write_array(file, "vertices_coords", [&](auto put) {
      pattern.for_each_vertex([&](const CreasePattern::Vertex& vertex) {
        put("[" + coordinates(vertex.*member, scale_of(net), ", ") + "]");
      });
    });
  };
  const auto write_creases = [&](std::string_view key,
                                 const std::array<std::string_view, 4>& words) {
    write_array(file, key, [&](auto put) {
      pattern.for_each_edge(
          [&](const Edge& edge) { put(words[static_cast<std::size_t>(edge.crease)]); });
    });
  };

  file.write(R"({"file_spec": 1.1, "file_creator": "orthounfold", "file_classes": ["singleModel"],
"frame_title": "net", "frame_classes": ["creasePattern"], "frame_attributes": ["2D"])");
  write_vertices(&CreasePattern::Vertex::flat);
  write_array(file, "edges_vertices", [&](auto put) {
    pattern.for_each_edge([&](const Edge& edge) {
      put(fmt::format("[{}, {}]", pattern.vertex_of(edge.from), pattern.vertex_of(edge.to)));
    });
  });
  write_creases("edges_assignment", {"\"B\"", "\"F\"", "\"M\"", "\"V\""});
  write_creases("edges_foldAngle", {"0", "0", "-90", "90"});
  write_array(file, "faces_vertices", [&](auto put) {
    for (Index i = 0; i < piece_count(net); ++i)
      put(fmt::format("[{}]", fmt::join(pattern.face(i), ", ")));
  });
  file.write(R"(,
"file_frames": [{"frame_title": "solid", "frame_parent": 0, "frame_inherit": true,
"frame_classes": ["foldedForm"], "frame_attributes": ["3D"])");
  write_vertices(&CreasePattern::Vertex::folded);
  file.write("}]}\n");
}

void write_net_obj(const Net& net, OutputFile& file) {
  const CreasePattern pattern = pattern_of(net);
  if (piece_count(net) == 0) return;
  std::array<Int128, 2> least = pattern.at(0, 0).flat;
  std::array<Int128, 2> most = least;
  pattern.for_each_vertex([&](const CreasePattern::Vertex& vertex) {
    least = {std::min(least[0], vertex.flat[0]), std::min(least[1], vertex.flat[1])};
    most = {std::max(most[0], vertex.flat[0]), std::max(most[1], vertex.flat[1])};
  });
  const Int128 extent = std::max(most[0] - least[0], most[1] - least[1]);
  file.print("# The texture coordinates are the net, divided by {} to fit the unit square.\n",
             decimal_text(extent, scale_of(net)));
  pattern.for_each_vertex([&](const CreasePattern::Vertex& vertex) {
    file.print("v {}\n", coordinates(vertex.folded, scale_of(net), " "));
  });
  pattern.for_each_vertex([&](const CreasePattern::Vertex& vertex) {
    const auto fraction = [&](int axis) {
      return static_cast<double>(vertex.flat[axis] - least[axis]) / static_cast<double>(extent);
    };
    file.print("vt {} {}\n", fraction(0), fraction(1));
  });
  for (Index i = 0; i < piece_count(net); ++i) {
    file.write("f");
    for (const Index vertex : pattern.face(i)) file.print(" {0}/{0}", vertex + 1);
    file.write("\n");
  }
}

}  // namespace orthounfold::detail
