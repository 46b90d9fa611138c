congest_test(check test_trials congest_verify)
