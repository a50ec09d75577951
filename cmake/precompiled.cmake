# Most of the time for a source file goes into the same few headers, so they are compiled once.

# GCC only warns if a target's flags do not suit them. Other compilers stop, so they go without.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

add_library(orthounfold_precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
orthounfold_strict(orthounfold_precompiled)
target_link_libraries(orthounfold_precompiled PRIVATE fmt::fmt Boost::headers)
target_precompile_headers(orthounfold_precompiled PRIVATE
  <algorithm> <filesystem> <functional> <map> <memory> <optional> <ranges> <span> <string> <variant>
  <vector> <boost/multiprecision/cpp_int.hpp> <fmt/format.h> <fmt/ranges.h>)

# The target must have the same flags, which those of CGAL are not.
function(orthounfold_use_precompiled target)
  if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(${target} REUSE_FROM orthounfold_precompiled)
  endif()
endfunction()
