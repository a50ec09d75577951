#include "orthounfold/draw/viewpoint.hpp"

#include <algorithm>

namespace orthounfold::detail {
namespace {

std::array<Int128, 3> first_corner(const Net& net) {
  return piece_count(net) > 0 ? piece_of(net, 0).origin : std::array<Int128, 3>{};
}

}  // namespace

Item item_of(const Net& net, const std::array<Int128, 3>& from, const std::array<Int128, 3>& to,
             int normal_axis, Pen pen) {
  const std::array<Int128, 3> origin = first_corner(net);
  Item item{{}, {}, normal_axis, pen};
  for (int axis = 0; axis < 3; ++axis) {
    item.low[axis] = static_cast<double>(std::min(from[axis], to[axis]) - origin[axis]);
    item.high[axis] = static_cast<double>(std::max(from[axis], to[axis]) - origin[axis]);
  }
  return item;
}

std::vector<Item> faces_in_sight(const Subject& subject, const Camera& camera, Pen pen) {
  const Solid& solid = *subject.solid;
  const std::array<Int128, 3> origin = first_corner(subject.net);
  const BigInt unit(power_of_ten(solid.grid().decimals));
  std::vector<Item> items;
  for (const Face& face : solid.faces()) {
    if (!camera.sees(face.normal)) continue;
    Item& item = items.emplace_back(Item{{}, {}, axis_of(face.normal), pen});
    for (int axis = 0; axis < 3; ++axis) {
      const auto in_net = [&](const GridPoint& at) {
        const BigInt exact =
            BigInt(solid.grid().point(at)[axis]) * scale_of(subject.net) - origin[axis] * unit;
        return BigInt(exact / unit).convert_to<double>() +
               BigInt(exact % unit).convert_to<double>() / unit.convert_to<double>();
      };
      item.low[axis] = in_net(face.low);
      item.high[axis] = in_net(face.high);
    }
  }
  return items;
}

std::vector<Index> hidden_failures(const Subject& subject, const SolidView& view) {
  if (!subject.failure) return {};
  const Camera camera(view);
  const std::vector<Item> faces = faces_in_sight(subject, camera, {});
  std::vector<Index> hidden = subject.failure->pieces;
  std::erase_if(hidden, [&](Index index) {
    const Piece<Int128> piece = piece_of(subject.net, index);
    const Vector middle =
        item_of(subject.net, piece.origin, piece.point(piece.width, piece.height), 0, {}).centre();
    return std::ranges::none_of(faces,
                                [&](const Item& face) { return camera.hides(face, middle); });
  });
  return hidden;
}

SolidView view_of_failure(const Subject& subject) {
  constexpr auto views = std::to_array<SolidView>(
      {{0, false}, {1, false}, {3, false}, {2, false}, {0, true}, {1, true}, {3, true}, {2, true}});
  return std::ranges::min(
      views, {}, [&](const SolidView& view) { return hidden_failures(subject, view).size(); });
}

}  // namespace orthounfold::detail
