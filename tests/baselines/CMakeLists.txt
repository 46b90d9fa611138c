congest_test(baselines test_trials)
