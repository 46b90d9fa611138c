congest_test(cluster congest_report test_trials Threads::Threads)

if(CONGEST_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED COMPONENTS CXX)
  add_executable(failing-cluster EXCLUDE_FROM_ALL failing/inject.cpp
                                                  $<TARGET_OBJECTS:congest-apsp-mpi>)
  add_dependencies(failing-cluster congest-apsp-mpi)
  target_link_libraries(failing-cluster PRIVATE congest_cli MPI::MPI_CXX)
endif()
