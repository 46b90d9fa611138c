#!/usr/bin/env bash
# Compares runs on MPI processes with runs on one, and sees that a failure ends the job cleanly.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
program=$root/build/congest-apsp
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "cluster: $*" >&2
  exit 1
}

# same RANKS GRAPH [FLAG...]: the table, and the report up to its statements, must be equal.
same() {
  local ranks=$1 run
  shift
  "$program" solve "$@" --output one.csv --report one.json >/dev/null
  "$root/run" cluster --ranks "$ranks" solve "$@" --output many.csv --report many.json >/dev/null
  for run in one many; do sed '/"claims"/,$d; /"bound"/d; s/,$//' $run.json >$run.txt; done
  grep -q '"transcript": "' one.txt || fail "no transcript for $*"
  cmp one.csv many.csv || fail "the table of $* differs on $ranks processes"
  diff one.txt many.txt || fail "the report of $* differs on $ranks processes"
  echo "same on $ranks processes: $*"
}

# Nine nodes that have blockers and a bottleneck at h = 1, with weights past 64 bits.
"$program" generate wheel --nodes 9 --min-weight 18446744073709551000 \
  --max-weight 18446744073709551615 --output wheel.txt
"$program" generate ring --nodes 40 --directed --output ring.gr
"$program" generate sparse --nodes 300 --output sparse.txt

for algorithm in paper randomized tuned arkp18 bellman-ford distance-vector auto; do
  same 9 wheel.txt --algorithm $algorithm --hops 1
  same 2 "$root/docs/examples/towns.gml" --algorithm $algorithm
  same 3 ring.gr --algorithm $algorithm
done
same 3 wheel.txt --selection set-first --schedule staged
same 2 wheel.txt --algorithm randomized --selection set-first
same 2 sparse.txt --algorithm tuned
grep -q '"reason": ".*gather' many.json || fail "no reason is given for the checks left out"

# ends STATUS MESSAGE: the job just run must have ended so, leaving the earlier table alone.
ends() {
  [[ $status == "$1" ]] || fail "status $status where $1 was expected: $(cat errors)"
  [[ $(grep -c . errors) == 1 && $(<errors) == *"$2"* ]] || fail "unexpected output: $(cat errors)"
  cmp one.csv many.csv || fail "the earlier table was changed"
  ! compgen -G '.congest-apsp*' || fail "a partial file was left"
  echo "ends with: $(cat errors)"
}

printf 'a b 1\nb c -1\n' >negative.txt
status=0
"$root/run" cluster --ranks 3 solve negative.txt --output many.csv 2>errors || status=$?
ends 2 'negative.txt:2:'

"$program" generate grid --nodes 2500 --output grid.txt
"$root/run" cluster --ranks 2 solve grid.txt --output many.csv >summary 2>errors &
job=$!
until [[ -s summary ]] || ! kill -0 $job; do sleep 0.1; done
kill -KILL "$(pgrep --newest --parent "$(pgrep --parent $job mpirun)")"
status=0
wait $job || status=$?
ends 2 'died of signal 9'
