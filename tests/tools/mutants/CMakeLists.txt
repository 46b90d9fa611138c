add_library(mutant_detector STATIC detector.cpp)
target_link_libraries(mutant_detector PUBLIC test_trials)
add_executable(mutant-detector)
target_sources(mutant-detector PRIVATE $<TARGET_OBJECTS:mutant_detector>)
target_link_libraries(mutant-detector PRIVATE test_trials)
add_dependencies(tests mutant-detector)

# `./run mutants` links the same program again, with faulty objects in front. It reads the compiler
# and the libraries here, one to a line.
set(link_line ${CMAKE_CXX_COMPILER})
foreach(library mutant_detector test_trials congest_algorithms congest_check congest_steps
                congest_apsp congest_primitives congest_congest congest_io congest_graph fmt::fmt)
  list(APPEND link_line $<TARGET_LINKER_FILE:${library}>)
endforeach()
list(JOIN link_line "\n" link_line)
file(GENERATE OUTPUT link-line.txt CONTENT "${link_line}\n")
