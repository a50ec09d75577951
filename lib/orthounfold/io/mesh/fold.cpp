// FOLD. Any frame that has faces and is not flat may be the one that holds the solid.

#include <algorithm>
#include <map>
#include <set>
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

/// For each frame, what `own` finds in it, or else in the nearest frame from which it inherits.
template <class Own>
auto inherited(const std::vector<Frame>& frames, Own own) {
  std::vector<decltype(own(frames[0]))> found(frames.size(), nullptr);
  std::vector<bool> seen(frames.size());
  for (std::size_t first = 0; first < frames.size(); ++first) {
    std::vector<std::size_t> chain;
    std::size_t at = first;
    while (at < frames.size() && !seen[at]) {
      seen[at] = true;
      chain.push_back(at);
      const Frame& frame = frames[at];
      found[at] = own(frame);
      if (found[at] != nullptr || !frame.inherits || !frame.parent) break;
      at = static_cast<std::size_t>(*frame.parent);
    }
    for (const std::size_t heir : chain) found[heir] = at < frames.size() ? found[at] : nullptr;
  }
  return found;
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

/// A frame in three dimensions, by the arrays that it owns or inherits.
struct Candidate {
  std::size_t frame = 0;
  const RawMesh* vertices = nullptr;
  const Mesh* faces = nullptr;
  const Mesh* edges = nullptr;  ///< Null unless the faces are lists of edges.
};

std::vector<Candidate> candidates_in(const std::vector<Frame>& frames) {
  const auto lists = [&](const std::string& key) {
    return inherited(frames, [&](const Frame& frame) {
      const auto found = frame.indices.find(key);
      return found == frame.indices.end() ? nullptr : &found->second;
    });
  };
  const auto vertices = inherited(
      frames, [](const Frame& frame) { return frame.vertices ? &*frame.vertices : nullptr; });
  const auto by_vertices = lists("faces_vertices");
  const auto by_edges = lists("faces_edges");
  const auto edges = lists("edges_vertices");
  const auto is_flat = [](const Values& values) { return values.all().size() < 2; };
  std::vector<Candidate> candidates;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    if (vertices[i] == nullptr || std::ranges::any_of(vertices[i]->values, is_flat)) continue;
    if (by_vertices[i] != nullptr) {
      candidates.push_back({i, vertices[i], by_vertices[i]});
    } else if (by_edges[i] != nullptr && edges[i] != nullptr) {
      candidates.push_back({i, vertices[i], by_edges[i], edges[i]});
    }
  }
  return candidates;
}

RawMesh mesh_of(const Candidate& candidate) {
  RawMesh raw = *candidate.vertices;
  raw.faces = candidate.edges == nullptr ? *candidate.faces
                                         : faces_from_edges(*candidate.faces, *candidate.edges);
  for (std::size_t i = 0; i < raw.faces.face_count(); ++i) {
    for (const Index index : raw.faces.face(i))
      index_within(index, 0, std::ssize(raw.points) - 1, Entry{"faces_vertices", i});
  }
  return raw;
}

std::vector<Frame> frames_in(std::string bytes) {
  JsonReader json(decode_text(std::move(bytes)));
  return parse_frames(json);
}

}  // namespace

LoadedRegion read_fold(std::string bytes, const ReadSettings& settings) {
  // Of vertices and indices. Frames that inherit nothing have fewer than the file has bytes.
  const std::size_t most_tried = bytes.size() + 2'000'000;
  const std::vector<Frame> frames = frames_in(std::move(bytes));
  const std::vector<Candidate> candidates = candidates_in(frames);
  if (candidates.empty())
    throw Error(ErrorKind::empty, "no frame has both three-dimensional vertices_coords and faces");
  Attempts attempts;
  std::set<std::array<const void*, 3>> seen;
  std::size_t tried = 0;
  for (const Candidate& candidate : candidates) {
    if (!seen.insert({candidate.vertices, candidate.faces, candidate.edges}).second) continue;
    if (tried > most_tried) {
      throw Error(ErrorKind::limit,
                  fmt::format("no frame before number {} holds a solid, and trying more is past "
                              "the limit on what frames may inherit (the first one: {})",
                              candidate.frame, attempts.first_error().what()));
    }
    RawMesh raw = mesh_of(candidate);
    tried += raw.points.size() + raw.faces.indices.size() + raw.faces.face_count();
    if (candidates.size() > 1) {
      raw.notes.push_back(
          fmt::format("read frame {}, and left out {} other frames in three dimensions",
                      candidate.frame, candidates.size() - 1));
    }
    if (auto loaded = attempts.try_region(std::move(raw), settings)) return std::move(*loaded);
  }
  throw Error(attempts.first_error());
}

}  // namespace orthounfold::detail
