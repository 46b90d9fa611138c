# shellcheck shell=bash
# run the counterexample of one erratum, E1 to E10, and print what it measures

[[ $# == 1 && $1 =~ ^E([1-9]|10)$ ]] || fail "usage: ./run erratum E1|E2|...|E10"
[[ -x $build/test-steps ]] ||
  echo "run: building the tests of the steps, which takes a few minutes the first time" >&2
build_tests test-steps
status=0
output=$("$build/test-steps" --gtest_color=no --gtest_filter="Erratum$1.*" 2>&1) || status=1
# The tests mark what they have measured. GoogleTest passes when its filter matches nothing.
if ((status != 0)) || ! sed -n 's/^measured: //p' <<<"$output" | grep .; then
  printf '%s\n\n%s: the counterexample does not behave as the erratum says\n' "$output" "$1"
  exit 1
fi
