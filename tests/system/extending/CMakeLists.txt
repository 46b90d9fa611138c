# The program with one more algorithm, as docs/extending.md says. The longer list is linked in front
# of the library's.
set(list ${PROJECT_SOURCE_DIR}/src/algorithms/list.inc)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
file(READ ${list} listed)
file(CONFIGURE OUTPUT algorithms/list.inc CONTENT "@listed@CONGEST_ALGORITHM(flood)\n" @ONLY)
file(CONFIGURE OUTPUT flood.hpp CONTENT [[
#include "apsp/options.hpp"
namespace congest {
extern const Algorithm flood_algorithm;
}
]])

add_executable(extended-apsp ../../../docs/examples/flood.cpp ../../../src/algorithms/algorithms.cpp
                             ../../../src/cli/main.cpp)
target_include_directories(extended-apsp BEFORE PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(extended-apsp PRIVATE -include ${CMAKE_CURRENT_BINARY_DIR}/flood.hpp)
target_link_libraries(extended-apsp PRIVATE congest_cli fmt::fmt)

congest_test(extending congest_algorithms)
add_dependencies(test-extending extended-apsp)
