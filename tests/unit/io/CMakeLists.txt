find_package(ZLIB REQUIRED)
congest_test(io congest_io ZLIB::ZLIB)
