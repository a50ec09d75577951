#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/raw_mesh.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold {
namespace detail {
namespace {

RawMesh parse_raw(std::string bytes, MeshFormat format) {
  // In two statements, so that the file's bytes are freed before CGAL allocates.
  const auto through_cgal = [&](Screened (*screen)(std::string)) {
    Screened screened = screen(std::move(bytes));
    return read_with_cgal(std::move(screened));
  };
  switch (format) {
    case MeshFormat::off:
      return through_cgal(screen_off);
    case MeshFormat::obj:
      return through_cgal(screen_obj);
    case MeshFormat::stl:
      return through_cgal(screen_stl);
    case MeshFormat::ply:
      return through_cgal(screen_ply);
    case MeshFormat::fold:
      return parse_fold(std::move(bytes));
    case MeshFormat::box_list:
      break;
  }
  return parse_box_list(std::move(bytes));
}

Polyhedron from_box_corners(const Mesh& mesh) {
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < mesh.points.size(); i += 2) {
    const Box box{mesh.points[i], mesh.points[i + 1]};
    // A flat one was thinner than the tolerance, and has its note.
    if (box.low[0] < box.high[0] && box.low[1] < box.high[1] && box.low[2] < box.high[2])
      boxes.push_back(box);
  }
  return Polyhedron::from_boxes(boxes, mesh.decimals);
}

}  // namespace

LoadedSolid parse_solid(std::string bytes, MeshFormat format, const ReadOptions& options) {
  if (bytes.size() < 1024 && trim(decode_text(bytes)).empty())
    throw Error(ErrorKind::empty, "the file is empty");
  std::vector<std::string> notes;
  Mesh mesh = snap(parse_raw(std::move(bytes), format), options, notes);
  try {
    return {format == MeshFormat::box_list ? from_box_corners(mesh)
                                           : Polyhedron::from_mesh(std::move(mesh)),
            notes};
  } catch (const Error& error) {
    if (notes.empty()) throw;
    throw error.followed_by(fmt::format(" (before that: {})", fmt::join(notes, "; ")));
  }
}

}  // namespace detail

LoadedSolid read_solid(const std::filesystem::path& path, const ReadOptions& options) {
  std::string bytes = detail::read_file(path);
  const detail::MeshFormat format = detail::mesh_format_of(path);
  try {
    return detail::parse_solid(std::move(bytes), format, options);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace orthounfold
