# The C++ around the program that is extracted from Coq. Only `./run twin` builds it.
find_files(sources *.cpp)
add_library(twin_commands OBJECT EXCLUDE_FROM_ALL ${sources})
set_target_properties(twin_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(twin_commands PRIVATE -O1)
find_package(Threads REQUIRED)
target_link_libraries(twin_commands PUBLIC congest_cli test_trials Boost::headers fmt::fmt
                                           Threads::Threads)

add_executable(twin EXCLUDE_FROM_ALL)
target_link_libraries(twin PRIVATE twin_commands)

# The wave that clears a bottleneck's descendants carries the wrong id, which no node reads.
include(../../support/planted_fault.cmake)
planted_fault(twin-with-fault twin_commands steps/delivery/bottlenecks.cpp
              steps/delivery/bottlenecks.cpp "tree, cut}" "tree, node.id()}")
