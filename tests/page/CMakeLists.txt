congest_test(page congest_report)
