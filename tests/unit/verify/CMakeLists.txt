congest_test(verify congest_verify)
