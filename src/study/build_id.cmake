# Defines study::sources_digest() in a small file of its own, so that a change compiles little else.
# The build includes this file, and runs it as a script whenever one of the sources has changed.
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH top)
include(${top}/packaging/find_files.cmake)
find_files(sources RECURSE IN ${top} *.cpp *.hpp)
set(measuring "")
foreach(source IN LISTS sources)
  cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${top})
  list(APPEND measuring ${source})
endforeach()
# Whatever is not known to leave the counts and the checks alone is in, a new folder too.
list(FILTER measuring EXCLUDE REGEX "^(io|verify|report|cli|packaging)/|^[^/]*$|^study/(curves|folder|gnuplot|plots|summary|sweep_log|tables)\\.")

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set(made ${CMAKE_CURRENT_BINARY_DIR}/build_id.cpp)
  # A source that is deleted changes only this list.
  file(CONFIGURE OUTPUT ${made}.sources CONTENT "${measuring}")
  set(make ${CMAKE_COMMAND} -DOUTPUT=${made} -P ${CMAKE_CURRENT_LIST_FILE})
  if(NOT EXISTS ${made})
    execute_process(COMMAND ${make}) # The linter reads it without a build.
  endif()
  add_custom_command(
    OUTPUT ${made}
    COMMAND ${make}
    DEPENDS ${measuring} ${made}.sources ${CMAKE_CURRENT_LIST_FILE}
    VERBATIM)
  target_sources(congest_study PRIVATE ${made})
  set_source_files_properties(${made} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  return()
endif()

set(digests "")
foreach(source IN LISTS measuring)
  file(SHA256 ${top}/${source} digest)
  string(APPEND digests "${source} ${digest}\n")
endforeach()
string(SHA256 digest "${digests}")
string(SUBSTRING ${digest} 0 16 digest)
file(WRITE ${OUTPUT} "#include \"study/build_id.hpp\"\n\n"
                     "std::string_view congest::study::sources_digest() { return \"${digest}\"; }\n")
