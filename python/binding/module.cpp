#include "python/binding/classes.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace orthounfold::python;
#if PYBIND11_VERSION_HEX < 0x020C0000
  if (!py::module_::import("numpy").attr("__version__").cast<std::string>().starts_with("1."))
    throw py::import_error("this build has a pybind11 before 2.12, which cannot work with numpy 2");
#endif
  module.doc() = "The compiled half of orthounfold.";
  module.attr("__version__") = ORTHOUNFOLD_VERSION;
  translate_errors();
  add_solids(module);
  add_nets(module);
  add_algorithms(module);
  add_harness(module);
}
