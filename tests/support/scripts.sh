# shellcheck shell=bash
# Starts a test that is a script: it runs in a scratch folder, and ends at the first wrong result.
set -euo pipefail

# shellcheck disable=SC2034
project=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..
scratch=$(readlink -f "$(mktemp -d)")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

wrong() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# expect STATUS PATTERN COMMAND...: the command ends so, and what it prints, which is left in the
# file `printed`, matches the shell pattern somewhere.
expect() {
  local status=0
  # Open MPI 5 ends its banners with a null byte.
  "${@:3}" 2>&1 | tr -d '\0' >printed || status=$?
  [[ $status == "$1" && $(<printed) == *$2* ]] ||
    wrong "${*:3}: expected status $1 and '$2', got status $status and: $(<printed)"
}
