#pragma once

// The way from Python into the library and back: the interpreter's lock, errors and warnings.

#include <string>
#include <string_view>
#include <vector>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include "orthounfold/core/big_int.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/core/types.hpp"

namespace orthounfold::python {

namespace py = pybind11;

/// While this lives, other Python threads run, and Ctrl-C ends the work at its next report of
/// progress. No Python object may be touched.
class Unlocked {
 public:
  Unlocked();
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  Unlocked(Unlocked&&) = delete;
  Unlocked& operator=(Unlocked&&) = delete;
  ~Unlocked();

 private:
  detail::Gauge gauge_;
  detail::Gauge* outer_;
  py::gil_scoped_release release_;
};

template <class Work>
auto unlocked(Work work) {
  const Unlocked guard;
  return work();
}

/// A class of orthounfold._values.
py::object value_class(const char* name);

/// Any bytes will do.
py::str to_python(std::string_view text);
py::object to_python(const BigInt& number);

void warn(const std::vector<std::string>& notes);

/// Raises an Error or a NoNet.
[[noreturn]] void raise_error(const char* class_name, std::string_view message,
                              std::string_view kind);

/// Makes each Error of the library an exception of the package.
void translate_errors();

}  // namespace orthounfold::python
