congest_test(io congest_io)
