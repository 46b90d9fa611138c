# shellcheck shell=bash
# fail unless the tests run every line of the paper's algorithm

(($# == 0)) || fail "usage: ./run coverage"
need gcovr
build_tests traced-tests
traces=$build/tests/tools/coverage
find "$traces" -name '*.gcda' -delete
# Traced code is slow, and a few cases of each property reach every line.
slow='Giant*:Exhaustive.*:DeepGoodSets.*:ErratumE4.*:*Targets.*:*EachFamily.*:HittingSetsClosedForm.*'
slow+=':Auto.*:Tuned.*:Cluster.*:*Cluster*Gather:*Bn19Grows*:*ThirdBatch*:*PastN:*Rake*:Paper.*'
slow+=':*HostileFamily.*:*ClosedFormIsTheLower'
CONGEST_TEST_SCALE=2 RC_PARAMS=seed=1 quietly "$build/traced-tests" --gtest_filter="-$slow:Own*:Extended*"
# These add faulty algorithms to the list of all, so they need a process of their own.
quietly "$build/traced-tests" --gtest_filter='Own*'
# gcov books the clean-up after an exception to closing braces, which are not code.
# The filter is a regular expression, so it must not hold the path of the checkout.
cd "$root" || exit
gcovr --root . --filter "src/(steps/|algorithms/paper/|apsp/solve)" \
  --object-directory "$traces" "$traces" \
  --exclude-lines-by-pattern '^\s*[})]+;?\s*$' --fail-under-line 100
