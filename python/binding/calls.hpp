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

/// For a daemon thread that the exiting interpreter ends, by an unwinding that no C++ code
/// survives.
[[noreturn]] void wait_for_exit();

/// Holds the interpreter's lock again, inside an Unlocked.
class Relocked {
 public:
  Relocked();
  Relocked(const Relocked&) = delete;
  Relocked& operator=(const Relocked&) = delete;
  Relocked(Relocked&&) = delete;
  Relocked& operator=(Relocked&&) = delete;
  ~Relocked() { PyEval_SaveThread(); }
};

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
  PyThreadState* outer_state_;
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
