# The tests of the algorithm once more, with a traced copy of its sources linked in front of the
# library. Nothing else is compiled again.
find_files(sources RECURSE IN ${PROJECT_SOURCE_DIR}/src steps/*.cpp algorithms/paper/*.cpp apsp/solve.cpp)
list(FILTER sources EXCLUDE REGEX "/src/steps/(sampling|searches)/") # Only the rivals use these.
add_library(traced_apsp OBJECT EXCLUDE_FROM_ALL ${sources})
target_compile_options(traced_apsp PRIVATE --coverage -fprofile-update=atomic)
target_link_libraries(traced_apsp PRIVATE congest_primitives Boost::headers fmt::fmt)
set_target_properties(traced_apsp PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_executable(
  traced-tests EXCLUDE_FROM_ALL $<TARGET_OBJECTS:traced_apsp> $<TARGET_OBJECTS:test-steps>
                                $<TARGET_OBJECTS:test-properties> $<TARGET_OBJECTS:test-algorithms>
                                $<TARGET_OBJECTS:test-extending>)
add_dependencies(traced-tests test-steps test-properties test-algorithms test-extending)
target_link_options(traced-tests PRIVATE --coverage)
target_link_libraries(traced-tests PRIVATE test_trials GTest::gmock GTest::gtest_main rapidcheck)
