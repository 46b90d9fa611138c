# What the properties, the soak and the mutants share. Unlike the tests, it is where time goes.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(test_trials STATIC ${sources})
target_compile_options(test_trials PRIVATE -O1)
target_link_libraries(test_trials PUBLIC congest_check test_support Threads::Threads PRIVATE fmt::fmt)
