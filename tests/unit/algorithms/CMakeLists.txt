congest_test(algorithms test_trials)
