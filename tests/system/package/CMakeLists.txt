# The consumer within this build; `./run package --test` builds it from outside.
add_executable(consumer consumer/consumer.cpp)
target_link_libraries(consumer PRIVATE congest_apsp::congest_apsp)
add_dependencies(tests consumer)
add_test(NAME public-headers COMMAND consumer)

# Both archives link, whole, into a shared object.
if(NOT APPLE)
  add_library(shared-consumer SHARED consumer/consumer.cpp)
  target_link_libraries(shared-consumer PRIVATE
                        "$<LINK_LIBRARY:WHOLE_ARCHIVE,congest_apsp_program,congest_apsp_library>")
  set_target_properties(shared-consumer PROPERTIES EXPORT_COMPILE_COMMANDS OFF
                        LINK_LIBRARY_OVERRIDE "WHOLE_ARCHIVE,congest_apsp_library")
  add_dependencies(tests shared-consumer)
endif()

add_executable(released released.cpp)
target_link_libraries(released PRIVATE congest_apsp::congest_apsp)
add_dependencies(tests released)
add_test(NAME released-names COMMAND released)
