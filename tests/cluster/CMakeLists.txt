congest_test(cluster congest_report Threads::Threads)
