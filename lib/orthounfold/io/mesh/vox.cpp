// MagicaVoxel's .vox: chunks that hold models, and a scene graph that places them.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/words.hpp"

namespace orthounfold::detail {
namespace {

/// Of voxels and nodes. A small file can name a model many times over.
constexpr std::size_t most_placed = 50'000'000;

struct Model {
  Point size{};
  std::string_view voxels;  ///< Four bytes each: x, y, z and a colour.
};

/// Takes a point p to `shift[i] + signs[i] * p[axes[i]]`.
struct Transform {
  std::array<std::size_t, 3> axes{0, 1, 2};
  Point signs{1, 1, 1};
  Point shift{};

  Point operator()(const Point& p) const {
    return {shift[0] + signs[0] * p[axes[0]], shift[1] + signs[1] * p[axes[1]],
            shift[2] + signs[2] * p[axes[2]]};
  }

  [[nodiscard]] Transform after(const Transform& inner) const {
    Transform both{.shift = (*this)(inner.shift)};
    for (std::size_t i = 0; i < 3; ++i) {
      both.axes[i] = inner.axes[axes[i]];
      both.signs[i] = signs[i] * inner.signs[axes[i]];
    }
    return both;
  }
};

struct Node {
  Transform transform;
  std::vector<std::int64_t> children;
  std::optional<std::int64_t> model;
  std::int64_t layer = -1;
  bool hidden = false;
};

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
    transform.axes = {first, second, 3 - first - second};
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

class Scene {
 public:
  explicit Scene(std::string_view file) {
    Bytes bytes(file, 0, std::endian::little);
    if (!file.starts_with("VOX ")) bytes.fail("this is not a MagicaVoxel file: 'VOX ' is missing");
    bytes.take(8);
    if (bytes.take(4) != "MAIN") bytes.fail("the chunk MAIN is missing");
    const std::size_t own = count_in(bytes, "bytes");
    const std::size_t children = count_in(bytes, "bytes");
    bytes.take(own);
    const std::size_t end = bytes.offset() + children;
    while (bytes.offset() < end) {
      const std::string_view name = bytes.take(4);
      const std::size_t size = count_in(bytes, "bytes");
      count_in(bytes, "bytes");  // Its children follow it, and are read as chunks in their turn.
      const std::size_t start = bytes.offset();
      bytes.take(size);
      Bytes content(file.substr(0, start + size), start, std::endian::little);
      read_chunk(name, content);
    }
    if (bytes.offset() > end || !bytes.at_end())
      bytes.fail("the file has more than the chunk MAIN counts: data past that count begins");
  }

  RawMesh voxels() && {
    if (models_.empty()) throw Error(ErrorKind::empty, "the file has no model");
    if (nodes_.empty()) {
      place(0, {});
    } else {
      walk();
    }
    if (placed_.size() < models_.size()) {
      raw_.notes.push_back(fmt::format(
          "{} of the {} models are hidden, or later frames, or placed nowhere, and were left out",
          models_.size() - placed_.size(), models_.size()));
    } else if (hidden_ > 0) {
      raw_.notes.push_back(fmt::format("{} hidden objects were left out", hidden_));
    }
    if (animated_) raw_.notes.emplace_back("the scene is animated; its first frame was read");
    if (raw_.points.empty()) throw Error(ErrorKind::empty, "the file shows no voxel");
    return std::move(raw_);
  }

 private:
  void read_chunk(std::string_view name, Bytes& bytes) {
    if (name == "SIZE") {
      size_ = Point{bytes.integer(), bytes.integer(), bytes.integer()};
    } else if (name == "XYZI") {
      if (!size_) bytes.fail("a model has no SIZE");
      models_.push_back(
          {*std::exchange(size_, std::nullopt), bytes.take(4 * count_in(bytes, "voxels"))});
      if (bytes.left() > 0)
        bytes.fail("a model has more than the voxels that it counts: data past that count begins");
    } else if (name == "LAYR") {
      const std::int64_t layer = bytes.integer();
      if (dictionary_in(bytes)["_hidden"] == "1") hidden_layers_.insert(layer);
    } else if (name == "nTRN" || name == "nGRP" || name == "nSHP") {
      const auto [entry, added] = nodes_.try_emplace(bytes.integer());
      if (!added) bytes.fail("two nodes have one number");
      entry->second.hidden = dictionary_in(bytes)["_hidden"] == "1";
      read_node(name, bytes, entry->second);
    }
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
      animated_ = animated_ || count > 1;
      if (name == "nSHP") node.model = bytes.integer();
      if (name == "nTRN") node.transform = transform_of(dictionary_in(bytes), bytes);
    }
  }

  void spend(std::size_t items) {
    spent_ += items;
    if (spent_ <= most_placed) return;
    throw Error(ErrorKind::limit,
                fmt::format("the scene is past the limit of {} voxels", most_placed));
  }

  void walk() {
    struct Visit {
      std::int64_t node;
      Transform outer;
      std::size_t depth;
    };
    for (std::vector<Visit> open{{0, {}, 0}}; !open.empty();) {
      const Visit visit = open.back();
      open.pop_back();
      const auto found = nodes_.find(visit.node);
      if (found == nodes_.end() || visit.depth > nodes_.size())
        throw Error(ErrorKind::syntax, "the scene lacks a node, or runs in a circle,",
                    fmt::format("node {}", visit.node));
      const Node& node = found->second;
      spend(16);
      if (node.hidden || hidden_layers_.contains(node.layer)) {
        ++hidden_;
        continue;
      }
      const Transform transform = visit.outer.after(node.transform);
      for (const std::int64_t child : node.children)
        open.push_back({child, transform, visit.depth + 1});
      if (!node.model) continue;
      if (*node.model < 0 || *node.model >= std::ssize(models_))
        throw Error(ErrorKind::syntax, "the scene lacks a model",
                    fmt::format("node {}", visit.node));
      // A model turns about its middle, rounded down.
      const Point& size = models_[*node.model].size;
      place(*node.model,
            transform.after({.shift = {-(size[0] / 2), -(size[1] / 2), -(size[2] / 2)}}));
    }
  }

  void place(std::int64_t number, const Transform& transform) {
    placed_.insert(number);
    const Model& model = models_[number];
    spend(model.voxels.size() / 4);
    for (std::size_t i = 0; i < model.voxels.size(); i += 4) {
      Point voxel{};
      for (std::size_t axis = 0; axis < 3; ++axis)
        voxel[axis] = static_cast<unsigned char>(model.voxels[i + axis]);
      if (!std::ranges::equal(voxel, model.size, std::less()))
        throw Error(ErrorKind::syntax, "a voxel lies outside its model's SIZE",
                    fmt::format("model {}", number));
      const Point a = transform(voxel);
      const Point b = transform({voxel[0] + 1, voxel[1] + 1, voxel[2] + 1});
      ExactPoint low;
      ExactPoint high;
      for (std::size_t axis = 0; axis < 3; ++axis) {
        low[axis] = Decimal::of(std::min(a[axis], b[axis]));
        high[axis] = Decimal::of(std::max(a[axis], b[axis]));
      }
      raw_.add_box(low, high);
    }
  }

  std::optional<Point> size_;
  std::vector<Model> models_;
  std::map<std::int64_t, Node> nodes_;
  std::set<std::int64_t> hidden_layers_;
  bool animated_ = false;

  RawMesh raw_;
  std::set<std::int64_t> placed_;
  std::size_t hidden_ = 0;
  std::size_t spent_ = 0;
};

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): all readers have one signature.
LoadedRegion read_vox(std::string bytes, const ReadRequest& request) {
  return region_of(Scene(bytes).voxels(), request.solid);
}

}  // namespace orthounfold::detail
