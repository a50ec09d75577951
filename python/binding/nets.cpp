// The class Net.

#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/draw/draw.hpp"
#include "orthounfold/io/io.hpp"
#include "python/binding/arrays.hpp"
#include "python/binding/pictures.hpp"

namespace orthounfold::python {
namespace {

/// As in a net file: x, y, z, a, b, X, Y, w, h.
constexpr std::size_t piece_columns = 9;
constexpr int direction_count = 6;

template <class Int>
std::array<Int, piece_columns> row_of(const Piece<Int>& piece) {
  return {piece.origin[0],
          piece.origin[1],
          piece.origin[2],
          static_cast<Int>(piece.a),
          static_cast<Int>(piece.b),
          piece.x,
          piece.y,
          piece.width,
          piece.height};
}

template <class Int>
BasicNet<Int> net_in(const Rows& rows, Int128 scale) {
  BasicNet<Int> net{static_cast<Int>(scale), {}};
  net.pieces.reserve(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto at = [&](std::size_t column) {
      return static_cast<Int>(rows.whole(row, column, max_wide));
    };
    const auto direction = [&](std::size_t column) {
      if (at(column) < 0 || at(column) >= direction_count)
        rows.fail(row, "a direction must be from 0 to 5, as in DIRECTIONS");
      return static_cast<Direction>(at(column));
    };
    net.pieces.push_back(
        {{at(0), at(1), at(2)}, at(5), at(6), at(7), at(8), direction(3), direction(4)});
  }
  return net;
}

NetHandle from_pieces(const py::object& pieces, const py::object& given_scale, SolidHandle solid) {
  const Rows rows(pieces, "pieces", piece_columns);
  const Int128 scale =
      Rows(py::make_tuple(py::make_tuple(given_scale)), "scale", 1).whole(0, 0, max_wide);
  if (scale <= 0) throw Error(ErrorKind::usage, "the scale must be positive");
  bool narrow = scale <= max_narrow;
  for (std::size_t i = 0; narrow && i < rows.size() * piece_columns; ++i)
    narrow =
        detail::magnitude(rows.whole(i / piece_columns, i % piece_columns, max_wide)) <= max_narrow;
  Net net = narrow ? Net(net_in<std::int64_t>(rows, scale)) : Net(net_in<Int128>(rows, scale));
  return std::make_shared<KeptNet>(KeptNet{Outcome::of(std::move(net)), std::move(solid)});
}

py::object pieces_of(const NetHandle& kept) {
  const Net& net = held(kept).outcome.net;
  if (const auto* const narrow = std::get_if<NarrowNet>(&net)) {
    std::vector<std::int64_t> numbers;
    numbers.reserve(piece_columns * narrow->pieces.size());
    for (const auto& piece : narrow->pieces)
      std::ranges::copy(row_of(piece), std::back_inserter(numbers));
    return table_of(numbers, piece_columns);
  }
  py::list numbers;
  for (const auto& piece : std::get<WideNet>(net).pieces) {
    for (const Int128 number : row_of(piece)) numbers.append(to_python(BigInt(number)));
  }
  py::object table = py::module_::import("numpy")
                         .attr("array")(numbers, "object")
                         .attr("reshape")(-1, piece_columns);
  table.attr("setflags")(py::arg("write") = false);
  return table;
}

py::object python_scale(const NetHandle& kept) {
  return to_python(BigInt(scale_of(held(kept).outcome.net)));
}

void save_kept(const NetHandle& self, const std::filesystem::path& path, const std::string& view,
               const std::optional<std::array<double, 2>>& page, std::optional<double> unit,
               bool tabs, bool legend, const std::string& font) {
  const KeptNet& kept = held(self);
  DrawSettings settings{{.unit = unit}};
  settings.choose_view(view);
  settings.choose_font(font);
  if (page) settings.choose_page(fmt::format("{}x{}", (*page)[0], (*page)[1]));
  settings.tabs = tabs;
  settings.legend = legend;
  settings.maker = kept.maker;
  settings.turn_to_failure = true;
  warn(unlocked([&] {
    NetWriter writer(path, settings);
    std::vector<std::string> notes = writer.write(kept.solid.get(), kept.outcome);
    writer.commit();
    return notes;
  }));
}

}  // namespace

void add_nets(py::module_& module) {
  using namespace py::literals;
  py::list directions;
  for (int i = 0; i < direction_count; ++i) directions.append(name_of(static_cast<Direction>(i)));
  module.attr("DIRECTIONS") = py::tuple(directions);

  py::class_<KeptNet, NetHandle> net(
      module, "Net",
      "Rectangles of a surface, each with its place in the plane. It never changes.\n\n"
      "Nothing says that it is valid; `verify` tells. Two nets are equal if they have the same "
      "pieces and scale.");
  net.attr("__module__") = "orthounfold";
  net.def(py::init(&from_pieces), "pieces"_a, "scale"_a = 1, "solid"_a = py::none(),
          "From an array like `pieces`. With its solid, its pictures show the verifier's verdict.");
  net.def_property_readonly(
      "pieces", pieces_of,
      "Rows x, y, z, a, b, X, Y, w, h of integers, in units of 1 / scale.\n\n"
      "The point (x, y, z) + s * DIRECTIONS[a] + t * DIRECTIONS[b] of the surface lies at (X + s, "
      "Y + "
      "t), for s from 0 to w and t from 0 to h. The array is a copy, of int64, or of Python's own "
      "integers if the numbers may need more.");
  net.def_property_readonly("scale", python_scale,
                            "How many of its units make one of the solid's.");
  net.def_property_readonly(
      "solid", [](const NetHandle& self) { return held(self).solid; },
      "The solid that it was made for, or None.");
  net.def(
      "save", save_kept, "path"_a, py::kw_only(), "view"_a = "net", "page"_a = py::none(),
      "unit"_a = py::none(), "tabs"_a = false, "legend"_a = true, "font"_a = "sans",
      "Writes .json, .fold or .obj, a web page as .html, or a picture as .svg, .pdf or .png.\n\n"
      "The keywords are for pictures, as in docs/user/pictures.md. `page` is a width and a height, "
      "and "
      "`unit` a length, in millimetres.");
  net.def("_repr_png_", [](const NetHandle& self) { return preview_of(held(self)); });
  net.def("__repr__", [](const NetHandle& self) {
    return fmt::format("<Net of {} pieces>", piece_count(held(self).outcome.net));
  });
  net.def("__len__", [](const NetHandle& self) { return piece_count(held(self).outcome.net); });
  net.def(
      "__eq__",
      [](const NetHandle& a, const NetHandle& b) {
        return b && widen(held(a).outcome.net) == widen(b->outcome.net);
      },
      py::is_operator());
  net.def("__reduce__", [](const NetHandle& self) {
    return py::make_tuple(py::type::of<KeptNet>(),
                          py::make_tuple(pieces_of(self), python_scale(self), held(self).solid));
  });

  module.def(
      "read_net",
      [](const std::filesystem::path& path, SolidHandle solid) {
        Net read = unlocked([&] { return read_net(path); });
        return std::make_shared<KeptNet>(
            KeptNet{Outcome::of(std::move(read)), std::move(solid), path.filename()});
      },
      "path"_a, "solid"_a = py::none(), "Reads a net file.");
}

}  // namespace orthounfold::python
