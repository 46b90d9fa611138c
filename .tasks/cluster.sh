# shellcheck shell=bash
# [--ranks R] solve ...: spread the network over R MPI processes (default: one per core)

ranks=$(getconf _NPROCESSORS_ONLN)
case ${1:-} in
  --ranks) ranks=${2:-} && shift && shift || true ;;
  --ranks=*) ranks=${1#*=} && shift ;;
esac
[[ $ranks =~ ^[1-9][0-9]*$ ]] || fail "--ranks needs a whole number from 1"

need "${program_packages[@]}" libopenmpi-dev openmpi-bin
[[ -x $build/congest-apsp-mpi ]] || configure "$build" -DCONGEST_MPI=ON
compile "$build" congest-apsp-mpi

options=(--quiet --oversubscribe -np "$ranks")
((EUID != 0)) || options+=(--allow-run-as-root)
status=0
mpirun "${options[@]}" "$build/congest-apsp-mpi" "$@" || status=$?
((status <= 128)) || fail "a process of the cluster died of signal $((status - 128)); nothing was written"
exit "$status"
