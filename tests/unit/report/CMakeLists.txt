congest_test(report congest_report test_trials)
