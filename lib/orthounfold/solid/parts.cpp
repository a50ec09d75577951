// The parts and cavities of a region.

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/sort.hpp"
#include "orthounfold/solid/region.hpp"

namespace orthounfold::detail {
namespace {

/// Adds the jump across a face across x, `times` times.
void add_jump(Corners& corners, const Face& face, std::int32_t times) {
  const std::int32_t jump = -sign_of(face.normal) * times;
  const Rank x = face.low[0];
  corners.insert(corners.end(), {{face.low, jump},
                                 {{x, face.low[1], face.high[2]}, -jump},
                                 {{x, face.high[1], face.low[2]}, -jump},
                                 {face.high, jump}});
}

/// Joins each inner sheet to the rest of its part. A ray to the left from the sheet's leftmost face
/// runs through the solid, so the first face that it meets belongs to the same part.
void join_inner_sheets(std::span<const Face> x_faces, DisjointSets& sheets) {
  using Place = std::pair<Rank, Rank>;
  std::multimap<Place, Index> rays;
  for (auto i = static_cast<Index>(x_faces.size()); i-- > 0;) {
    const Face& face = x_faces[i];
    if (face.normal == Direction::plus_x) {
      if (sheets.find(i) == i) rays.emplace(Place{face.low[1], face.low[2]}, i);
      continue;
    }
    auto ray = rays.lower_bound({face.low[1], face.low[2]});
    while (ray != rays.end() && ray->first.first < face.high[1]) {
      const auto [y, z] = ray->first;
      if (z < face.low[2] || z >= face.high[2]) {
        ray = rays.lower_bound({z < face.low[2] ? y : y + 1, face.low[2]});
      } else {
        sheets.unite(i, ray->second);
        ray = rays.erase(ray);
      }
    }
  }
}

}  // namespace

std::span<const Face> Region::x_faces() const {
  return {faces_.begin(), std::ranges::partition_point(
                              faces_, [](const Face& face) { return axis_of(face.normal) == 0; })};
}

BigInt Region::signed_volume(const Face& x_face) const {
  const Point low = grid_.point(x_face.low);
  const Point high = grid_.point(x_face.high);
  return BigInt(sign_of(x_face.normal) * low[0]) * (high[1] - low[1]) * (high[2] - low[2]);
}

std::string Region::volume_text() const {
  BigInt volume = 0;
  for (const Face& face : x_faces()) volume += signed_volume(face);
  const auto places = 3 * static_cast<std::size_t>(grid_.decimals);
  std::string text = to_text(volume);
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  text.insert(text.size() - places, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

Region Region::part(std::size_t number) const {
  if (number < 1 || number > parts()) {
    throw Error(ErrorKind::usage,
                fmt::format("there is no part {}; they are numbered 1 to {}, by falling volume",
                            number, parts()));
  }
  const std::span<const Face> faces = x_faces();
  DisjointSets sheets = sheets_of(faces_, Glue::solid);
  join_inner_sheets(faces, sheets);
  std::map<Index, BigInt> volumes;
  for (Index i = 0; i < faces.size(); ++i) volumes[sheets.find(i)] += signed_volume(faces[i]);
  std::vector<Index> order = survey_.parts;
  std::ranges::stable_sort(order, [&](Index a, Index b) { return volumes[a] > volumes[b]; });

  Corners corners;
  for (Index i = 0; i < faces.size(); ++i) {
    if (sheets.find(i) == order[number - 1]) add_jump(corners, faces[i], 1);
  }
  normalize(corners);
  return {grid_, std::move(corners)};
}

Corners with_cavities_filled(Corners corners, const std::vector<Face>& faces) {
  DisjointSets sheets = sheets_of(faces, Glue::empty);
  for (Index i = 0; i < faces.size() && axis_of(faces[i].normal) == 0; ++i) {
    if (faces[sheets.find(i)].normal == Direction::plus_x) add_jump(corners, faces[i], -1);
  }
  return region(std::move(corners), Inside::positive);
}

Region Region::filled() const { return {grid_, with_cavities_filled(corners_, faces_)}; }

}  // namespace orthounfold::detail
