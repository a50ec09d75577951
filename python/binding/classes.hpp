#pragma once

// The two classes of the package, and the parts of the module.

#include <memory>
#include <string>

#include "orthounfold/unfolder/interface.hpp"
#include "python/binding/calls.hpp"

namespace orthounfold::python {

// Neither changes once it is made, so any thread may use it without the interpreter's lock.

using SolidHandle = std::shared_ptr<Solid>;

struct KeptNet {
  Outcome outcome;
  SolidHandle solid;  ///< Null if it is not known.
  std::string maker;
};

using NetHandle = std::shared_ptr<KeptNet>;

/// Arguments are taken as handles, since pybind11 checks only for those that the object has been
/// constructed. This throws a TypeError for None.
template <class Value>
const Value& held(const std::shared_ptr<Value>& handle) {
  if (!handle) throw py::type_error("None is neither a Solid nor a Net");
  return *handle;
}

void add_solids(py::module_& module);
void add_nets(py::module_& module);
void add_algorithms(py::module_& module);
void add_harness(py::module_& module);

}  // namespace orthounfold::python
