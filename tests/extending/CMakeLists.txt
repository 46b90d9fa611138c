# The program with the algorithm of docs/extending.md. The file and the line come from the page
# itself, and the longer list is linked in front of the library's.
set(page ${PROJECT_SOURCE_DIR}/docs/extending.md)
set(list ${PROJECT_SOURCE_DIR}/src/algorithms/list.inc)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page} ${list})
file(READ ${page} text)
file(READ ${list} listed)
string(REGEX MATCH "```cpp\n([^`]*)```" _ "${text}")
set(example "${CMAKE_MATCH_1}")
string(REGEX MATCH "CONGEST_ALGORITHM\\([a-z_]+\\)" line "${text}")
file(CONFIGURE OUTPUT flood.cpp CONTENT "@example@" @ONLY)
file(CONFIGURE OUTPUT algorithms/list.inc CONTENT "@listed@@line@\n" @ONLY)

add_executable(extended-apsp ${CMAKE_CURRENT_BINARY_DIR}/flood.cpp ../../src/algorithms/algorithms.cpp
                             ../../src/cli/main.cpp)
target_include_directories(extended-apsp BEFORE PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(extended-apsp PRIVATE congest_cli fmt::fmt)
set_target_properties(extended-apsp PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

congest_test(extending)
add_dependencies(test-extending extended-apsp)
