find_package(Boost REQUIRED)

# With CONGEST_FUZZ, fuzz-NAME is a libFuzzer program. Without, it replays inputs, as a test.
function(congest_fuzz_target name)
  add_executable(fuzz-${name} ${name}.cpp)
  target_link_libraries(fuzz-${name} PRIVATE ${ARGN} Boost::headers)
  if(CONGEST_FUZZ)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    return()
  endif()
  target_link_libraries(fuzz-${name} PRIVATE fuzz_replay)
  add_dependencies(tests fuzz-${name})
  add_test(NAME replay-${name} COMMAND fuzz-${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name})
endfunction()

if(NOT CONGEST_FUZZ)
  add_compile_options(-O0)
  add_library(fuzz_replay OBJECT replay.cpp)
  target_compile_features(fuzz_replay PRIVATE cxx_std_20)
endif()

if(CONGEST_FUZZ)
  # Tracing comparisons finds a reader's keywords. In the simulator it only takes time.
  foreach(layer congest primitives apsp steps check algorithms)
    target_compile_options(congest_${layer} PRIVATE -fno-sanitize-coverage=trace-cmp,stack-depth,indirect-calls)
  endforeach()
endif()

congest_fuzz_target(readers congest_io)
congest_fuzz_target(numbers congest_io)
congest_fuzz_target(verify congest_verify)
congest_fuzz_target(algorithm congest_algorithms congest_io)
