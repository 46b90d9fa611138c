# shellcheck shell=bash
# Starts a program on MPI processes of this machine.

# names_standard_input ARGUMENT...: whether a command line of the program reads standard input.
names_standard_input() {
  local argument before=
  for argument; do
    case $before in
      -o | --output | --report | --html | --trace | --structures) ;;
      *) case $argument in - | /dev/stdin | /dev/fd/0 | /proc/self/fd/0) return 0 ;; esac ;;
    esac
    before=$argument
  done
  return 1
}

# launch RANKS PROGRAM [ARGUMENT...]: returns the program's status, or fails with the cause.
launch() {
  local ranks=$1 program=$2 version options=() quiet=() status=0
  shift 2
  version=$(mpirun --version 2>&1 </dev/null) || fail "mpirun does not work: $version"
  if [[ $version =~ \((Open\ MPI|OpenRTE)\)\ ([0-9]+) ]]; then
    options=(--oversubscribe)
    (($(id -u) != 0)) || options+=(--allow-run-as-root)
    ((BASH_REMATCH[2] >= 5)) || quiet=(--quiet)
  fi
  # mpirun takes all of its standard input, which a loop around it may still need.
  (
    names_standard_input "$@" || exec </dev/null
    exec mpirun "${quiet[@]}" "${options[@]}" -np "$ranks" "$program" "$@"
  ) || status=$?
  ((status != 0 && status != 2)) || return "$status"

  # mpirun's own failures come as any status, also those of a failed check and of a signal.
  quietly mpirun "${options[@]}" -np "$ranks" "$program" --version ||
    fail "mpirun cannot start $program (status $status)"
  ((status != 1)) || return 1
  if ((status > 128)) && kill -l "$status" &>/dev/null; then
    fail "a process died of signal $((status - 128)), which ended the job"
  fi
  fail "mpirun failed with status $status"
}
