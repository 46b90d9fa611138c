# The tutorials of docs/library.md, built against the public headers alone.
set(CONGEST_TUTORIAL ${PROJECT_SOURCE_DIR}/docs/library.md)
include(../package/consumer/tutorial.cmake)
add_dependencies(tests solve-example flood flood-with-bug own_blockers k_sources election)
add_test(NAME tutorial COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/try_tutorial.sh ${PROJECT_BINARY_DIR})
