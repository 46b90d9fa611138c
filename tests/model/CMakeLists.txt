# The C++ side of the comparison with the Coq definitions. Only `./run proofs` builds it.
add_library(model_cases OBJECT EXCLUDE_FROM_ALL cases.cpp main.cpp tree_cases.cpp verdict_cases.cpp)
target_include_directories(model_cases PRIVATE ..)
target_link_libraries(model_cases PUBLIC congest_algorithms fmt::fmt)

add_executable(model-cases EXCLUDE_FROM_ALL)
target_link_libraries(model-cases PRIVATE model_cases)
add_custom_target(model DEPENDS model-cases)

# planted_fault(KIND UNIT FILE RIGHT WRONG) makes model-cases-wrong-KIND, in which src/FILE says
# WRONG for RIGHT. UNIT is FILE itself, or the one source file that uses the changed part of that
# header. The linker takes its object in place of the library's.
function(planted_fault kind unit file right wrong)
  set(program model-cases-wrong-${kind})
  set(shadow ${CMAKE_CURRENT_BINARY_DIR}/wrong-${kind})
  set(src ${PROJECT_SOURCE_DIR}/src)
  add_custom_command(
    OUTPUT ${shadow}/${file}
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${src}/${file} -DCOPY=${shadow}/${file} "-DRIGHT=${right}"
            "-DWRONG=${wrong}" -P ${CMAKE_CURRENT_SOURCE_DIR}/plant.cmake
    DEPENDS ${src}/${file} plant.cmake
    VERBATIM)
  add_executable(${program} EXCLUDE_FROM_ALL ${shadow}/${file})
  if(NOT unit STREQUAL file)
    target_sources(${program} PRIVATE ${src}/${unit})
  endif()
  target_include_directories(${program} BEFORE PRIVATE ${shadow})
  target_compile_options(${program} PRIVATE -w)
  target_link_libraries(${program} PRIVATE model_cases)
  set_target_properties(${program} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  add_dependencies(model ${program})
endfunction()

# The search stops one round early.
planted_fault(trees steps/csssp/csssp.cpp steps/csssp/csssp.cpp "2 * Round{hops}"
              "2 * Round{hops} - 1")
# A load of exactly K is cut too.
planted_fault(cuts steps/delivery/bottlenecks.cpp steps/delivery/bottlenecks.cpp
              "busiest.count <= limit" "busiest.count < limit")
# The pointer stays on the tree that it has just served.
planted_fault(messages steps/delivery/round_robin.cpp steps/delivery/courier.hpp
              "pointer = tree + 1" "pointer = tree")
# A row may say "inf" though an arc reaches its target.
planted_fault(verdicts check/certificate.cpp check/certificate.hpp "if (offer < 0)"
              "if (offer < 0 && route.reachable())")
