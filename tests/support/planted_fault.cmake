# planted_fault(PROGRAM OBJECTS UNIT FILE RIGHT WRONG) links the library OBJECTS into a PROGRAM in
# which src/FILE says WRONG for RIGHT. UNIT is FILE itself, or the one source file that uses the
# changed part of that header. The linker takes its object in place of the library's.
function(planted_fault program objects unit file right wrong)
  set(shadow ${CMAKE_CURRENT_BINARY_DIR}/${program}-sources)
  set(src ${PROJECT_SOURCE_DIR}/src)
  set(plant ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plant.cmake)
  add_custom_command(
    OUTPUT ${shadow}/${file}
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${src}/${file} -DCOPY=${shadow}/${file} "-DRIGHT=${right}"
            "-DWRONG=${wrong}" -P ${plant}
    DEPENDS ${src}/${file} ${plant}
    VERBATIM)
  add_executable(${program} EXCLUDE_FROM_ALL ${shadow}/${file})
  if(NOT unit STREQUAL file)
    target_sources(${program} PRIVATE ${src}/${unit})
  endif()
  target_include_directories(${program} BEFORE PRIVATE ${shadow})
  # A copied header still finds the headers that it names by relative paths.
  cmake_path(GET file PARENT_PATH folder)
  target_compile_options(${program} PRIVATE -iquote${src}/${folder})
  target_compile_options(${program} PRIVATE -w)
  target_link_libraries(${program} PRIVATE ${objects})
  set_target_properties(${program} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()
