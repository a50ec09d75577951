#pragma once

// From whatever a caller passes for an array to exact numbers, and back.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <pybind11/numpy.h>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/solid/solid.hpp"
#include "python/binding/calls.hpp"

namespace orthounfold::python {

/// A copy of an array of numbers with one row for each item. Its functions throw a usage error that
/// names the array, and the row where there is one.
class Rows {
 public:
  static constexpr std::size_t any_width = 0;

  /// A row may itself have several axes, as a box of 2 by 3 has.
  Rows(const py::handle& given, std::string name, std::size_t width);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] bool has_floats() const { return !floats_.empty(); }

  /// A float must be whole, and small enough to be exact. Throws a limit error past `most`.
  [[nodiscard]] Int128 whole(std::size_t row, std::size_t column, Int128 most) const;

  /// A coordinate. A float counts as the shortest decimal that reads back as it.
  [[nodiscard]] detail::Decimal exact(std::size_t row, std::size_t column) const;

  [[noreturn]] void fail(std::size_t row, const std::string& cause,
                         ErrorKind kind = ErrorKind::usage) const;

 private:
  void read_objects(const py::array& array);

  std::string name_;
  std::size_t size_ = 0;
  std::size_t width_ = 0;

  // At most one of these is in use.
  std::vector<std::int64_t> narrow_;
  std::vector<Int128> wide_;
  std::vector<double> floats_;
};

struct Voxels {
  std::vector<std::uint8_t> filled;
  GridPoint sides{};
};

/// Of three axes. Unless told the value of empty space, it refuses what looks like a density or a
/// distance, and not like a mask or a palette.
Voxels voxels_in(const py::handle& given, const py::object& empty);

/// A read-only array of 64-bit integers.
py::array table_of(const std::vector<std::int64_t>& numbers, std::size_t width);

}  // namespace orthounfold::python
