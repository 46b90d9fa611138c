#!/usr/bin/env bash
# Compares runs on MPI processes with runs on one.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"
program=$project/build/congest-apsp

# same RANKS GRAPH [FLAG...]: the table, and the report up to its statements, must be equal.
same() {
  local ranks=$1 run
  shift
  "$program" solve "$@" --output one.csv --report one.json >/dev/null
  "$project/run" cluster --ranks "$ranks" solve "$@" --output many.csv --report many.json >/dev/null
  for run in one many; do sed '/"claims"/,$d; /"bound"/d; s/,$//' $run.json >$run.txt; done
  grep -q '"transcript": "' one.txt || wrong "no transcript for $*"
  cmp one.csv many.csv || wrong "the table of $* differs on $ranks processes"
  diff one.txt many.txt || wrong "the report of $* differs on $ranks processes"
  echo "same on $ranks processes: $*"
}

# Nine nodes that have blockers and a bottleneck at h = 1, with weights past 64 bits.
"$program" generate wheel --nodes 9 --min-weight 18446744073709551000 \
  --max-weight 18446744073709551615 --output wheel.txt
"$program" generate ring --nodes 40 --directed --output ring.gr
"$program" generate sparse --nodes 300 --output sparse.txt

for algorithm in paper randomized hitting-set tuned arkp18 bellman-ford distance-vector auto; do
  same 9 wheel.txt --algorithm $algorithm --hops 1
  same 2 "$project/docs/examples/towns.gml" --algorithm $algorithm
  same 3 ring.gr --algorithm $algorithm
done
"$program" generate ring --nodes 9 --min-weight 3 --max-weight 3 --output even.txt
for algorithm in bn19 ar19-{randomized,pipelined,weight,distance} hns17 elkin17 unit-weight; do
  same 9 even.txt --algorithm "$algorithm" --hops 1
done
same 3 wheel.txt --selection set-first --schedule staged
same 2 wheel.txt --algorithm randomized --selection set-first
same 2 sparse.txt --algorithm tuned
grep -q '"reason": ".*gather' many.json || wrong "no reason is given for the checks left out"
