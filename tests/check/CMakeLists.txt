congest_test(check test_trials)
