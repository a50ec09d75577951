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

Region joined(RawMesh raw, const std::optional<std::string>& tolerance,
              std::vector<std::string>& notes) {
  const bool boxes = raw.boxes;
  Mesh mesh = snap(std::move(raw), tolerance, notes);
  return boxes ? from_box_corners(mesh) : Region::from_mesh(std::move(mesh), &notes);
}

bool is_solid_within(RawMesh raw, const std::string& tolerance) {
  std::vector<std::string> unheard;
  try {
    return joined(std::move(raw), tolerance, unheard).is_solid();
  } catch (const Error&) {
    return false;
  }
}

/// Single walls round an inner cube look like a cavity between parts that meet only along edges.
void leave_out_walls(Region& region, std::vector<std::string>& notes) {
  if (region.parts() == 1 || region.cavities() == 0 ||
      region.why_no_polyhedron().kind() != ErrorKind::non_manifold_edge)
    return;
  Region full = region.filled();
  if (!full.is_solid()) return;
  region = std::move(full);
  notes.emplace_back(
      "walls inside the solid were left out: all that the outside air cannot reach was taken as "
      "solid, even a cavity");
}

void select_from(LoadedRegion& loaded, const ReadSettings& options) {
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

}  // namespace

std::optional<LoadedRegion> Attempts::try_region(RawMesh raw, const ReadSettings& options) {
  try {
    return region_of(std::move(raw), options);
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::limit) throw;
    if (!first_error_) first_error_ = error;
    return std::nullopt;
  }
}

LoadedRegion region_of(RawMesh raw, const ReadSettings& options) {
  const std::optional<std::string> wider =
      raw.boxes || options.tolerance ? std::nullopt : tolerance_to_try(raw);
  RawMesh spare = wider ? raw : RawMesh();
  std::vector<std::string> notes = std::move(raw.notes);
  try {
    const bool boxes = raw.boxes;
    Region region = joined(std::move(raw), options.tolerance, notes);
    if (!boxes && !options.part && !options.fill_cavities) leave_out_walls(region, notes);
    return {std::move(region), std::move(notes), boxes};
  } catch (const Error& error) {
    const bool helps =
        wider && error.kind() != ErrorKind::limit && is_solid_within(std::move(spare), *wider);
    throw with_notes(error, notes)
        .followed_by(helps ? "; that may be only noise, so try --tolerance " + *wider : "");
  }
}

std::string options_to_take(Region& region, std::optional<std::size_t> part) {
  std::string words;
  if (part || (region.parts() > 1 && (region.cavities() == 0 || region.filled().parts() > 1))) {
    region = region.part(part.value_or(1));
    words += " --part " + (part > 1 ? std::to_string(*part) : "largest");
  }
  if (region.cavities() == 0) return words;
  region = region.filled();
  return words + " --fill-cavities";
}

LoadedAnySolid solid_in(LoadedRegion loaded, const ReadSettings& settings) {
  Region& region = loaded.region;
  std::optional<Region> whole;
  if (!region.is_solid()) whole = region;
  select_from(loaded, settings);
  const std::optional<std::string>& instead = settings.instead_of_sphere;
  if (instead ? region.is_sphere() : region.is_solid())
    return {std::move(region).solid(), std::move(loaded.notes)};
  const Error cause =
      with_notes(instead ? region.why_no_polyhedron() : region.why_no_solid(), loaded.notes);
  if (whole) region = std::move(*whole);
  std::string advice = options_to_take(region, settings.part);
  if (instead && !instead->empty() && !region.is_sphere()) advice += " " + *instead;
  throw advice.empty() ? cause : cause.followed_by("; try" + advice);
}

Error with_notes(const Error& error, const std::vector<std::string>& notes) {
  if (notes.empty()) return error;
  return error.followed_by(fmt::format(" (before that: {})", fmt::join(notes, "; ")));
}

LoadedRegion parse_region(std::string bytes, const MeshFormat& format,
                          const ReadSettings& settings) {
  settings.check();
  if (bytes.size() < 1024 && trim(decode_text(bytes)).empty())
    throw Error(ErrorKind::empty, "the file is empty");
  begin_stage("reading the solid", bytes.size());
  LoadedRegion loaded = format.read(std::move(bytes), settings);
  if (settings.cube_size && !loaded.is_list)
    loaded.notes.emplace_back(
        "the size of cubes applies only to lists of cubes or points, and was ignored");
  if (!settings.columns.empty() && !loaded.is_list)
    loaded.notes.emplace_back("--columns applies only to lists, and was ignored");
  if (settings.empty && !loaded.is_list && format.read != read_npy && format.read != read_binvox)
    loaded.notes.emplace_back("--empty applies only to lists and arrays, and was ignored");
  if (settings.binvox_order && format.read != read_binvox)
    loaded.notes.emplace_back("the binvox order applies only to .binvox files, and was ignored");
  return loaded;
}

}  // namespace detail

namespace {

LoadedAnySolid load_bytes(std::string bytes, const std::string& name,
                          const ReadSettings& settings) {
  const detail::MeshFormat& format =
      settings.format ? detail::mesh_format_named(*settings.format) : detail::mesh_format_of(name);
  try {
    return solid_in(parse_region(std::move(bytes), format, settings), settings);
  } catch (const Error& error) {
    throw error.within(name);
  }
}

}  // namespace

void ReadSettings::choose_part(std::string_view word) {
  const std::int64_t number =
      word == "largest" ? 1 : detail::whole_number(detail::trim(word)).value_or(0);
  if (number < 1) throw Error(ErrorKind::usage, "--part: write largest, or a number from 1");
  part = number;
}

void ReadSettings::check() const {
  detail::tolerance_of(tolerance);
  detail::binvox_axes(*this);
  if (format) detail::mesh_format_named(*format);
  if (!columns.empty() && columns.size() != 3 && columns.size() != 6)
    throw Error(ErrorKind::usage, "--columns: name three columns for a cube, or six for a box");
}

LoadedAnySolid load_solid(const std::filesystem::path& path, const ReadSettings& settings) {
  detail::begin_stage("reading the solid");
  return load_bytes(detail::read_file(path), path, settings);
}

LoadedAnySolid load_solid(std::istream& in, const std::string& name, const ReadSettings& settings) {
  if (!settings.format)
    throw Error(ErrorKind::usage,
                name + " has no extension, so name its format, as in --input-format off");
  detail::begin_stage("reading the solid");
  return load_bytes(detail::read_stream(in, name), name, settings);
}

LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options) {
  ReadSettings settings{{.tolerance = options.tolerance}};
  settings.instead_of_sphere = "";
  LoadedAnySolid loaded = load_solid(path, settings);
  return {Polyhedron(std::move(loaded.solid)), std::move(loaded.notes)};
}

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options) {
  return load_solid(path, {options});
}

LoadedAnySolid read_any_solid(const std::filesystem::path& path, const SolidOptions& options,
                              const FileOptions& file) {
  return load_solid(path, {options, file});
}

}  // namespace orthounfold
