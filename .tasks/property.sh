# shellcheck shell=bash
# test one statement or invariant on generated inputs: ID [--cases N] [--seed S]

properties=$root/tests/properties
# One line for each tag: the id, the test, and `drawn` if the test draws cases and counts them.
tagged=$(awk -f "$properties/tagged.awk" "$properties"/*_test.cpp)

ids() { cut -f1 <<<"$tagged" | sort -uV | tr '\n' ' ' | fold -s -w 80 | sed 's/ $//'; }

property_usage() {
  cat <<END
usage: ./run property ID [--cases N] [--seed S]

Tests one statement of the paper, or one of an algorithm's own invariants. It prints how many cases
met the premise, and the case that came closest to the bound.

  --cases N  Draw N cases in all, and leave out the fixed inputs (default: as in ./run test)
  --seed S   Decides the cases (default 1)

The ids are:
$(ids)
END
}

id='' cases='' seed=1
while (($# > 0)); do
  case $1 in
    -h | --help) property_usage && exit ;;
    --cases=* | --seed=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" ;;
    --cases)
      [[ ${2:-} =~ ^0*([1-9][0-9]{0,8})$ ]] || fail "--cases takes a whole number from 1 to 999999999"
      cases=${BASH_REMATCH[1]}
      shift 2
      ;;
    --seed)
      [[ ${2:-} =~ ^0*([0-9]{1,19})$ ]] || fail "--seed takes a whole number of up to 19 digits"
      seed=${BASH_REMATCH[1]}
      shift 2
      ;;
    -*) fail "property has no flag $1 (see --help)" ;;
    *)
      [[ -z $id ]] || fail "property takes one id, and got '$id' and '$1'"
      id=$1
      shift
      ;;
  esac
done
[[ -n $id ]] || fail "property needs an id, such as 4.6 or hitting-z (see --help)"

tests=()
while read -r tag test kind; do
  [[ $tag != "$id" || (-n $cases && $kind != drawn) ]] || tests+=("$test")
done <<<"$tagged"
((${#tests[@]} > 0)) || fail "there is no statement or invariant '$id'; the ids are:"$'\n'"$(ids)"

[[ -x $build/test-properties ]] ||
  echo "run: building the properties, which takes a few minutes the first time" >&2
build_tests test-properties

log=''
for ((index = 0; index < ${#tests[@]}; index++)); do
  parameters="seed=$seed"
  if [[ -n $cases ]]; then
    share=$(((cases + ${#tests[@]} - 1 - index) / ${#tests[@]}))
    ((share > 0)) || break
    parameters+=" max_success=$share"
  fi
  if ! output=$(RC_PARAMS=$parameters CONGEST_TEST_SCALE=100 "$build/test-properties" \
    --gtest_color=no --gtest_filter="${tests[index]}" 2>&1 </dev/null); then
    printf '%s\n\n%s: FAILED in %s\n' "$output" "$id" "${tests[index]}"
    exit 1
  fi
  # GoogleTest passes when its filter matches nothing.
  [[ $output == *"[       OK ] ${tests[index]} "* ]] || fail "the test ${tests[index]} did not run"
  log+=$output$'\n'
done
awk -v id="$id" -v seed="$seed" -f "$properties/closeness.awk" -f "$properties/one_statement.awk" <<<"$log"
