congest_test(trace congest_report)
add_dependencies(test-trace congest-apsp)
