# shellcheck shell=bash
# search for systems of paths with the least share of good sets (see --help)

build_tests congest-scarce
exec "$build/congest-scarce" scarce "$@"
