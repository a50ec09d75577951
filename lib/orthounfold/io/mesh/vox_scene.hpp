#pragma once

// MagicaVoxel's .vox as it is stored: chunks that hold models, and a scene graph that places them.

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "orthounfold/solid/solid.hpp"

namespace orthounfold::detail::vox {

struct Model {
  Point size{};
  std::string_view voxels;  ///< Four bytes each: x, y, z and a colour.
};

/// Takes a point p to `shift[i] + signs[i] * p[axes[i]]`.
struct Transform {
  std::array<std::uint8_t, 3> axes{0, 1, 2};
  std::array<std::int16_t, 3> signs{1, 1, 1};
  Point shift{};

  Point operator()(const Point& p) const;
  [[nodiscard]] Transform after(const Transform& inner) const;

  friend auto operator<=>(const Transform&, const Transform&) = default;
};

struct Node {
  Transform transform;
  std::vector<std::int64_t> children;
  std::optional<std::int64_t> model;
  std::int64_t layer = -1;
  bool hidden = false;  ///< By itself, or by its layer.
};

struct Scene {
  std::vector<Model> models;
  std::map<std::int64_t, Node> nodes;  ///< Number 0 is the root. Old files have none.
  bool animated = false;               ///< Only the first frame is kept.
};

/// The scene has at least one model, and points into the file. Its nodes are not checked.
Scene parse_scene(std::string_view file);

}  // namespace orthounfold::detail::vox
