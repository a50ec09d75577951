#include "python/binding/classes.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace orthounfold::python;
  module.doc() = "The compiled half of orthounfold.";
  module.attr("__version__") = ORTHOUNFOLD_VERSION;
  translate_errors();
  add_solids(module);
  add_nets(module);
  add_algorithms(module);
  add_harness(module);
}
