# The C++ side of the comparison with the Coq certificate. Only `./run proofs` builds it.
add_library(model_cases OBJECT EXCLUDE_FROM_ALL cases.cpp main.cpp verdict_cases.cpp)
target_include_directories(model_cases PRIVATE ../..)
target_link_libraries(model_cases PUBLIC congest_algorithms fmt::fmt)

add_executable(model-cases EXCLUDE_FROM_ALL)
target_link_libraries(model-cases PRIVATE model_cases)

# A row may say "inf" though an arc reaches its target.
include(../../support/planted_fault.cmake)
planted_fault(model-cases-wrong-verdicts model_cases check/certificate/certificate.cpp check/certificate/certificate.hpp
              "if (offer < 0)" "if (offer < 0 && route.reachable())")
add_custom_target(model DEPENDS model-cases model-cases-wrong-verdicts)
