congest_test(steps test_trials)
# These go through whole sample spaces.
set_source_files_properties(sample_space_test.cpp PROPERTIES COMPILE_OPTIONS -O1)
