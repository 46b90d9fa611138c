# The library as users see it: one archive, and the headers of src/ as <congest_apsp/...>. Headers
# include each other by relative paths, so no other name enters a user's include path.
set(include_root ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${include_root})
if(NOT IS_SYMLINK ${include_root}/congest_apsp)
  file(REMOVE_RECURSE ${include_root}/congest_apsp) # Older builds kept copies here.
endif()
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src ${include_root}/congest_apsp SYMBOLIC)

add_library(congest_apsp_library STATIC)
add_library(congest_apsp::congest_apsp ALIAS congest_apsp_library)
foreach(layer IN LISTS library_layers)
  target_sources(congest_apsp_library PRIVATE $<TARGET_OBJECTS:congest_${layer}>)
endforeach()
set_target_properties(
  congest_apsp_library
  PROPERTIES OUTPUT_NAME congest_apsp EXPORT_NAME congest_apsp LINKER_LANGUAGE CXX
             ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_compile_features(congest_apsp_library PUBLIC cxx_std_20)
target_include_directories(congest_apsp_library SYSTEM INTERFACE $<BUILD_INTERFACE:${include_root}>)
target_link_libraries(congest_apsp_library PRIVATE fmt::fmt Threads::Threads ${io_libraries})
