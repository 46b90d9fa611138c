if(APPLE)
  message(STATUS "No tests of output files: the linker of macOS has no --wrap")
  return()
endif()
congest_test(output congest_io)
# file_system.cpp stands in for these system calls.
target_link_options(test-output PRIVATE
                    LINKER:--wrap=open,--wrap=link,--wrap=rename,--wrap=fsync,--wrap=ftruncate)
