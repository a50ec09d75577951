#include "python/binding/arrays.hpp"

#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/mesh/raw_mesh.hpp"

namespace orthounfold::python {
namespace {

/// numpy can show an array of any size without holding it, so the size is checked before a copy.
constexpr py::ssize_t most_numbers = py::ssize_t{1} << 30;

constexpr double least_inexact_float = 0x1p53;

[[noreturn]] void refuse_array(const std::string& name, const std::string& cause) {
  throw Error(ErrorKind::usage, fmt::format("{}: {}", name, cause));
}

std::string text_of(const py::handle& value) { return py::str(value); }

py::array as_array(const py::handle& given, const std::string& name) {
  const py::module_ numpy = py::module_::import("numpy");
  if (numpy.attr("ma").attr("is_masked")(given).cast<bool>())
    refuse_array(name, "some entries are masked; say what they are, with its method filled");
  py::array array;
  try {
    array = numpy.attr("asarray")(given);
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_TypeError)) throw;
    refuse_array(name, "this is no array: " + text_of(error.value()));
  }
  if (array.size() > most_numbers)
    throw Error(ErrorKind::limit,
                fmt::format("{}: {} entries are past the limit of 2^30", name, array.size()));
  return array;
}

template <class Number>
std::vector<Number> copy_of(const py::array& array) {
  const py::array_t<Number, py::array::c_style | py::array::forcecast> plain(array);
  return {plain.data(), plain.data() + plain.size()};
}

}  // namespace

Rows::Rows(const py::handle& given, std::string name, std::size_t width) : name_(std::move(name)) {
  const py::array array = as_array(given, name_);
  width_ = width;
  if (array.ndim() > 0 && array.shape(0) == 0) return;
  size_ = array.ndim() < 2 ? 0 : static_cast<std::size_t>(array.shape(0));
  width_ = size_ == 0 ? 0 : static_cast<std::size_t>(array.size()) / size_;
  const bool is_corners = array.ndim() == 3 && width == 6 && array.shape(2) == 3;
  if ((array.ndim() != 2 && !is_corners) || width_ == 0 || (width != any_width && width_ != width))
    refuse_array(name_, fmt::format("the shape must be (n, {}), not {}",
                                    width == any_width ? "k" : std::to_string(width),
                                    text_of(array.attr("shape"))));
  const char kind = array.dtype().kind();
  if (kind == 'i' || (kind == 'u' && array.itemsize() < 8)) {
    narrow_ = copy_of<std::int64_t>(array);
  } else if (kind == 'f' && array.itemsize() <= 8) {
    floats_ = copy_of<double>(array);
  } else if (kind == 'u' || kind == 'O') {
    read_objects(array);
  } else {
    refuse_array(name_, "it must hold integers or floats, not " + text_of(array.dtype()));
  }
}

void Rows::read_objects(const py::array& array) {
  constexpr int most_bits = 126;
  for (const py::handle item : array.attr("ravel")().attr("tolist")()) {
    const std::size_t row = wide_.size() / width_;
    if (PyIndex_Check(item.ptr()) == 0)
      fail(row, "an array of objects must hold integers, not " +
                    text_of(item.get_type().attr("__name__")));
    const py::object number = py::module_::import("operator").attr("index")(item);
    if (number.attr("bit_length")().cast<std::size_t>() > most_bits)
      fail(row, "a number is past the limit of 10^37", ErrorKind::limit);
    const py::object high = number >> py::int_(64);
    const py::object low = number & py::int_(~std::uint64_t{0});
    wide_.push_back(Int128{high.cast<std::int64_t>()} * (Int128{1} << 64) +
                    low.cast<std::uint64_t>());
  }
}

Int128 Rows::whole(std::size_t row, std::size_t column, Int128 most) const {
  const std::size_t at = row * width_ + column;
  Int128 number = 0;
  if (has_floats()) {
    const double value = floats_[at];
    if (!std::isfinite(value) || value != std::floor(value))
      fail(row, fmt::format("{} is no whole number", value));
    if (std::abs(value) >= least_inexact_float)
      fail(row, fmt::format("the float {} is too large to be exact; use integers", value));
    number = static_cast<Int128>(value);
  } else {
    number = wide_.empty() ? narrow_[at] : wide_[at];
  }
  if (detail::magnitude(number) > most)
    fail(row, fmt::format("{} is past the limit of {}", number, most), ErrorKind::limit);
  return number;
}

detail::Decimal Rows::exact(std::size_t row, std::size_t column) const {
  if (!has_floats()) return detail::Decimal::of(whole(row, column, max_coordinate));
  const double value = floats_[row * width_ + column];
  if (!std::isfinite(value)) fail(row, fmt::format("{} is no coordinate", value));
  const detail::Decimal number = detail::Decimal::shortest(value);
  if (!detail::is_coordinate(number))
    fail(row, fmt::format("{} is past the limit of 10^18", value), ErrorKind::limit);
  return number;
}

void Rows::fail(std::size_t row, const std::string& cause, ErrorKind kind) const {
  throw Error(kind, fmt::format("{}: {}", name_, cause), fmt::format("row {}", row));
}

Voxels voxels_in(const py::handle& given, const py::object& empty) {
  const std::string name = "voxels";
  const py::array array = as_array(given, name);
  if (array.ndim() != 3)
    refuse_array(name,
                 "the array must have three axes, not the shape " + text_of(array.attr("shape")));
  const char kind = array.dtype().kind();
  if (std::string_view("biuf").find(kind) == std::string_view::npos)
    refuse_array(name, "it must hold booleans or numbers, not " + text_of(array.dtype()));
  if (array.size() == 0) return {};
  const double blank = empty.is_none() ? 0 : py::float_(empty).cast<double>();
  const py::array filled =
      std::isnan(blank)
          ? array.attr("__eq__")(array)
          : array.attr("__ne__")(empty.is_none() ? py::object(py::int_(0)) : py::float_(blank));
  const auto any = [](const py::object& mask) { return mask.attr("any")().cast<bool>(); };
  if (empty.is_none() && ((kind == 'f' && any(filled & array.attr("__ne__")(1))) ||
                          (kind == 'i' && any(array.attr("__lt__")(0)))))
    refuse_array(name,
                 "it has negative numbers, NaN or floats other than 0 and 1, so it is not clear "
                 "which voxels are filled; pass a mask, such as array > 0.5, or the keyword empty");
  if (kind != 'b' && filled.attr("all")().cast<bool>() &&
      !array.attr("min")().equal(array.attr("max")()))
    warn(
        {"no entry is empty, so the solid is the whole box; if a value means empty space, name it "
         "with the keyword empty"});
  const auto side = [&](py::ssize_t axis) { return static_cast<Rank>(array.shape(axis)); };
  return {copy_of<std::uint8_t>(filled), {side(0), side(1), side(2)}};
}

py::array table_of(const std::vector<std::int64_t>& numbers, std::size_t width) {
  py::array table = py::array_t<std::int64_t>({numbers.size() / width, width}, numbers.data());
  table.attr("setflags")(py::arg("write") = false);
  return table;
}

}  // namespace orthounfold::python
