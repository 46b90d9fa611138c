congest_test(study congest_cli)
