#include "orthounfold/io/mesh/vox_scene.hpp"

#include <set>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/mesh/raw_mesh.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail::vox {
namespace {

using Dictionary = std::map<std::string_view, std::string_view>;

std::size_t count_in(Bytes& bytes, std::string_view items) {
  const std::int64_t count = bytes.integer();
  return claimed(count, items, bytes.left(), bytes);
}

Dictionary dictionary_in(Bytes& bytes) {
  Dictionary entries;
  for (std::size_t left = count_in(bytes, "attributes"); left > 0; --left) {
    const std::string_view key = bytes.take(count_in(bytes, "characters"));
    entries[key] = bytes.take(count_in(bytes, "characters"));
  }
  return entries;
}

/// The rotation is a byte: two bits for the axis of each of the first two rows, then three signs.
Transform transform_of(Dictionary frame, const Bytes& bytes) {
  Transform transform;
  if (frame.contains("_r")) {
    const auto bits = static_cast<std::size_t>(parse_integer(frame["_r"]).value_or(0));
    const std::size_t first = bits & 3U;
    const std::size_t second = bits >> 2 & 3U;
    if (first == second || first == 3 || second == 3) bytes.fail("a rotation cannot be read");
    transform.axes = {static_cast<std::uint8_t>(first), static_cast<std::uint8_t>(second),
                      static_cast<std::uint8_t>(3 - first - second)};
    for (std::size_t i = 0; i < 3; ++i) transform.signs[i] = (bits >> (4 + i) & 1U) == 0 ? 1 : -1;
  }
  Words words(frame["_t"]);
  for (std::size_t i = 0; i < 3 && !frame["_t"].empty(); ++i) {
    const std::optional<std::int64_t> shift = parse_integer(words.next());
    if (!shift || !std::in_range<std::int32_t>(*shift)) bytes.fail("a translation cannot be read");
    transform.shift[i] = *shift;
  }
  return transform;
}

class ChunkReader {
 public:
  void read(std::string_view name, Bytes& bytes) {
    if (name == "TDCZ")
      throw Error(ErrorKind::syntax,
                  "its models are in compressed TDCZ chunks, as the game Teardown writes them; "
                  "save it without compression");
    if (name == "SIZE") {
      check_size_is_used();
      size_ = Point{bytes.integer(), bytes.integer(), bytes.integer()};
    } else if (name == "XYZI") {
      read_model(bytes);
    } else if (name == "LAYR") {
      const std::int64_t layer = bytes.integer();
      if (dictionary_in(bytes)["_hidden"] == "1") hidden_layers_.insert(layer);
    } else if (name == "nTRN" || name == "nGRP" || name == "nSHP") {
      const auto [entry, added] = scene_.nodes.try_emplace(bytes.integer());
      if (!added) bytes.fail("two nodes have one number");
      entry->second.hidden = dictionary_in(bytes)["_hidden"] == "1";
      read_node(name, bytes, entry->second);
    }
    if (std::exchange(last_name_, name) == "SIZE") after_size_ = name;
  }

  Scene finish() && {
    check_size_is_used();
    if (scene_.models.empty()) throw Error(ErrorKind::empty, "the file has no model");
    for (auto& [number, node] : scene_.nodes)
      node.hidden = node.hidden || hidden_layers_.contains(node.layer);
    return std::move(scene_);
  }

 private:
  /// A model that is skipped would be missing, and would shift the numbers of all later ones.
  void check_size_is_used() const {
    if (!size_) return;
    throw Error(
        ErrorKind::syntax,
        "a SIZE has no chunk XYZI of voxels" +
            (last_name_ == "SIZE" ? ""
                                  : "; the chunk " + quote(after_size_) + " stands in its place"),
        fmt::format("model {}", scene_.models.size()));
  }

  void read_model(Bytes& bytes) {
    if (!size_) bytes.fail("a model has no SIZE");
    scene_.models.push_back(
        {*std::exchange(size_, std::nullopt), bytes.take(4 * count_in(bytes, "voxels"))});
    if (bytes.left() > 0)
      bytes.fail("a model has more than the voxels that it counts: data past that count begins");
  }

  void read_node(std::string_view name, Bytes& bytes, Node& node) {
    if (name == "nTRN") {
      node.children.push_back(bytes.integer());
      bytes.take(4);
      node.layer = bytes.integer();
    }
    const std::size_t count = count_in(bytes, "entries");
    if (name == "nGRP") {
      for (std::size_t i = 0; i < count; ++i) node.children.push_back(bytes.integer());
    } else if (count > 0) {
      scene_.animated = scene_.animated || count > 1;
      if (name == "nSHP") node.model = bytes.integer();
      if (name == "nTRN") node.transform = transform_of(dictionary_in(bytes), bytes);
    }
  }

  Scene scene_;
  std::optional<Point> size_;
  std::set<std::int64_t> hidden_layers_;
  std::string_view last_name_;
  std::string_view after_size_;
};

}  // namespace

Point Transform::operator()(const Point& p) const {
  return {shift[0] + signs[0] * p[axes[0]], shift[1] + signs[1] * p[axes[1]],
          shift[2] + signs[2] * p[axes[2]]};
}

Transform Transform::after(const Transform& inner) const {
  Transform both{.shift = (*this)(inner.shift)};
  for (std::size_t i = 0; i < 3; ++i) {
    both.axes[i] = inner.axes[axes[i]];
    both.signs[i] = inner.signs[axes[i]] == signs[i] ? 1 : -1;
  }
  return both;
}

Scene parse_scene(std::string_view file) {
  Bytes bytes(file, 0, std::endian::little);
  if (!file.starts_with("VOX ")) bytes.fail("this is not a MagicaVoxel file: 'VOX ' is missing");
  bytes.take(8);
  if (bytes.take(4) != "MAIN") bytes.fail("the chunk MAIN is missing");
  const std::size_t own = count_in(bytes, "bytes");
  const std::size_t children = count_in(bytes, "bytes");
  bytes.take(own);
  const std::size_t end = bytes.offset() + children;
  ChunkReader chunks;
  while (bytes.offset() < end) {
    const std::string_view name = bytes.take(4);
    const std::size_t size = count_in(bytes, "bytes");
    count_in(bytes, "bytes");  // Its children follow it, and are read as chunks in their turn.
    const std::size_t start = bytes.offset();
    bytes.take(size);
    Bytes content(file.substr(0, start + size), start, std::endian::little);
    chunks.read(name, content);
  }
  if (bytes.offset() > end || !bytes.at_end())
    bytes.fail("the file has more than the chunk MAIN counts: data past that count begins");
  return std::move(chunks).finish();
}

}  // namespace orthounfold::detail::vox
