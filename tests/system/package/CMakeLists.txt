# The consumer within this build; `./run package --test` builds it from outside.
add_executable(consumer consumer/consumer.cpp)
target_link_libraries(consumer PRIVATE congest_apsp::congest_apsp)
add_dependencies(tests consumer)
add_test(NAME public-headers COMMAND consumer)

add_executable(released released.cpp)
target_link_libraries(released PRIVATE congest_apsp::congest_apsp)
add_dependencies(tests released)
add_test(NAME released-names COMMAND released)
