#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/formats.hpp"

namespace orthounfold {
namespace detail {
namespace {

Region from_box_corners(const Mesh& mesh) {
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < mesh.points.size(); i += 2) {
    const Box box{mesh.points[i], mesh.points[i + 1]};
    // A flat one was thinner than the tolerance, and has its note.
    if (box.low[0] < box.high[0] && box.low[1] < box.high[1] && box.low[2] < box.high[2])
      boxes.push_back(box);
  }
  return Region::from_boxes(boxes, mesh.decimals);
}

/// The first reading that encloses a volume. If none does, the first says why.
LoadedRegion first_region(Readings readings, const SolidOptions& options) {
  std::optional<Error> first_error;
  for (RawMesh& raw : readings) {
    try {
      return region_of(std::move(raw), options);
    } catch (const Error& error) {
      if (!first_error) first_error = error;
    }
  }
  throw Error(*first_error);
}

}  // namespace

LoadedRegion region_of(RawMesh raw, const SolidOptions& options) {
  std::vector<std::string> notes = std::move(raw.notes);
  const bool boxes = raw.boxes;
  try {
    Mesh mesh = snap(std::move(raw), options.tolerance, notes);
    Region region = boxes ? from_box_corners(mesh) : Region::from_mesh(std::move(mesh), &notes);
    return {std::move(region), std::move(notes)};
  } catch (const Error& error) {
    throw with_notes(error, notes);
  }
}

void select_from(LoadedRegion& loaded, const SolidOptions& options) {
  Region& region = loaded.region;
  if (options.part && (*options.part != 1 || region.parts() > 1)) {
    Region part = region.part(*options.part);
    loaded.notes.push_back(
        fmt::format("kept part {} of {}, and left out the rest: the volume went from {} to {}",
                    *options.part, region.parts(), region.volume_text(), part.volume_text()));
    region = std::move(part);
  }
  if (options.fill_cavities && region.cavities() > 0) {
    Region full = region.filled();
    loaded.notes.push_back(fmt::format(
        "filled {} {}, whose walls are left out: the volume went from {} to {}", region.cavities(),
        region.cavities() == 1 ? "cavity" : "cavities", region.volume_text(), full.volume_text()));
    region = std::move(full);
  }
}

LoadedAnySolid solid_in(LoadedRegion loaded, const SolidOptions& options) {
  select_from(loaded, options);
  auto& [region, notes] = loaded;
  if (!region.is_solid()) throw with_notes(region.why_no_solid(), notes);
  return {std::move(region).solid(), std::move(notes)};
}

Error with_notes(const Error& error, const std::vector<std::string>& notes) {
  if (notes.empty()) return error;
  return error.followed_by(fmt::format(" (before that: {})", fmt::join(notes, "; ")));
}

LoadedRegion parse_region(std::string bytes, const MeshFormat& format,
                          const SolidOptions& options) {
  if (bytes.size() < 1024 && trim(decode_text(bytes)).empty())
    throw Error(ErrorKind::empty, "the file is empty");
  begin_stage("reading the solid", bytes.size());
  Readings readings = format.parse(std::move(bytes), options);
  LoadedRegion loaded = first_region(std::move(readings), options);
  if (options.cube_size && format.parse != parse_list)
    loaded.notes.emplace_back("the size of cubes applies only to lists, and was ignored");
  return loaded;
}

LoadedRegion read_region(const std::filesystem::path& path, const SolidOptions& options) {
  std::string bytes = read_file(path);
  const MeshFormat& format = mesh_format_of(path);
  try {
    return parse_region(std::move(bytes), format, options);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace detail

LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options) {
  auto [region, notes] = detail::read_region(path, {.tolerance = options.tolerance});
  if (!region.is_sphere())
    throw detail::with_notes(region.why_no_polyhedron(), notes).within(path.string());
  return {std::move(region).polyhedron(), std::move(notes)};
}

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options) {
  detail::LoadedRegion loaded = detail::read_region(path, options);
  try {
    return detail::solid_in(std::move(loaded), options);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace orthounfold
