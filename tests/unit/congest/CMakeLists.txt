congest_test(congest congest_congest Threads::Threads)

# Each program in refused/ breaks a rule that the types carry. Its first line quotes the
# compiler's complaint, so failing to compile for another reason does not pass.
find_files(programs refused/*.cpp.in)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  file(STRINGS ${program} complaint LIMIT_COUNT 1)
  string(REPLACE "// " "" complaint "${complaint}")
  add_test(NAME refuses-${name} COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only
                                        -I${PROJECT_SOURCE_DIR}/src -x c++ ${program})
  set_tests_properties(refuses-${name} PROPERTIES PASS_REGULAR_EXPRESSION "${complaint}"
                                                  LABELS compiler)
endforeach()
