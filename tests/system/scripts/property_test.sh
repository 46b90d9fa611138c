#!/usr/bin/env bash
# Runs a copy of `./run property` on the properties that are built already, whose program is $1.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"

mkdir -p bin copy/build copy/tests
cp -R "$project/run" "$project/.tasks" copy
cp -R "$project/tests/properties" copy/tests
ln -s "$1" copy/build/test-properties
printf '#!/bin/sh\necho "$*" >>calls\n' >bin/cmake
chmod +x bin/cmake
property() { CONGEST_NO_APT=1 PATH=$scratch/bin:$PATH copy/run property "$@"; }

echo "Bad usage is refused before anything is built."
expect 2 "no statement or invariant '4.60'*4.6*hitting-z" property 4.60
expect 2 'needs an id' property --cases 3
expect 2 'takes one id' property 4.6 4.7
expect 2 '--cases takes' property 4.6 --cases 0
expect 2 '--seed takes' property 4.6 --seed
expect 2 'no flag --case' property 4.6 --case 3
expect 0 'default 1*A.15' property --help
[[ ! -e calls ]] || wrong "it called cmake: $(<calls)"

echo "It draws just the cases that were asked for, and builds only the properties."
expect 0 'cases*premise hits*closest to its bound*total * 20 *of 20' property 4.6 --cases 20 --seed 7
[[ $(grep -- --build calls) == *'--target test-properties' ]] || wrong "it built: $(<calls)"

echo "The seed decides the cases."
first=$(property 3.10 --cases=12 --seed=7 2>/dev/null | tail -n +2)
[[ $first == *', at most '* ]] || wrong "no bound in: $first"
[[ $first == "$(property 3.10 --cases 12 --seed 7 2>/dev/null | tail -n +2)" ]] || wrong "one seed, two results"
[[ $first != "$(property 3.10 --cases 12 --seed 8 2>/dev/null | tail -n +2)" ]] || wrong "two seeds, one result"

echo "It counts the cases of own invariants too, and leaves out the fixed inputs."
for id in hitting-z election few-tries 3.11; do
  expect 0 "$id: " property "$id" --cases 1
  grep -qE '\.[A-Za-z0-9]+ +1 +[01]  ' printed || wrong "no counts in: $(<printed)"
done

echo "A property that fails, or that does not run, is no success."
rm copy/build/test-properties
printf '#!/bin/sh\necho a counterexample; exit 1\n' >copy/build/test-properties
chmod +x copy/build/test-properties
expect 1 'a counterexample*4.6: FAILED' property 4.6
printf '#!/bin/sh\necho "[  PASSED  ] 0 tests."\n' >copy/build/test-properties
expect 2 'did not run' property 4.6
