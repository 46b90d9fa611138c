congest_test(layout)
