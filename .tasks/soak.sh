# shellcheck shell=bash
# check every statement on fresh random graphs, or on all small ones (see --help)

build_tests congest-soak
exec "$build/congest-soak" soak "$@"
