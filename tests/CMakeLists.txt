if(CONGEST_TESTS STREQUAL AUTO)
  set(requirement QUIET)
else()
  set(requirement REQUIRED)
endif()
find_package(GTest CONFIG ${requirement})
find_package(rapidcheck CONFIG ${requirement})
if(NOT GTest_FOUND OR NOT rapidcheck_FOUND)
  message(STATUS "No tests: GoogleTest or RapidCheck is missing")
  return()
endif()
find_package(Boost REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

# The tests' own code is not where the time goes, and optimising it would double the build.
add_compile_options(-O0)
add_custom_target(tests)

add_library(test_support STATIC support/folders.cpp)
target_compile_features(test_support PUBLIC cxx_std_20)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PRIVATE CONGEST_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                CONGEST_BUILD_DIR="${PROJECT_BINARY_DIR}")

# congest_test(NAME LIBRARY...) makes the program test-NAME of the current folder's sources.
function(congest_test name)
  find_files(sources *.cpp)
  add_executable(test-${name} ${sources})
  target_link_libraries(test-${name} PRIVATE ${ARGN} test_support GTest::gmock GTest::gtest_main
                                             rapidcheck Boost::headers fmt::fmt)
  # As one file, so that GoogleTest's headers are read once.
  set_target_properties(test-${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  add_dependencies(tests test-${name})
  add_test(NAME ${name} COMMAND test-${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

find_files(folders properties/CMakeLists.txt */*/CMakeLists.txt unit/io/*/CMakeLists.txt)
foreach(folder IN LISTS folders)
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
