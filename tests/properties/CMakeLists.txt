congest_test(properties test_trials)

# Three entries for one program, so that ctest can spread it over the cores.
add_test(NAME properties-deep COMMAND test-properties --gtest_filter=Deep*)
add_test(NAME properties-giant COMMAND test-properties --gtest_filter=Giant*)
set_tests_properties(properties-deep PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
set_property(TEST properties APPEND PROPERTY ENVIRONMENT GTEST_FILTER=-Deep*:Giant*)
