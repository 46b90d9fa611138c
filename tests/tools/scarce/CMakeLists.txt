add_executable(congest-scarce main.cpp)
target_link_libraries(congest-scarce PRIVATE test_trials congest_cli fmt::fmt)
add_dependencies(tests congest-scarce)
add_test(NAME scarce COMMAND congest-scarce scarce --bits 5 --starts 2)
