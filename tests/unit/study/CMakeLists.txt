congest_test(study congest_cli)
add_test(NAME study-build-id COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/build_id_test.sh ${CMAKE_COMMAND}
                                  -G ${CMAKE_GENERATOR} -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM})
