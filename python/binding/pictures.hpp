#pragma once

#include "python/binding/classes.hpp"

namespace orthounfold::python {

/// A PNG for a notebook, or None if it would be too large.
py::object preview_of(const Solid& solid);
py::object preview_of(const KeptNet& net);

}  // namespace orthounfold::python
