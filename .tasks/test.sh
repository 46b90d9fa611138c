# shellcheck shell=bash
# run the tests, and count the cases that reach each statement (arguments go to ctest)

need gnuplot-nox graphviz python3
build_tests congest-apsp tests
log=$build/Testing/Temporary/LastTest.log
rm -f "$log"
status=0
ctest --test-dir "$build" --parallel "$jobs" --output-on-failure --no-tests=error "$@" || status=1
# Only a whole run that passes has figures worth keeping.
figures=
((status != 0 || $# > 0)) || figures=$build/statements.csv
[[ ! -f $log ]] || awk -v figures="$figures" -f "$root/tests/properties/closeness.awk" \
  -f "$root/tests/properties/summary.awk" "$log"
exit "$status"
