congest_test(report congest_report)
