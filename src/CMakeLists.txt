find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(EXPAT REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
set(io_libraries EXPAT::EXPAT ZLIB::ZLIB Iconv::Iconv ${UTF8PROC_LIBRARY})

set(record_file ${PROJECT_SOURCE_DIR}/proofs-notes/coq/checked.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${record_file})
file(READ ${record_file} record)

set(library_layers graph congest primitives apsp steps check algorithms io)
set(layers ${library_layers} verify)
# A project that fetches this one needs CLI11 only for congest_apsp::program.
if(PROJECT_IS_TOP_LEVEL)
  find_package(CLI11 REQUIRED)
else()
  find_package(CLI11 QUIET)
endif()
if(CLI11_FOUND)
  list(APPEND layers report study)
endif()

# Most of a file's compile time goes into headers, so sources are read in batches.
function(compile_in_batches target)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 22)
  endif()
endfunction()
set_source_files_properties(check/certificate/certificate.cpp algorithms/algorithms.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One library per folder, on top of those before it, so that a test builds only what it uses. The
# readers and writers need only the graphs.
set(below "")
foreach(layer IN LISTS layers)
  find_files(sources RECURSE ${layer}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/mpi/[^/]*$")
  add_library(congest_${layer} STATIC ${sources})
  target_compile_features(congest_${layer} PUBLIC cxx_std_20)
  target_include_directories(congest_${layer} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  target_link_libraries(congest_${layer} PRIVATE Boost::headers fmt::fmt)
  if(layer STREQUAL io)
    target_link_libraries(congest_io PUBLIC congest_graph)
  else()
    target_link_libraries(congest_${layer} PUBLIC ${below})
  endif()
  # `./run mutants` and `./run coverage` ask for the tests, and replace objects of these layers.
  if(NOT (CONGEST_TESTS STREQUAL ON AND layer MATCHES "primitives|apsp|steps|algorithms"))
    compile_in_batches(congest_${layer})
  endif()
  if(layer STREQUAL io)
    target_link_libraries(congest_io PRIVATE ${io_libraries} nlohmann_json::nlohmann_json)
    target_include_directories(congest_io SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
  elseif(layer STREQUAL check)
    target_link_libraries(congest_check PRIVATE Threads::Threads)
    include(check/rests_on.cmake)
  elseif(layer STREQUAL report)
    target_link_libraries(congest_report PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
    include(report/page/embed.cmake)
  elseif(layer STREQUAL study)
    target_link_libraries(congest_study PRIVATE Threads::Threads)
    include(study/build_id.cmake)
  endif()
  list(PREPEND below congest_${layer})
endforeach()

include(packaging/library.cmake)
if(NOT CLI11_FOUND)
  return()
endif()

# All of the program but its main, which a cluster replaces.
find_files(sources cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "main\\.cpp$")
configure_file(cli/machine_proofs.cpp.in machine_proofs.cpp @ONLY)
add_library(congest_cli STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/machine_proofs.cpp)
target_link_libraries(congest_cli PUBLIC ${below} PRIVATE CLI11::CLI11 fmt::fmt Threads::Threads
                                                          Boost::headers nlohmann_json::nlohmann_json)
include(cli/proof_notes.cmake)
compile_in_batches(congest_cli)
# Parsing the arguments takes no time, and optimising CLI11 would.
set_source_files_properties(
  cli/command_line.cpp PROPERTIES COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS
                                                      CONGEST_VERSION="${PROJECT_VERSION}")

include(packaging/program.cmake)
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(congest_verify congest_report congest_study congest_cli congest_apsp_program
                        PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

add_executable(congest-apsp cli/main.cpp)
target_link_libraries(congest-apsp PRIVATE congest_cli)

if(CONGEST_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED COMPONENTS CXX)
  add_executable(congest-apsp-mpi cli/mpi/main.cpp congest/mpi/mpi_cluster.cpp)
  target_link_libraries(congest-apsp-mpi PRIVATE congest_cli MPI::MPI_CXX)
endif()

add_subdirectory(packaging)
