add_executable(congest-soak main.cpp)
target_link_libraries(congest-soak PRIVATE test_trials congest_cli fmt::fmt)
add_dependencies(tests congest-soak)
add_test(NAME soak COMMAND congest-soak soak --graphs 400 --seed 1 --jobs 1 --shard 2/2)
