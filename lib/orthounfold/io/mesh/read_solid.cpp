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
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    const Box box{mesh.points[mesh.face(i)[0]], mesh.points[mesh.face(i)[1]]};
    // A flat one was thinner than the tolerance, and has its note.
    if (box.low[0] < box.high[0] && box.low[1] < box.high[1] && box.low[2] < box.high[2])
      boxes.push_back(box);
  }
  return Region::from_boxes(boxes, mesh.decimals);
}

}  // namespace

std::optional<LoadedRegion> Attempts::try_region(RawMesh raw, const SolidOptions& options) {
  try {
    return region_of(std::move(raw), options);
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::limit) throw;
    if (!first_error_) first_error_ = error;
    return std::nullopt;
  }
}

LoadedRegion region_of(RawMesh raw, const SolidOptions& options) {
  std::vector<std::string> notes = std::move(raw.notes);
  const bool boxes = raw.boxes;
  try {
    Mesh mesh = snap(std::move(raw), options.tolerance, notes);
    Region region = boxes ? from_box_corners(mesh) : Region::from_mesh(std::move(mesh), &notes);
    return {std::move(region), std::move(notes), boxes};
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
  if (!loaded.region.is_solid()) throw with_notes(loaded.region.why_no_solid(), loaded.notes);
  return {std::move(loaded.region).solid(), std::move(loaded.notes)};
}

Error with_notes(const Error& error, const std::vector<std::string>& notes) {
  if (notes.empty()) return error;
  return error.followed_by(fmt::format(" (before that: {})", fmt::join(notes, "; ")));
}

void check_request(const ReadRequest& request) {
  tolerance_of(request.solid.tolerance);
  binvox_axes(request.file);
  if (request.file.format) mesh_format_named(*request.file.format);
}

LoadedRegion parse_region(std::string bytes, const MeshFormat& format, const ReadRequest& request) {
  check_request(request);
  if (bytes.size() < 1024 && trim(decode_text(bytes)).empty())
    throw Error(ErrorKind::empty, "the file is empty");
  begin_stage("reading the solid", bytes.size());
  LoadedRegion loaded = format.read(std::move(bytes), request);
  if (request.solid.cube_size && !loaded.is_list)
    loaded.notes.emplace_back(
        "the size of cubes applies only to lists of cubes or points, and was ignored");
  if (request.file.binvox_order && format.read != read_binvox)
    loaded.notes.emplace_back("the binvox order applies only to .binvox files, and was ignored");
  return loaded;
}

LoadedRegion read_region(const std::filesystem::path& path, const ReadRequest& request) {
  std::string bytes = read_file(path);
  const MeshFormat& format =
      request.file.format ? mesh_format_named(*request.file.format) : mesh_format_of(path);
  try {
    return parse_region(std::move(bytes), format, request);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace detail

LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options) {
  detail::LoadedRegion loaded = detail::read_region(path, {{.tolerance = options.tolerance}});
  if (!loaded.region.is_sphere())
    throw detail::with_notes(loaded.region.why_no_polyhedron(), loaded.notes).within(path.string());
  return {std::move(loaded.region).polyhedron(), std::move(loaded.notes)};
}

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options) {
  return read_any_solid(path, options, {});
}

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options,
                              const FileOptions& file) {
  detail::LoadedRegion loaded = detail::read_region(path, {options, file});
  try {
    return detail::solid_in(std::move(loaded), options);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace orthounfold
