#include "cli/mesh_options.hpp"

#include <iostream>
#include <utility>

#include "cli/arguments.hpp"
#include "cli/many_algorithms.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/formats.hpp"

namespace orthounfold::cli {
namespace {

using detail::Region;

SolidOptions solid_options(const MeshOptions& given) {
  SolidOptions options{given.tolerance, given.cube_size, {}, given.fill_cavities};
  if (given.part) options.part = *given.part == "largest" ? 1 : number(*given.part, "--part");
  if (options.part == 0) throw Error(ErrorKind::usage, "--part: write largest, or a number from 1");
  return options;
}

detail::ReadRequest request_of(const MeshOptions& given) {
  return {solid_options(given), {given.format, given.binvox_order}};
}

detail::LoadedRegion region_in(const std::string& mesh, const detail::ReadRequest& request) {
  detail::begin_stage("reading the solid");
  if (!is_standard_input(mesh)) return read_region(mesh, request);
  if (!request.file.format)
    throw Error(ErrorKind::usage,
                "standard input has no extension, so name its format, as in --input-format off");
  const detail::MeshFormat& format = detail::mesh_format_named(*request.file.format);
  std::string bytes = detail::read_stream(std::cin, shown_name(mesh));
  try {
    return parse_region(std::move(bytes), format, request);
  } catch (const Error& error) {
    throw error.within(shown_name(mesh));
  }
}

/// All the options with which this region is taken.
std::string options_for(Region region, const MeshOptions& given, bool sphere_only) {
  std::string words;
  if (given.part ||
      (region.parts() > 1 && (region.cavities() == 0 || region.filled().parts() > 1))) {
    region = region.part(solid_options(given).part.value_or(1));
    words += " --part " + given.part.value_or("largest");
  }
  if (region.cavities() > 0) {
    region = region.filled();
    words += " --fill-cavities";
  }
  return words + (sphere_only && !region.is_sphere()
                      ? " --algorithm " + advised_for_any_solid(" or --algorithm ")
                      : "");
}

}  // namespace

void MeshOptions::declare(Syntax& syntax) {
  syntax.option("--tolerance", tolerance, "LENGTH",
                "How far snapping may move a coordinate; 0 turns snapping off");
  syntax.option("--cube-size", cube_size, "LENGTH", "The side of the cubes in a list (default 1)");
  syntax.option("--part", part, "largest|N",
                "Keep only one part; they are numbered by falling volume");
  syntax.flag("--fill-cavities", fill_cavities, "Fill what the solid encloses");
  syntax.option("--input-format", format, "NAME",
                "Such as off; it overrides the extension of the mesh");
  syntax.option("--binvox-order", binvox_order, "AXES",
                "The axes of the three sides in a binvox header (default xzy)");
}

void MeshOptions::declare(Syntax& syntax, std::string& mesh) {
  syntax
      .option("MESH", mesh, "FILE",
              ".off, .obj, .stl, .ply, .fold, .vox, .binvox, .npy, or cubes or boxes in .csv, .tsv "
              "or .txt; - is standard input")
      .required();
  declare(syntax);
}

std::string MeshOptions::words() const {
  std::string all;
  for (const auto& [name, value] : {std::pair("tolerance", &tolerance),
                                    {"cube-size", &cube_size},
                                    {"part", &part},
                                    {"input-format", &format},
                                    {"binvox-order", &binvox_order}}) {
    if (*value) all += fmt::format(" {}={}", name, **value);
  }
  if (fill_cavities) all += " fill-cavities";
  return std::string(detail::trim(all));
}

void MeshOptions::check() const {
  if (cube_size) positive(*cube_size, "--cube-size");
  if (tolerance && detail::Decimal::parse(*tolerance) != detail::Decimal{})
    positive(*tolerance, "--tolerance");
  check_request(request_of(*this));
}

Solid MeshOptions::read(const std::string& mesh, bool sphere_only) const {
  const detail::ReadRequest request = request_of(*this);
  const std::string name = shown_name(mesh);
  detail::LoadedRegion loaded = region_in(mesh, request);
  Region& region = loaded.region;
  std::optional<Region> whole;
  if (!region.is_solid()) whole = region;
  try {
    select_from(loaded, request.solid);
  } catch (const Error& error) {
    throw error.within(name);
  }
  if (sphere_only ? region.is_sphere() : region.is_solid()) {
    tell(loaded.notes, name);
    detail::begin_stage("preparing");
    return std::move(region).solid();
  }
  const Error cause = sphere_only ? region.why_no_polyhedron() : region.why_no_solid();
  throw detail::with_notes(cause, loaded.notes)
      .within(name)
      .followed_by("; try" + options_for(whole.value_or(region), *this, sphere_only));
}

}  // namespace orthounfold::cli
