# Debian's numpy and pytest belong to its own Python, which need not be the first on the path.
find_program(Python_EXECUTABLE python3 HINTS /usr/bin DOC "The Python that gets the module")
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

# The package lies whole in this folder of the build, so that it can be imported from there.
set(ORTHOUNFOLD_PYTHON_PACKAGE ${CMAKE_CURRENT_BINARY_DIR}/orthounfold CACHE PATH "Where the module goes")
file(GLOB package_files CONFIGURE_DEPENDS orthounfold/*.py orthounfold/*.pyi orthounfold/py.typed)
foreach(file IN LISTS package_files)
  cmake_path(GET file FILENAME name)
    configure_file(${file} ${ORTHOUNFOLD_PYTHON_PACKAGE}/${name} COPYONLY)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS binding/*.cpp)
pybind11_add_module(orthounfold_python NO_EXTRAS ${sources})
orthounfold_strict(orthounfold_python)
set_target_properties(orthounfold_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${ORTHOUNFOLD_PYTHON_PACKAGE})
target_compile_definitions(orthounfold_python PRIVATE ORTHOUNFOLD_VERSION="${PROJECT_VERSION}")
target_include_directories(orthounfold_python PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(orthounfold_python PRIVATE orthounfold::harness orthounfold::draw fmt::fmt)

if(ORTHOUNFOLD_TESTS)
  add_test(NAME Python.Package
    COMMAND ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/tests)
  set_tests_properties(Python.Package PROPERTIES COST 60
    ENVIRONMENT "PYTHONPATH=${ORTHOUNFOLD_PYTHON_PACKAGE}/..")
endif()
if(ORTHOUNFOLD_BENCHMARKS)
  add_dependencies(bench-goals orthounfold_python)
  set_property(SOURCE ${PROJECT_SOURCE_DIR}/bench/goals/python.cpp TARGET_DIRECTORY bench-goals
    PROPERTY COMPILE_DEFINITIONS ORTHOUNFOLD_PYTHON="${Python_EXECUTABLE}"
      ORTHOUNFOLD_PYTHON_PATH="${ORTHOUNFOLD_PYTHON_PACKAGE}/.."
      ORTHOUNFOLD_PYTHON_SCRIPT="${PROJECT_SOURCE_DIR}/bench/goals/python_calls.py")
endif()
