# shellcheck shell=bash
# try the tasks on fresh Debians and the newest compilers ([SYSTEM...] [--only TRIAL]...); resumes

usage="usage: ./run systems [debian-12|debian-13|gcc|clang|libcxx]... [--only TRIAL]..."
work=$build/systems
# The name has the characters that break careless quoting and globbing.
checkout_name='congest (1)[a]'

# Each line is a trial: its name, who runs it, and the arguments of ./run.
debian_trials='solve user solve docs/examples/towns.gml
test user test
solve-as-root root solve docs/examples/towns.gml
test-as-root root test
build user build
docs user docs
docs-test user docs --test
proofs user proofs
twin user twin
fuzz user fuzz --seconds 2
study user study --algorithms paper,distance-vector --families ring --sizes 8,16 --search-steps 10
reproduce user reproduce
property user property 4.6 --cases 20
erratum user erratum E3
scarce user scarce --bits 5 --starts 4
soak user soak --graphs 100
mutants user mutants root-counted
coverage user coverage
package user package --test
cluster user cluster --test
bench user bench --benchmark_list_tests
sanitize user sanitize
lint user lint'
compiler_trials='solve user solve docs/examples/towns.gml
test user test'

systems=()
only=
while (($# > 0)); do
  case $1 in
    debian-12 | debian-13 | gcc | clang | libcxx) systems+=("$1") ;;
    --only)
      shift
      cut -d ' ' -f 1 <<<"$debian_trials" | grep -xF -- "${1:-}" >/dev/null ||
        fail "--only needs one of: $(cut -d ' ' -f 1 <<<"$debian_trials" | xargs)"
      only+=" $1 "
      ;;
    -h | --help)
      echo "$usage"
      exit 0
      ;;
    *) fail "$usage" ;;
  esac
  shift
done
((${#systems[@]} > 0)) || systems=(debian-12 debian-13 gcc clang libcxx)

need git
# shellcheck source=.tasks/lib/systems.sh
source "$root/.tasks/lib/systems.sh"

# try SYSTEM TRIAL WHO ARGUMENT...: runs a trial, unless these very sources have passed it.
try() {
  local system=$1 trial=$2 start=$SECONDS
  local log=$work/$system/$trial.log passed=$work/$system/$trial.passed
  if [[ -f $passed && $(<"$passed") == "$sources_id" ]]; then
    echo "$system $trial: passed before"
  elif run_on "$system" "${@:3}" >"$log" 2>&1 </dev/null && has_right_transcript "$trial" "$log"; then
    echo "$sources_id" >"$passed"
    echo "$system $trial: passed in $((SECONDS - start)) s"
  else
    echo "$system $trial: FAILED; see $log"
    return 1
  fi
}

# On every system, the README's first command must print the transcript that the README shows.
has_right_transcript() {
  [[ $1 != solve* ]] || grep -qxF "$(grep '^transcript  ' "$root/README.md")" "$2"
}

status=0
for system in "${systems[@]}"; do
  if ! reason=$(can_try "$system"); then
    echo "$system: not tested, because $reason"
    continue
  fi
  prepare "$system"
  trials=$compiler_trials
  [[ $system != debian-* ]] || trials=$debian_trials
  while read -ra trial; do
    [[ -z $only || $only == *" ${trial[0]} "* ]] || continue
    try "$system" "${trial[@]}" || status=1
  done <<<"$trials"
done
exit "$status"
