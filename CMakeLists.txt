cmake_minimum_required(VERSION 3.25)
# The default build is a release at -O2, since -O3 compiles longer and gains nothing here. Flags that
# the user has given stay, as this comes before project() and does not force them.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE
   AND "$ENV{CMAKE_BUILD_TYPE}" STREQUAL "")
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of the release build")
endif()
project(
  congest_apsp
  VERSION 1.0.0
  DESCRIPTION "Checked all-pairs shortest paths in the CONGEST model"
  LANGUAGES CXX)

set(CONGEST_TESTS
    AUTO
    CACHE STRING "Build the tests: ON, OFF, or AUTO for when their libraries are installed")
option(CONGEST_FUZZ "Link the fuzz targets with libFuzzer, as ./run fuzz does" OFF)
option(CONGEST_MPI "Build congest-apsp-mpi, which spreads a network over processes" OFF)
option(CONGEST_BENCH "Build the benchmarks, along with the tests" OFF)
option(CONGEST_WERROR "Treat compiler warnings as errors" $ENV{CONGEST_WERROR})

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
# The libraries can be linked into a shared object, such as a module for Python.
if(NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
# Without this option, GCC would not inline a library's functions in position-independent code.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
include(src/packaging/find_files.cmake)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers $<$<BOOL:${CONGEST_WERROR}>:-Werror>)
# GCC 12 takes every empty std::optional<Weight> for uninitialised.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
# Clang blames the caller for a deprecated function inside GCC 12's std::stable_sort.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)

add_subdirectory(src)
# The tasks of ./run own build/docs and build/fuzz, so CMake's files get folders with other names.
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(docs/site/tour tour-targets)
endif()

if(PROJECT_IS_TOP_LEVEL AND CONGEST_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL AND (CONGEST_FUZZ OR TARGET tests))
  add_subdirectory(fuzz fuzz-targets)
endif()
