# What the properties, the soak and the mutants share. Unlike the tests, it is where time goes.
find_files(sources *.cpp)
add_library(test_trials STATIC ${sources})
set_target_properties(test_trials PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(test_trials PRIVATE -O1)
target_link_libraries(test_trials PUBLIC congest_algorithms congest_io test_support Threads::Threads PRIVATE fmt::fmt)
