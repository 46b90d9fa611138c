#!/usr/bin/env bash
# Any failure on any process ends the whole job with one message, and spares earlier files.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"
build=$project/build

# job RANKS PROGRAM [ARGUMENT...]: as ./run cluster starts it, with a limit for a job that hangs.
job() {
  # shellcheck disable=SC2016
  root=$project timeout 60 bash -c \
    'source "$root/.tasks/lib/common.sh"; source "$root/.tasks/lib/mpi.sh"; launch "$@"' \
    job "$1" "$build/$2" "${@:3}"
}

# ends STATUS MESSAGE COMMAND...
ends() {
  echo earlier >table.csv
  expect "$@" --output table.csv
  [[ $(grep -Ec '^(congest-apsp|run): ' printed) == 1 ]] || wrong "not one message: $(<printed)"
  [[ $(<table.csv) == earlier ]] || wrong "${*:3} changed the earlier table"
  ! compgen -G '.congest-apsp*' || wrong "${*:3} left a partial file"
  echo "${FAIL:+$FAIL: }ends with: $(grep -E '^(congest-apsp|run): ' printed)"
}

printf 'a b 1\nb c -1\n' >negative.txt
ends 2 'negative.txt:2:' job 3 congest-apsp-mpi solve negative.txt
ends 2 'trace needs every message' job 2 congest-apsp-mpi solve negative.txt --trace trace.csv
ends 2 'structures needs every tree' job 2 congest-apsp-mpi solve negative.txt --structures trees.json

"$build/congest-apsp" generate path --nodes 2000 --output long.txt
ends 2 'needs at least 61 MiB of memory on ' job 2 congest-apsp-mpi solve long.txt --max-memory 50
ends 2 'out of memory in step*limit of 31 MiB' \
  job 2 congest-apsp-mpi solve long.txt --algorithm distance-vector --max-memory 62

# Too large for MPI to send at once, so that rank 0 waits until a worker has made room for it.
"$build/congest-apsp" generate dense --nodes 60 --output dense.txt
solve=(solve dense.txt --algorithm distance-vector)
FAIL='1 0' expect 0 'chances' job 2 failing-cluster "${solve[@]}" --output table.csv
last=$(sed -n 's/^chances //p' printed)

# The first four chances are in sharing the hosts' memory and the graph.
for chance in 1 2 3 4 $((last / 2)) $((last - 3)); do
  FAIL="1 $chance memory" ends 2 'process 1: out of memory' job 2 failing-cluster "${solve[@]}"
done
for chance in 2 3 $((last / 2)); do
  FAIL="0 $chance memory" ends 2 'out of memory' job 2 failing-cluster "${solve[@]}"
done
# By the last three, rank 0 has every row. At the very last, it listens no more.
for chance in $((last - 2)) $((last - 1)) "$last"; do
  rm table.csv
  FAIL="1 $chance memory" expect 2 'process 1: out of memory' \
    job 2 failing-cluster "${solve[@]}" --output table.csv
  [[ -e table.csv ]] || wrong "the finished table was lost"
  expect 0 verified "$build/congest-apsp" verify dense.txt table.csv
done
# Only rank 0 prints a replay, so it heard of this failure while its own send was waiting.
FAIL='1 4 bug' ends 1 'process 1: internal error*replay' job 2 failing-cluster "${solve[@]}"
FAIL='2 50 bug' ends 1 'process 2: internal error: injected' job 3 failing-cluster "${solve[@]}"
for rank in 0 1; do
  FAIL="$rank 50 kill" ends 2 'died of signal 9' job 2 failing-cluster "${solve[@]}"
done

# A job leaves its standard input to a loop around it, unless the graph is there.
[[ $({ job 2 congest-apsp-mpi "${solve[@]}" --report - &>/dev/null && cat; } <<<unread) == unread ]] ||
  wrong "a job took standard input"
expect 0 '60 nodes' job 2 congest-apsp-mpi solve - --algorithm distance-vector <dense.txt

expect 0 'warning: a launcher started 3 processes' job 3 congest-apsp "${solve[@]}"
expect 0 'warning: the launcher relays' job 2 congest-apsp-mpi "${solve[@]}" --output -
expect 2 'MPI has not joined them' env PMI_SIZE=3 "$build/congest-apsp-mpi" "${solve[@]}"
expect 2 'mpirun cannot start' job 2 no-such-program
echo "launchers that do not match are noticed"
