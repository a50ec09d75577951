// FOLD. Any frame that has faces and is not flat may be the one that holds the solid.

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/json.hpp"

namespace orthounfold::detail {
namespace {

using Kind = JsonReader::Kind;

/// An entry of one of a frame's arrays, as the place of an error.
struct Entry {
  std::string_view key;
  std::size_t number = 0;

  [[nodiscard]] std::string place() const { return fmt::format("{}[{}]", key, number); }
  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }
};

struct Frame {
  std::optional<RawMesh> vertices;      ///< With points only.
  std::map<std::string, Mesh> indices;  ///< The lists of lists of indices, by their keys.
  std::optional<std::int64_t> parent;
  bool inherits = false;
};

RawMesh parse_vertices(JsonReader& json) {
  RawMesh raw;
  json.each_item([&] {
    const Entry entry{"vertices_coords", raw.points.size()};
    if (json.peek() != Kind::array) entry.fail("a vertex is not a list of coordinates");
    ExactPoint point;
    std::size_t axis = 0;
    json.each_item([&] {
      // JavaScript writes null for a number that is not finite.
      const Kind kind = json.peek();
      const bool is_null = kind == Kind::literal && json.literal() == "null";
      if (!is_null && kind != Kind::number) entry.fail("a coordinate is not a number");
      if (is_null) raw.spoil_next_point(coordinate_error("null", entry.place()));
      const Decimal value = is_null ? Decimal{} : coordinate(json.number(), entry, raw);
      if (axis < 3) point[axis] = value;
      if (axis++ >= 3 && value.digits != 0) entry.fail("a vertex has more than 3 coordinates");
    });
    if (axis < 2) entry.fail("a vertex has fewer than 2 coordinates");
    raw.add_point(point);
  });
  return raw;
}

Mesh parse_lists(JsonReader& json, std::string_view key) {
  Mesh lists;
  json.each_item([&] {
    const Entry entry{key, lists.face_count()};
    if (json.peek() != Kind::array) entry.fail("this is not a list of indices");
    json.each_item([&] {
      const auto index = json.peek() == Kind::number ? whole_number(json.number()) : std::nullopt;
      lists.indices.push_back(static_cast<Index>(index_within(index, 0, no_index - 1, entry)));
    });
    lists.face_ends.push_back(static_cast<Index>(lists.indices.size()));
  });
  return lists;
}

void parse_member(JsonReader& json, const std::string& key, Frame& frame) {
  const bool is_list = key == "faces_vertices" || key == "faces_edges" || key == "edges_vertices";
  const Kind kind = json.peek();
  if ((key == "vertices_coords" && frame.vertices) || frame.indices.contains(key))
    json.fail(fmt::format("a frame has {} twice", key));
  if (key == "vertices_coords" && kind != Kind::literal) {
    frame.vertices = parse_vertices(json);
  } else if (is_list && kind != Kind::literal) {
    frame.indices[key] = parse_lists(json, key);
  } else if (key == "frame_parent" && kind == Kind::number) {
    frame.parent = whole_number(json.number());
  } else if (key == "frame_inherit" && kind == Kind::literal) {
    frame.inherits = json.literal() == "true";
  } else {
    json.skip();
  }
}

std::vector<Frame> parse_frames(JsonReader& json) {
  std::vector<Frame> frames(1);
  json.each_member([&](const std::string& key) {
    if (key != "file_frames" || json.peek() != Kind::array)
      return parse_member(json, key, frames[0]);
    json.each_item([&] {
      Frame& frame = frames.emplace_back();
      json.each_member([&](const std::string& inner) { parse_member(json, inner, frame); });
    });
  });
  json.finish();
  return frames;
}

/// The nearest that passes the test, of a frame and those from which it inherits.
template <class Test>
const Frame* nearest(const std::vector<Frame>& frames, std::size_t number, Test test) {
  for (std::size_t steps = 0; steps < frames.size() && number < frames.size(); ++steps) {
    const Frame& frame = frames[number];
    if (test(frame)) return &frame;
    if (!frame.inherits || !frame.parent) break;
    number = static_cast<std::size_t>(*frame.parent);
  }
  return nullptr;
}

/// A face's edges come in order round it, each from either end. Neighbours share a vertex.
Mesh faces_from_edges(const Mesh& faces, const Mesh& edges) {
  Mesh polygons{.face_ends = faces.face_ends};
  for (std::size_t i = 0; i < faces.face_count(); ++i) {
    const Entry entry{"faces_edges", i};
    const std::span<const Index> face = faces.face(i);
    const auto ends_of = [&](std::size_t j) {
      const Index edge = face[j % face.size()];
      if (edge >= edges.face_count() || edges.face(edge).size() != 2)
        entry.fail(fmt::format("edges_vertices has no edge {} with two ends", edge));
      return edges.face(edge);
    };
    for (std::size_t j = 0; j < face.size(); ++j) {
      const std::span<const Index> own = ends_of(j);
      const auto shared = std::ranges::find_first_of(own, ends_of(j + 1));
      if (shared == own.end() || (j > 0 && *shared == polygons.indices.back()))
        entry.fail("the edges do not follow each other round the face");
      polygons.indices.push_back(*shared);
    }
  }
  return polygons;
}

std::optional<RawMesh> mesh_of(const std::vector<Frame>& frames, std::size_t number) {
  const auto lists = [&](const std::string& key) {
    const Frame* frame =
        nearest(frames, number, [&](const Frame& f) { return f.indices.contains(key); });
    return frame == nullptr ? nullptr : &frame->indices.at(key);
  };
  const Frame* own =
      nearest(frames, number, [](const Frame& frame) { return frame.vertices.has_value(); });
  const auto is_flat = [](const Values& values) { return values.all().size() < 2; };
  if (own == nullptr || std::ranges::any_of(own->vertices->values, is_flat)) return std::nullopt;

  RawMesh raw = *own->vertices;
  if (const Mesh* faces = lists("faces_vertices")) {
    raw.faces = *faces;
  } else if (lists("faces_edges") != nullptr && lists("edges_vertices") != nullptr) {
    raw.faces = faces_from_edges(*lists("faces_edges"), *lists("edges_vertices"));
  } else {
    return std::nullopt;
  }
  for (std::size_t i = 0; i < raw.faces.face_count(); ++i) {
    for (const Index index : raw.faces.face(i))
      index_within(index, 0, std::ssize(raw.points) - 1, Entry{"faces_vertices", i});
  }
  return raw;
}

}  // namespace

LoadedRegion read_fold(std::string bytes, const ReadRequest& request) {
  JsonReader json(decode_text(std::move(bytes)));
  const std::vector<Frame> frames = parse_frames(json);
  std::vector<RawMesh> readings;
  std::vector<std::size_t> numbers;
  for (std::size_t number = 0; number < frames.size(); ++number) {
    if (std::optional<RawMesh> raw = mesh_of(frames, number)) {
      readings.push_back(std::move(*raw));
      numbers.push_back(number);
    }
  }
  if (readings.empty())
    throw Error(ErrorKind::empty, "no frame has both three-dimensional vertices_coords and faces");
  for (std::size_t i = 0; i < readings.size() && readings.size() > 1; ++i) {
    readings[i].notes.push_back(
        fmt::format("read frame {}, and left out {} other frames in three dimensions", numbers[i],
                    readings.size() - 1));
  }
  Attempts attempts;
  for (RawMesh& raw : readings) {
    if (auto loaded = attempts.try_region(std::move(raw), request.solid)) return std::move(*loaded);
  }
  throw Error(attempts.first_error());
}

}  // namespace orthounfold::detail
