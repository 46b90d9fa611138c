# The runs from which `./run docs` draws the guided tour.
add_executable(tour-runs EXCLUDE_FROM_ALL runs.cpp)
target_compile_options(tour-runs PRIVATE -O0)
find_package(nlohmann_json REQUIRED)
find_package(Boost REQUIRED)
target_link_libraries(tour-runs PRIVATE congest_algorithms Boost::headers
                                        nlohmann_json::nlohmann_json)
