# Puts the proof notes into the program, for `claims`.
find_files(notes IN ${PROJECT_SOURCE_DIR}/proofs-notes *.md)
set(entries "")
foreach(note IN LISTS notes)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${note})
  cmake_path(GET note FILENAME name)
  file(READ ${note} text)
  string(APPEND entries "{\"proofs-notes/${name}\", R\"note(${text})note\"},\n")
endforeach()
configure_file(cli/proof_note_texts.cpp.in proof_note_texts.cpp @ONLY)
target_sources(congest_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/proof_note_texts.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/proof_note_texts.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
