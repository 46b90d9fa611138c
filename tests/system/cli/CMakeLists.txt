find_package(nlohmann_json REQUIRED)
congest_test(cli congest_cli nlohmann_json::nlohmann_json)
add_dependencies(test-cli congest-apsp)
