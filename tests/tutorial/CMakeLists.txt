# The tutorial of docs/library.md, built against the public headers alone.
add_executable(tutorial ${PROJECT_SOURCE_DIR}/docs/examples/election.cpp)
target_link_libraries(tutorial PRIVATE congest_apsp::congest_apsp rapidcheck)
add_dependencies(tests tutorial)
add_test(NAME tutorial COMMAND tutorial)
set_tests_properties(
  tutorial PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 PASS_REGULAR_EXPRESSION
                      "99 rounds, 5200 messages" FAIL_REGULAR_EXPRESSION Falsifiable)
