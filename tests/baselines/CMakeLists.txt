congest_test(baselines congest_cli test_trials)
