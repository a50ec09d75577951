// FOLD: the solid is the first frame that has three-dimensional vertices and faces.

#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/json.hpp"
#include "orthounfold/io/raw_mesh.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::detail {
namespace {

using nlohmann::json;

/// The array `key` of a frame, or of the frames from which it inherits.
const json* inherited(const std::vector<const json*>& frames, std::size_t frame, const char* key) {
  for (std::size_t steps = 0; steps < frames.size() && frame < frames.size(); ++steps) {
    const json& here = *frames[frame];
    if (here.contains(key)) return here[key].is_array() ? &here[key] : nullptr;
    if (!here.contains("frame_parent") || !here.contains("frame_inherit") ||
        here["frame_inherit"] != true || !here["frame_parent"].is_number_unsigned()) {
      break;
    }
    frame = here["frame_parent"].get<std::size_t>();
  }
  return nullptr;
}

std::string word_of(const json& value) {
  return value.is_primitive() ? value.dump() : value.type_name();
}

RawMesh mesh_of(const json& vertices, const json& faces) {
  RawMesh raw;
  for (const json& vertex : vertices) {
    const auto place = [&] { return fmt::format("vertices_coords[{}]", raw.points.size()); };
    if (!vertex.is_array() || vertex.size() != 3)
      throw Error(ErrorKind::syntax, "a vertex does not have 3 coordinates", place());
    std::array<double, 3> point{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      point[axis] = raw.numerals.carrier_of(word_of(vertex[axis]), place).to_double();
    }
    raw.points.push_back(point);
  }
  std::vector<Index> polygon;
  for (const json& face : faces) {
    const auto place = [&] { return fmt::format("faces_vertices[{}]", raw.faces.face_count()); };
    if (!face.is_array())
      throw Error(ErrorKind::syntax, "a face is not a list of vertices", place());
    polygon.clear();
    for (const json& index : face) {
      if (!index.is_number_unsigned() || index.get<std::size_t>() >= raw.points.size()) {
        throw Error(ErrorKind::syntax,
                    fmt::format("the vertex index {} is out of range", quote(word_of(index))),
                    place());
      }
      polygon.push_back(index.get<Index>());
    }
    raw.faces.add_face(polygon);
  }
  return raw;
}

}  // namespace

RawMesh parse_fold(std::string bytes) {
  json file;
  try {
    file = json::parse(decode_text(std::move(bytes)));
  } catch (const json::exception& failure) {
    throw json_error(failure);
  }
  std::vector<const json*> frames{&file};
  if (file.contains("file_frames")) {
    for (const json& frame : file["file_frames"]) frames.push_back(&frame);
  }
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    const json* vertices = inherited(frames, frame, "vertices_coords");
    const json* faces = inherited(frames, frame, "faces_vertices");
    if (vertices != nullptr && faces != nullptr && !vertices->empty() &&
        vertices->front().size() >= 3) {
      return mesh_of(*vertices, *faces);
    }
  }
  throw Error(ErrorKind::empty,
              "no frame has both three-dimensional vertices_coords and faces_vertices");
}

}  // namespace orthounfold::detail
