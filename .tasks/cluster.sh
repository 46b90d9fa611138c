# shellcheck shell=bash
# [--ranks R] solve ...: spread the network over R MPI processes; --test compares with one

ranks=$(getconf _NPROCESSORS_ONLN)
if [[ ${1:-} == --ranks ]]; then
  ranks=${2:-}
  set -- "${@:3}"
elif [[ ${1:-} == --ranks=* ]]; then
  ranks=${1#*=}
  shift
fi
[[ $ranks =~ ^[1-9][0-9]*$ ]] || fail "--ranks needs a whole number from 1"

need "${program_packages[@]}" libopenmpi-dev openmpi-bin
if [[ ! -x $build/congest-apsp-mpi ]] || ! grep -qsx 'CONGEST_MPI:BOOL=ON' "$build/CMakeCache.txt"; then
  configure "$build" -DCONGEST_MPI=ON
fi
compile "$build" congest-apsp-mpi

if [[ $* == --test ]]; then
  need procps
  build_tests congest-apsp failing-cluster
  "$root/tests/system/cluster/compare_runs.sh"
  exec "$root/tests/system/cluster/end_jobs.sh"
fi

# shellcheck source=.tasks/lib/mpi.sh
source "$root/.tasks/lib/mpi.sh"
launch "$ranks" "$build/congest-apsp-mpi" "$@"
