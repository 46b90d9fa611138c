# The library as users see it: one archive and the headers of src/public.
set(staged ${PROJECT_BINARY_DIR}/include)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/*.hpp
     ${PROJECT_SOURCE_DIR}/src/*.inc)
# A program includes one of these at least, and so is rebuilt whenever any header is staged anew.
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src/public
     ${PROJECT_SOURCE_DIR}/src/public/*.hpp)
list(TRANSFORM entries PREPEND ${staged}/congest_apsp/)
add_custom_command(
  OUTPUT ${entries}
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/src -DDESTINATION=${staged} -P
          ${CMAKE_CURRENT_LIST_DIR}/stage_headers.cmake
  DEPENDS ${headers} ${CMAKE_CURRENT_LIST_DIR}/stage_headers.cmake
  COMMENT "Staging the public headers")

add_custom_target(congest_apsp_headers DEPENDS ${entries})

add_library(congest_apsp_library STATIC)
add_dependencies(congest_apsp_library congest_apsp_headers)
add_library(congest_apsp::congest_apsp ALIAS congest_apsp_library)
foreach(layer IN LISTS library_layers)
  target_sources(congest_apsp_library PRIVATE $<TARGET_OBJECTS:congest_${layer}>)
endforeach()
set_target_properties(
  congest_apsp_library
  PROPERTIES OUTPUT_NAME congest_apsp EXPORT_NAME congest_apsp LINKER_LANGUAGE CXX
             ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_compile_features(congest_apsp_library PUBLIC cxx_std_20)
target_include_directories(congest_apsp_library SYSTEM INTERFACE $<BUILD_INTERFACE:${staged}>)
target_link_libraries(congest_apsp_library PRIVATE fmt::fmt ${io_libraries})
