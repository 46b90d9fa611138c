# A user's project. It finds the installed library, or fetches the repository CONGEST_GIT_URL.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(CONGEST_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(congest_apsp GIT_REPOSITORY ${CONGEST_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(congest_apsp)
else()
  find_package(congest_apsp 1.0 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE congest_apsp::congest_apsp)

if(CONGEST_TUTORIAL)
  include(tutorial.cmake)
endif()
