// The class Solid, and all ways to make one.

#include <optional>
#include <utility>
#include <variant>

#include <fmt/format.h>

#include "orthounfold/draw/draw.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "python/binding/arrays.hpp"
#include "python/binding/pictures.hpp"
#include "study/failures/fingerprint.hpp"

namespace orthounfold::python {
namespace {

using detail::Region;
using Word = std::variant<std::size_t, std::string>;
using Part = std::optional<Word>;

std::string text_of(const Word& word) {
  return std::visit([](const auto& own) { return fmt::to_string(own); }, word);
}

/// A length is text if no float can hold it.
using Length = std::optional<std::variant<std::string, double>>;

std::optional<std::string> length_text(const Length& length) {
  if (!length) return std::nullopt;
  const auto* const text = std::get_if<std::string>(&*length);
  return text != nullptr ? *text : detail::text_of(std::get<double>(*length));
}

ReadSettings settings_of(const Length& tolerance, const Part& part, bool fill_cavities) {
  ReadSettings settings{{.tolerance = length_text(tolerance), .fill_cavities = fill_cavities}};
  if (part) settings.choose_part(text_of(*part));
  return settings;
}

template <class Load>
SolidHandle loaded_by(Load load) {
  LoadedAnySolid loaded = unlocked(load);
  warn(loaded.notes);
  return std::make_shared<Solid>(std::move(loaded.solid));
}

SolidHandle of_boxes(const std::vector<Box>& boxes, int decimals, const ReadSettings& options) {
  return loaded_by(
      [&] { return detail::solid_in({Region::from_boxes(boxes, decimals), {}}, options); });
}

SolidHandle of_raw(detail::RawMesh raw, const ReadSettings& options) {
  if (raw.faces.face_count() == 0) throw Error(ErrorKind::empty, "the input encloses no volume");
  return loaded_by([&] { return solid_in(region_of(std::move(raw), options), options); });
}

Point whole_point(const Rows& rows, std::size_t row, std::size_t column) {
  const auto at = [&](std::size_t i) {
    return static_cast<Coordinate>(rows.whole(row, column + i, max_coordinate));
  };
  return {at(0), at(1), at(2)};
}

detail::ExactPoint exact_point(const Rows& rows, std::size_t row, std::size_t column) {
  return {rows.exact(row, column), rows.exact(row, column + 1), rows.exact(row, column + 2)};
}

constexpr const char* inverted_box = "a box must be x0, y0, z0, x1, y1, z1, with x0 < x1 and so on";

std::vector<Box> whole_boxes(const Rows& rows) {
  std::vector<Box> boxes(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    boxes[row] = {whole_point(rows, row, 0), whole_point(rows, row, 3)};
    if (!std::ranges::equal(boxes[row].low, boxes[row].high, std::less()))
      rows.fail(row, inverted_box, ErrorKind::empty);
  }
  return boxes;
}

SolidHandle from_exact_boxes(const py::object& boxes, int decimals) {
  if (decimals < 0 || decimals > max_decimals)
    throw Error(ErrorKind::usage, fmt::format("decimals must be from 0 to {}", max_decimals));
  return of_boxes(whole_boxes({boxes, "boxes", 6}), decimals, {});
}

SolidHandle from_voxels(const py::object& array, const Part& part, bool fill_cavities,
                        const py::object& empty) {
  const Voxels voxels = voxels_in(array, empty);
  return loaded_by([&] {
    return detail::solid_in({Region::from_voxels(voxels.filled, voxels.sides), {}},
                            settings_of({}, part, fill_cavities));
  });
}

SolidHandle from_cubes(const py::object& cubes, const Part& part, bool fill_cavities) {
  const Rows rows(cubes, "cubes", 3);
  std::vector<Box> boxes(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto [x, y, z] = whole_point(rows, row, 0);
    boxes[row] = {{x, y, z}, {x + 1, y + 1, z + 1}};
  }
  return of_boxes(boxes, 0, settings_of({}, part, fill_cavities));
}

SolidHandle from_boxes(const py::object& boxes, const Length& tolerance, const Part& part,
                       bool fill_cavities) {
  const Rows rows(boxes, "boxes", 6);
  const ReadSettings options = settings_of(tolerance, part, fill_cavities);
  if (!rows.has_floats()) return of_boxes(whole_boxes(rows), 0, options);
  detail::RawMesh raw;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const detail::ExactPoint low = exact_point(rows, row, 0);
    const detail::ExactPoint high = exact_point(rows, row, 3);
    if (!std::ranges::equal(low, high, std::less(), &detail::Decimal::to_double,
                            &detail::Decimal::to_double))
      rows.fail(row, inverted_box, ErrorKind::empty);
    raw.add_box(low, high);
  }
  return of_raw(std::move(raw), options);
}

void add_faces(const Rows& faces, detail::RawMesh& raw) {
  for (std::size_t row = 0; row < faces.size(); ++row) {
    if (faces.width() < 3) faces.fail(row, "a face needs at least three vertices");
    for (std::size_t i = 0; i < faces.width(); ++i) {
      const Int128 index = faces.whole(row, i, max_coordinate);
      if (index < 0 || index >= static_cast<Int128>(raw.points.size()))
        faces.fail(row, fmt::format("there is no vertex {}, since there are {}", index,
                                    raw.points.size()));
      raw.faces.indices.push_back(static_cast<Index>(index));
    }
    raw.end_face();
  }
}

/// Whether it is a list of faces that have different numbers of vertices, and so is no array.
bool is_ragged(const py::object& faces) {
  if (!py::isinstance<py::list>(faces) && !py::isinstance<py::tuple>(faces)) return false;
  std::optional<std::size_t> width;
  for (const py::handle face : faces) {
    const std::size_t own = py::len_hint(face);
    if (width.value_or(own) != own) return true;
    width = own;
  }
  return false;
}

SolidHandle from_mesh(const py::object& vertices, const py::object& faces, const Length& tolerance,
                      const Part& part, bool fill_cavities) {
  const Rows points(vertices, "vertices", 3);
  detail::RawMesh raw;
  for (std::size_t row = 0; row < points.size(); ++row) {
    try {
      raw.add_point(exact_point(points, row, 0));
    } catch (const Error& error) {
      raw.spoil_next_point(error);
      raw.add_point({});
    }
  }
  if (is_ragged(faces)) {
    for (const py::handle face : faces)
      add_faces(
          {py::make_tuple(face), fmt::format("face {}", raw.faces.face_count()), Rows::any_width},
          raw);
  } else {
    add_faces({faces, "faces", Rows::any_width}, raw);
  }
  return of_raw(std::move(raw), settings_of(tolerance, part, fill_cavities));
}

py::array boxes_of(const SolidHandle& solid) {
  std::vector<std::int64_t> numbers;
  for (const auto& [low, high] : unlocked([&] { return held(solid).to_boxes(); }))
    numbers.insert(numbers.end(), {low[0], low[1], low[2], high[0], high[1], high[2]});
  return table_of(numbers, 6);
}

py::array faces_of(const SolidHandle& solid) {
  std::vector<std::int64_t> numbers;
  for (const Face& face : held(solid).faces()) {
    const Point low = solid->grid().point(face.low);
    const Point high = solid->grid().point(face.high);
    numbers.insert(numbers.end(), {low[0], low[1], low[2], high[0], high[1], high[2],
                                   static_cast<std::int64_t>(face.normal)});
  }
  return table_of(numbers, 7);
}

void add_solid_class(py::module_& module) {
  using namespace py::literals;
  py::class_<Solid, SolidHandle> solid(
      module, "Solid",
      "An orthogonal solid in one part and without cavities. It never changes.\n\n"
      "The functions that make one refuse several parts unless `part` picks one, by its number or "
      "as 'largest', and refuse cavities unless `fill_cavities` is true. What they change or leave "
      "out becomes a "
      "warning of the class Note.");
  solid.attr("__module__") = "orthounfold";
  solid.def(py::init(&from_exact_boxes), "boxes"_a, "decimals"_a = 0,
            "The union of boxes of integers, in units of 10**-decimals: the inverse of `boxes`.");
  solid.def_static("from_voxels", from_voxels, "voxels"_a, py::kw_only(), "part"_a = py::none(),
                   "fill_cavities"_a = false, "empty"_a = py::none(),
                   "Has the unit cube at (x, y, z) wherever voxels[x, y, z] is not zero, or not "
                   "`empty` if that is given.");
  solid.def_static("from_cubes", from_cubes, "cubes"_a, py::kw_only(), "part"_a = py::none(),
                   "fill_cavities"_a = false,
                   "From rows x, y, z of whole numbers: the least corners of unit cubes.");
  solid.def_static("from_boxes", from_boxes, "boxes"_a, py::kw_only(), "tolerance"_a = py::none(),
                   "part"_a = py::none(), "fill_cavities"_a = false,
                   "From rows x0, y0, z0, x1, y1, z1. The boxes may overlap. Floats are snapped as "
                   "in a file, by at most `tolerance`.");
  solid.def_static("from_mesh", from_mesh, "vertices"_a, "faces"_a, py::kw_only(),
                   "tolerance"_a = py::none(), "part"_a = py::none(), "fill_cavities"_a = false,
                   "From rows x, y, z, and polygons of their numbers, counted from 0. Floats are "
                   "snapped as in a file, by at most `tolerance`.");
  solid.def_property_readonly(
      "genus", [](const SolidHandle& self) { return held(self).genus(); },
      "The number of handles.");
  solid.def_property_readonly(
      "vertex_count", [](const SolidHandle& self) { return held(self).vertex_count(); },
      "The points where faces of all three axes meet.");
  solid.def_property_readonly(
      "is_sphere", [](const SolidHandle& self) { return held(self).is_sphere(); },
      "Whether it has neither handles nor contacts, as the routers need.");
  solid.def_property_readonly(
      "decimals", [](const SolidHandle& self) { return held(self).grid().decimals; },
      "The numbers in `boxes` and `faces` are in units of 10**-decimals.");
  solid.def_property_readonly("boxes", boxes_of,
                              "Rows x0, y0, z0, x1, y1, z1 of boxes that fill it without overlap.");
  solid.def_property_readonly("faces", faces_of,
                              "Rows x0, y0, z0, x1, y1, z1, n of rectangles that tile its surface. "
                              "DIRECTIONS[n] points outwards.");
  solid.def(
      "save",
      [](const SolidHandle& self, const std::filesystem::path& path) {
        warn(unlocked([&] { return save_solid(held(self), path); }));
      },
      "path"_a,
      "Writes .off, .obj, .stl, .ply, .fold or .csv, or a picture as .svg, .pdf or .png.");
  solid.def("_repr_png_", [](const SolidHandle& self) { return preview_of(held(self)); });
  solid.def("__repr__", [](const SolidHandle& self) {
    return fmt::format("<Solid of genus {} with {} vertices>", held(self).genus(),
                       held(self).vertex_count());
  });
  solid.def(
      "__eq__", [](const SolidHandle& a, const SolidHandle& b) { return b && held(a) == *b; },
      py::is_operator());
  solid.def("__hash__", [](const SolidHandle& self) { return study::fingerprint(held(self)); });
  solid.def("__reduce__", [](const SolidHandle& self) {
    return py::make_tuple(py::type::of<Solid>(),
                          py::make_tuple(boxes_of(self), held(self).grid().decimals));
  });
}

}  // namespace

void add_solids(py::module_& module) {
  using namespace py::literals;
  add_solid_class(module);
  module.def(
      "read",
      [](const std::filesystem::path& path, const Length& tolerance, const Length& cube_size,
         const Part& part, bool fill_cavities, const std::optional<std::string>& format,
         const std::optional<std::string>& binvox_order,
         const std::optional<std::vector<Word>>& columns, const Length& empty) {
        ReadSettings settings = settings_of(tolerance, part, fill_cavities);
        settings.cube_size = length_text(cube_size);
        settings.format = format;
        settings.binvox_order = binvox_order;
        for (const Word& column : columns.value_or(std::vector<Word>()))
          settings.columns.push_back(text_of(column));
        settings.empty = length_text(empty);
        return loaded_by([&] { return load_solid(path, settings); });
      },
      "path"_a, py::kw_only(), "tolerance"_a = py::none(), "cube_size"_a = py::none(),
      "part"_a = py::none(), "fill_cavities"_a = false, "format"_a = py::none(),
      "binvox_order"_a = py::none(), "columns"_a = py::none(), "empty"_a = py::none(),
      "Reads a solid from a mesh, voxels or a list. The options are those of docs/user/input.md.");
  module.def(
      "generate",
      [](const std::string& family, std::int64_t size, std::uint64_t seed, int symmetry) {
        const Unlocked guard;
        check_size(family_named(family), size);
        return std::make_shared<Solid>(
            generate_solid(family_named(family), static_cast<int>(size), seed, symmetry));
      },
      "family"_a, "size"_a, "seed"_a = 1, "symmetry"_a = 0,
      "A solid of one of the `families()`, under one of the cube's symmetries from 0 to 47.");
  module.def(
      "families",
      [] {
        py::dict summaries;
        for (const Family& family : all_families())
          summaries[to_python(family.name)] = family.summary;
        return summaries;
      },
      "The names that `generate` takes, each with a summary.");
}

}  // namespace orthounfold::python
