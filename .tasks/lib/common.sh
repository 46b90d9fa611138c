# shellcheck shell=bash
# What the tasks share. Everything here writes to standard error, since standard output may be
# carrying a table. The tasks keep to what bash 3.2 has, since that is the bash of macOS.

# Before version 4.4, bash takes an empty array for an unset variable.
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) || set +u

: "${root:?}"
build=$root/build
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# CMake options that compile each target as one file, which reads its headers once.
unity=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

fail() {
  echo "run: $*" >&2
  exit 2
}

has_command() { command -v "$1" >/dev/null; }

# first_command NAME,NAME...: prints the path of the first of these commands that is installed.
first_command() {
  local name
  for name in ${1//,/ }; do command -v "$name" && return; done
  return 1
}

can_be_root() { (($(id -u) == 0)) || has_command sudo; }
as_root() { if (($(id -u) == 0)); then "$@"; else sudo "$@"; fi; }

# read_lines ARRAY: reads standard input into the array, a line to each element.
read_lines() { IFS=$'\n' read -r -d '' -a "$1" || true; }

# shellcheck source=.tasks/lib/packages.sh
source "$root/.tasks/lib/packages.sh"

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    echo "$output" >&2
    return 1
  }
}

# configure DIRECTORY [CMAKE_OPTION...]
configure() {
  local directory=$1 generator=()
  shift
  # A folder that plain cmake has configured keeps its generator.
  if [[ ! -f $directory/CMakeCache.txt ]] && has_command ninja; then
    generator=(-G Ninja)
  fi
  quietly cmake -S "$root" -B "$directory" "${generator[@]}" "$@"
}

# compile DIRECTORY TARGET...
compile() {
  local directory=$1
  shift
  if [[ -t 2 ]]; then
    cmake --build "$directory" --parallel "$jobs" --target "$@" >&2 </dev/null
  else
    quietly cmake --build "$directory" --parallel "$jobs" --target "$@"
  fi
}

build_program() {
  need "${program_packages[@]}"
  if [[ ! -x $build/congest-apsp ]]; then
    echo "run: building the program, which takes about two minutes the first time" >&2
    configure "$build"
  fi
  compile "$build" congest-apsp
}

# build_tests TARGET...: builds targets that need the test libraries.
build_tests() {
  need "${program_packages[@]}" "${test_packages[@]}"
  configure "$build" -DCONGEST_TESTS=ON
  compile "$build" "$@"
}
